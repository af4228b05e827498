#pragma once

#include "core/geometry/paths.hpp"

namespace epura {

/// Joins segments whose ends lie within `tolerance` into long paths, going straight on at crossings.
/// Drops needless points, and crumbs. Each stretch keeps its source.
Paths chainSegments(const std::vector<SourcedSegment2>& segments, double tolerance);

} // namespace epura
