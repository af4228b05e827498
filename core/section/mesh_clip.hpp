#pragma once

#include "core/model/mesh_parts.hpp"
#include "core/model/part_names.hpp"
#include "core/section/section.hpp"

namespace epura {

/// Where a triangle meets a plane. If the triangle faces out of a solid, that lies to the left.
struct CutSegment {
    Vec2 from, to;
    Index part;
};

struct Clipped {
    Mesh mesh;
    std::vector<CutSegment> segments; ///< In the order of the mesh's runs.
    /// For each triangle, the first triangle of the polygon that it is, or was cut from.
    std::vector<Index> polygons{};
};

/// Keeps what lies more than `epsilon` behind a plane, and all of the parts in `whole`.
Clipped clipMesh(const Mesh& mesh, const PlaneFrame& plane, double epsilon, const PartSet& whole);

} // namespace epura
