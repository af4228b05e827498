#pragma once

#include "core/drawing/building/building_view.hpp"
#include "core/drawing/building/depth_probe.hpp"

namespace epura {

// The true edges of a model that an architect would not draw. All lines are on the page.

/// Without the lines at which structure meets flush, and the diagonals of walls that are slightly twisted.
std::vector<SourcedSegment2> withoutJoints(std::vector<SourcedSegment2> lines, const BuildingView& view,
                                           const DepthProbe& probe);

/// Without the thresholds and edges of floors that cross a plan's doorways, which would make windows of them.
std::vector<SourcedSegment2> withoutThresholds(const std::vector<SourcedSegment2>& lines,
                                               const BuildingView& plan, const DepthProbe& probe);

/// The unit vector in the plan from an opening to the outside. None unless its other side is inside.
std::optional<Vec2> outwardsFrom(const Opening& opening, const Building& building);

/// Whether a plan sees the floor through an opening in its walls, and no sill.
bool isDoorway(const Opening& opening, const BuildingView& plan, const DepthProbe& probe);

struct PennedLine {
    Segment2 line;
    double width;
    bool mayGo;
};

/// For each line, whether it may go and would run together with a heavier or a longer one that stays.
std::vector<bool> findBlots(const std::vector<PennedLine>& lines);

} // namespace epura
