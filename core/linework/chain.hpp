#pragma once

#include "core/geometry/paths.hpp"

namespace epura {

/// Joins segments whose ends lie within `tolerance` into long paths, going straight on at crossings.
/// Drops needless points, and crumbs.
Paths chainSegments(const std::vector<Segment2>& segments, double tolerance);

} // namespace epura
