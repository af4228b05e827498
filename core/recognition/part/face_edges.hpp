#pragma once

#include "core/recognition/part/faces.hpp"

namespace epura {

/// A surface whose triangles each have their face.
struct DividedSurface {
    const Mesh& mesh;
    const Surface& surface;
    std::vector<Index> faceOf;
    std::vector<std::int8_t> outwards; ///< For each triangle, 1 if it is wound out of the material, else -1.
};

/// Fills in the edges of faces that have none yet: chains them, and finds how they join and which are arcs.
void addEdges(const DividedSurface& divided, Faces& faces);

} // namespace epura
