#pragma once

#include "core/import/gltf/gltf_file.hpp"
#include "core/model/mesh.hpp"

namespace epura {

/// The default scene of a file of glTF 2, in the pose that its nodes state. Throws FileError.
Mesh meshOfScene(const GltfFile& file);

} // namespace epura
