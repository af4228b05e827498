#pragma once

#include "core/mesh/features.hpp"
#include "core/projection/subject.hpp"

namespace epura {

/// All that can be known of a mesh's lines before a view is chosen. Immutable, so threads share it.
struct PreparedMesh {
    Surface surface; ///< The triangles of each solid are wound outwards.
    Features features;

    /// The bounds of each closed shell that does not touch itself. Only in such a solid is a face that
    /// looks away from the viewer sure to be covered.
    std::vector<Box3> solids;
    std::vector<Index> solidOf; ///< For each triangle; noIndex outside solids.

    Subject subject; ///< In the file's coordinates.
};

PreparedMesh prepare(const Mesh& mesh, Progress& progress);

} // namespace epura
