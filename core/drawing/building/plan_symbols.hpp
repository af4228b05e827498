#pragma once

#include "core/drawing/building/building_view.hpp"
#include "core/drawing/building/depth_probe.hpp"
#include "core/drawing/drawing.hpp"

namespace epura {

// What a floor plan draws by convention, on its page.

/// Each leaf square to its wall, with the quarter circle that it sweeps.
Ink doorSwingsOf(const BuildingView& plan, const DepthProbe& probe);

/// A triangle that points into each way in to the entrance floor that has no swing to show it.
Ink entranceMarksOf(const BuildingView& plan, const DepthProbe& probe);

/// The two diagonals of each void.
Ink voidCrossesOf(const BuildingView& plan, const DepthProbe& probe);

/// An arrow up each stair that is seen, a break line where the plan cuts one, and its newels.
Ink stairSymbolsOf(const BuildingView& plan, const DepthProbe& probe);

} // namespace epura
