#pragma once

#include "core/model/building.hpp"
#include "core/model/mesh.hpp"
#include "core/projection/bounding_hull.hpp"

namespace epura {

// Each mesh here has its building.

/// For each part, and last for what belongs to none, whether it is the ground itself, and nothing that stands
/// on it.
std::vector<std::uint8_t> terrainParts(const Mesh& mesh);

/// With only so much of its site as lies around the building, whose hull is given. The mesh itself if there
/// is no more.
std::shared_ptr<const Mesh> withSiteCropped(const std::shared_ptr<const Mesh>& mesh, const BoundingHull& own);

} // namespace epura
