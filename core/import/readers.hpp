#pragma once

#include "core/base/progress.hpp"
#include "core/import/file_kind.hpp"
#include "core/model/mesh.hpp"

namespace epura {

// The readers of formats other than OBJ. Each leaves polygons as fans, and throws FileError.

Mesh readStl(const Input& input, Progress& progress);
Mesh readPly(const Input& input, Progress& progress);
Mesh read3mf(const Input& input, Progress& progress);

/// glTF, GLB, COLLADA, FBX and 3DS.
Mesh readWithAssimp(const Input& input, Format format, Progress& progress);

} // namespace epura
