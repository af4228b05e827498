#pragma once

#include "core/geometry/box_grid.hpp"
#include "core/geometry/regions.hpp"

namespace epura::surveying {

/// A rectangle at any angle.
struct Oblong {
    Vec2 centre = Vec2::Zero();
    Vec2 along = Vec2::UnitX(); ///< A unit vector.
    double length = 0, width = 0;

    double area() const { return length * width; }
    Oblong padded(double atEnds, double atSides) const {
        return {centre, along, length + 2 * atEnds, width + 2 * atSides};
    }
    /// The same rectangle, with its length along whichever side is nearer to a direction.
    Oblong laidAlong(const Vec2& direction) const;
    bool contains(const Vec2& point) const;
    bool contains(const Oblong& other) const;
    Ring ring() const;
};

/// The least rectangle round some points that has a side along one of their hull's. It is no wider than long.
Oblong oblongAround(std::vector<Vec2> points);

/// Each outline of a tidy region, followed by its holes.
std::vector<Region> islandsOf(const Region& tidy);

/// What lies inside the outermost rings.
Region withoutHoles(const RegionAlgebra& algebra, Region tidy);

/// What lies in either.
Region unionOf(const RegionAlgebra& algebra, Region one, const Region& other);

/// Morphological closing: bridges the gaps that are narrower than a width.
Region bridged(const RegionAlgebra& algebra, const Region& tidy, double width);

/// Whether it is nowhere as wide as this.
bool isNarrowerThan(const RegionAlgebra& algebra, const Region& tidy, double width);

Vec2 centroidOf(const Region& tidy);
double distanceToEdge(const Region& region, const Vec2& point);

/// A point far from the edges of a region that is not empty, and of such points one near its middle.
Vec2 innerPointOf(const Region& tidy);

} // namespace epura::surveying
