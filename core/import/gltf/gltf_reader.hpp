#pragma once

#include "core/base/files.hpp"
#include "core/base/progress.hpp"
#include "core/model/mesh.hpp"

namespace epura {

/// Reads the default scene of a .gltf or .glb file, in the pose that its nodes state. It runs in a child
/// process, since tinygltf and Draco trust their input. Throws FileError.
Mesh readGltf(const Input& input, Progress& progress);

} // namespace epura
