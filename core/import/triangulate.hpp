#pragma once

#include "core/base/progress.hpp"
#include "core/model/mesh.hpp"

namespace epura {

/// Newell's normal, whose length is twice the polygon's area.
Vec3 normalOfPolygon(const std::vector<Vec3>& corners);

/// Takes a mesh whose polygons are fans about their first corner, and cuts again those that a fan would
/// not cover: concave ones and keyholes. A polygon of n corners keeps its n - 2 triangles and its winding.
void triangulateFaces(Mesh& mesh, Progress& progress);

/// Cuts an outline and the holes that follow it into triangles that are wound like the outline. Their corners
/// are numbered on through all the rings. None if the rings defeat the tessellator.
std::optional<std::vector<Triangle>> triangulatePolygon(const std::vector<std::vector<Vec3>>& rings);

} // namespace epura
