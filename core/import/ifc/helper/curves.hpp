#pragma once

#include "core/import/ifc/helper/chains.hpp"

namespace epura::ifc {

/// A bounded curve as a chain of chords. A closed one ends with its first point.
Points pointsOfCurve(const Value& curve, const Measures& measures);

/// The stretch of a curve between two points on it, which are its first and last. On a closed curve, it runs
/// with the curve's sense if `forwards`, and all the way round if the points are one.
Points pointsBetween(const Value& curve, const Vec3& from, const Vec3& to, bool forwards,
                     const Measures& measures);

/// The path of a swept solid. Its two parameters need not be given.
Points pointsOfDirectrix(const Value& curve, const Value& start, const Value& end, const Measures& measures);

} // namespace epura::ifc
