#pragma once

#include "core/import/ifc/helper/profiles.hpp"

namespace epura::ifc {

/// A flat polygon. It faces the way that its largest ring runs anticlockwise; the others may run either way.
struct Face {
    std::vector<Points> rings;
    Index style = noIndex;
};

/// Triangles that share their corners. Where they close up, they are wound outwards.
struct Solid {
    Points points;
    std::vector<Triangle> triangles;
    std::vector<Index> styles; ///< One for each triangle, and noIndex where it has none.

    Points cornersOf(const Triangle& triangle) const {
        return {points[triangle[0]], points[triangle[1]], points[triangle[2]]};
    }
};

/// Welds the corners, cuts the faces into triangles, and winds them. Throws Unbuildable, without a place, if
/// a face cannot be cut.
Solid solidOf(const std::vector<Face>& faces, double tolerance);

/// It stays wound outwards, even in a mirror.
Solid placed(const Mat4& matrix, Solid solid);

Box3 boundsOf(const Points& points);

/// Gives a style to the triangles that have none.
void paint(Solid& solid, Index style);

} // namespace epura::ifc
