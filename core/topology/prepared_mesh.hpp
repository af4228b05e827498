#pragma once

#include "core/projection/bounding_hull.hpp"
#include "core/topology/candidate_edges.hpp"

namespace epura {

/// All that can be known of a mesh's lines before a view is chosen. Immutable, so threads share it.
struct PreparedMesh {
    Surface surface; ///< The triangles of each solid are wound outwards.
    CandidateEdges edges;

    /// The bounds of each closed shell that does not touch itself. Only in such a solid is a face that
    /// looks away from the viewer sure to be covered.
    std::vector<Box3> solids;
    std::vector<Index> solidOfShell; ///< noIndex for a shell that is none.

    BoundingHull hull; ///< In the file's coordinates.

    Index solidOf(Index triangle) const { return solidOfShell[surface.shellOf[triangle]]; }
};

PreparedMesh prepare(const Mesh& mesh, Progress& progress);

} // namespace epura
