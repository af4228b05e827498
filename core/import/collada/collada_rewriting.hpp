#pragma once

#include "core/import/assimp/assimp_reader.hpp"

namespace epura {

/// Rewrites a COLLADA file so that Assimp reads it right: in UTF-8, without blanks around its numbers, with
/// polygons that have holes cut into triangles, and with its positions and transforms kept in doubles.
AssimpFile rewriteCollada(const Input& input);

} // namespace epura
