#pragma once

#include "core/geometry/geometry.hpp"

#include <vector>

namespace epura {

/// A closed outline, without its first point repeated.
using Ring = std::vector<Vec2>;

/// What lies inside rings. In a tidy one no rings cross, outlines have positive area, and holes negative.
using Region = std::vector<Ring>;

/// Positive if it turns from x towards y.
double areaOf(const Ring& ring);
double areaOf(const Region& tidy);
double perimeterOf(const Region& region);
Box2 boundsOf(const Ring& ring);
Box2 boundsOf(const Region& region);

/// How often the rings go round a point.
int windingAbout(const Ring& ring, const Vec2& point);
int windingAbout(const Region& region, const Vec2& point);

/// Turns a ring so that its area is not negative.
Ring forwards(Ring ring);
Ring ringOf(const Box2& box);

/// Set operations by Vatti's algorithm, through Clipper, exact on a grid of about a billionth of the field.
/// All points must lie in or near that. A point is inside an operand whose rings wind about it at all.
/// Results are tidy.
class RegionAlgebra {
public:
    explicit RegionAlgebra(const Box2& field);

    Region united(const Region& region) const { return without(region, {}); }
    Region without(const Region& region, const Region& taken) const;
    Region within(const Region& region, const Region& other) const;

    /// Moves every side of a tidy region outwards, and keeps corners sharp.
    Region grown(const Region& tidy, double by) const;

    /// Morphological opening: drops what is narrower than a width.
    Region opened(const Region& tidy, double width) const {
        return grown(grown(tidy, -width / 2), width / 2);
    }

    /// Morphological closing: fills the gaps that are narrower than a width.
    Region closed(const Region& tidy, double width) const {
        return grown(grown(tidy, width / 2), -width / 2);
    }

private:
    enum class Operation { Difference, Intersection };

    Region combined(const Region& one, const Region& other, Operation operation) const;

    Vec2 origin_;
    double stepsPerUnit_;
};

} // namespace epura
