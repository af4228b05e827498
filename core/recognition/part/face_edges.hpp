#pragma once

#include "core/recognition/part/faces.hpp"
#include "core/topology/adjacency.hpp"

namespace epura {

/// A surface whose triangles each have their face.
struct DividedSurface {
    const Mesh& mesh;
    const Surface& surface;
    const std::vector<Index>& twins;
    std::vector<Index> faceOf;
    std::vector<std::int8_t> outwards; ///< For each triangle, 1 if it is wound out of the material, else -1.
};

/// Fills in the edges of faces that have none yet: chains them, and finds how they join and which are arcs.
void addEdges(const DividedSurface& divided, Faces& faces);

} // namespace epura
