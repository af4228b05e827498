#pragma once

#include "core/base/files.hpp"

#include <string>

namespace epura {

enum class Format { Obj, Stl, Ply, Gltf, Glb, ThreeMf, Collada, Fbx, ThreeDs };

/// Judges by the contents first and by the extension second. Throws FileError, saying what the file
/// appears to be, if it is no mesh that can be read.
Format formatOf(const Input& input);

/// Whether the file begins as text.
bool isText(const Input& input);

/// In the order of Format, in lower case and without dots.
std::span<const std::string_view> meshExtensions();

} // namespace epura
