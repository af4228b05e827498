#pragma once

#include "core/import/assimp/assimp_reader.hpp"

namespace epura {

/// Applies a scene's node transforms and instances. The result is in the file's own coordinates.
Mesh flattenScene(const aiScene& scene, const AssimpDialect& dialect, const AssimpFile& file,
                  const std::filesystem::path& path);

} // namespace epura
