#pragma once

#include "core/drawing/building/building_view.hpp"
#include "core/drawing/building/depth_probe.hpp"
#include "core/drawing/drawing.hpp"
#include "core/linework/view_volume.hpp"

namespace epura {

/// The lines of one class, width and kind of part, on the page.
struct WeightedLines {
    LineClass lineClass;
    double width;
    PartKind kind;
    Paths paths;
};

/// Sorts a building's lines by the pen that draws them, and simplifies them. In a pictorial only the
/// silhouette is heavy. In other views profiles are, and all lines grow lighter with distance. A perspective
/// has no `probe`.
std::vector<WeightedLines> weighLines(const Linework& lines, const BuildingView& view,
                                      const ViewVolume& volume, const DepthProbe* probe);

/// Whether a cut line is that of a stair in a plan, which has a break line and a dashed upper flight instead.
bool isBrokenOff(const SourcedSegment2& cutLine, const BuildingView& view);

/// In millimetres, of the ground line and of a cut that has no fill.
double heaviestWeightOf(const BuildingStyle& style);

/// In millimetres, of symbols and of what is no profile.
double thinWeightOf(const BuildingStyle& style);

} // namespace epura
