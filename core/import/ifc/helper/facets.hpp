#pragma once

#include "core/import/ifc/helper/solid.hpp"

#include <optional>

namespace epura::ifc {

struct FacetPlane {
    Vec3 normal;
    double offset = 0;

    double heightOf(const Vec3& point) const { return normal.dot(point) - offset; }
    double farthestOf(const Points& points) const;
};

// Planes are listed in pairs, each with its opposite.
inline Index oppositeOf(Index plane) {
    return plane ^ 1U;
}
inline bool areCoplanar(Index plane, Index other) {
    return plane / 2 == other / 2;
}

/// A convex piece of a face.
struct Facet {
    Points corners;
    Box3 bounds;
    Index plane = noIndex;
    Index style = noIndex;
};

/// Its triangles, but for those thinner than the tolerance. Each gets a plane of the list, or adds one.
std::vector<Facet> facetsOf(const Solid& solid, std::vector<FacetPlane>& planes, double tolerance);

/// If the plane passes through the facet, leaves it what lies in front and returns what lies behind.
std::optional<Facet> splitFacet(Facet& facet, const FacetPlane& plane, double tolerance);

/// One face for each plane and style, without the corners that only splitting made. Where a corner of one
/// face lies on a side of another, it is a corner of both.
std::vector<Face> joinFacets(const std::vector<Facet>& facets, double tolerance);

} // namespace epura::ifc
