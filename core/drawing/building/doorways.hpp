#pragma once

#include "core/drawing/building/building_view.hpp"
#include "core/drawing/building/depth_probe.hpp"

namespace epura {

/// Without the thresholds and edges of floors that cross a plan's doorways, which would make windows of them.
std::vector<SourcedSegment2> withoutThresholds(const std::vector<SourcedSegment2>& lines,
                                               const BuildingView& plan, const DepthProbe& probe);

/// The unit vector in the plan from an opening to the outside. None unless its other side is inside.
std::optional<Vec2> outwardsFrom(const Opening& opening, const Building& building);

/// Whether a plan sees the floor through an opening in its walls, and no sill.
bool isDoorway(const Opening& opening, const BuildingView& plan, const DepthProbe& probe);

} // namespace epura
