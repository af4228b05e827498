#pragma once

#include "core/drawing/building/building_view.hpp"
#include "core/drawing/building/depth_probe.hpp"

namespace epura {

/// Without the lines at which structure meets flush, and the diagonals of walls that are slightly twisted.
std::vector<SourcedSegment2> withoutJoints(std::vector<SourcedSegment2> lines, const BuildingView& view,
                                           const DepthProbe& probe);

} // namespace epura
