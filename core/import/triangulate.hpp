#pragma once

#include "core/base/progress.hpp"
#include "core/model/mesh.hpp"

namespace epura {

/// Takes a mesh whose polygons are fans about their first corner, and cuts again those that a fan would
/// not cover: concave ones and keyholes. A polygon of n corners keeps its n - 2 triangles and its winding.
void triangulateFaces(Mesh& mesh, Progress& progress);

} // namespace epura
