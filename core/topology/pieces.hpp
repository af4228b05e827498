#pragma once

#include "core/model/mesh.hpp"

namespace epura {

/// Triangles and lines that hang together by their vertices.
struct Piece {
    Box3 bounds;
    double volume = 0; ///< Signed by its winding. It means something only if the piece is closed.
    Index triangleCount = 0;
    Index firstTriangle = noIndex, lastTriangle = noIndex;
    bool closed = true; ///< Every edge has an even number of faces.
    bool flat = true;   ///< All its faces are parallel, or it has none.
};

struct Pieces {
    std::vector<Piece> pieces;  ///< In the order of their first positions.
    std::vector<Index> pieceOf; ///< For each position; noIndex if unused.
};

/// What the file's own vertex numbers close stays a piece of its own, even where it touches another. The rest
/// is joined wherever vertices coincide, as all of an STL must be.
Pieces findPieces(const Mesh& mesh);

} // namespace epura
