#pragma once

#include "core/model/mesh_triangles.hpp"

namespace epura::assembling {

/// How a mesh's triangles hang together. Side 3t + i runs from corner i of triangle t to the next corner.
struct EdgeTwins {
    std::vector<Index> pointOf; ///< For each position, its number once welded.
    std::vector<Index> twins;   ///< For each side, the one that carries its surface on; noIndex at a border.

    Index startOf(const Mesh& mesh, Index side) const { return pointOf[mesh.triangles[side / 3][side % 3]]; }
    Index endOf(const Mesh& mesh, Index side) const {
        return pointOf[mesh.triangles[side / 3][(side + 1) % 3]];
    }
};

/// Where solids touch along an edge, each side is paired with that of its own solid.
EdgeTwins findEdgeTwins(const Mesh& mesh);

} // namespace epura::assembling
