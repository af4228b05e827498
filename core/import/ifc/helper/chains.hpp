#pragma once

#include "core/import/ifc/helper/placements.hpp"

namespace epura::ifc {

// A chain is two or more points that are joined by chords. Its parameter counts the chords.

/// The first and the last chord go on beyond their ends.
Vec3 pointOnChain(const Points& chain, double parameter);

/// Of the chain's nearest point.
double parameterOnChain(const Points& chain, const Vec3& point);

/// As pointsBetween.
Points stretchOfChain(Points chain, const Vec3& from, const Vec3& to, bool forwards, double tolerance);

/// The circular arc through three points.
Points arcThrough(const Vec3& a, const Vec3& b, const Vec3& c, const Measures& measures);

/// Of an ellipse about the origin, with angles in radians. `sweep` may be negative.
Points pointsOfArc(const Vec2& radii, double start, double sweep, const Measures& measures);

/// The arc that rounds a corner, from the side that comes from `before` to the one that goes to `after`.
Points filletAt(const Vec3& before, const Vec3& corner, const Vec3& after, double radius,
                const Measures& measures);

/// Drops each point that repeats the one before it.
Points withoutRepeats(const Points& points, double tolerance);

} // namespace epura::ifc
