#pragma once

#include "core/sheet/view_marks.hpp"

namespace epura {

/// Adds level marks to their views' marks. Returns what stands over the title block: the scale bar, the north
/// arrow, and what must be said of the whole sheet.
Layer addBuildingMarks(const SheetViews& views, const SheetSpec& spec, std::vector<ViewMarks>& marks);

/// The chains of a sheet's plans and sections, and the height of its first elevation.
std::vector<Dimension> chainsOf(const SheetViews& views, const SheetSpec& spec);

/// In millimetres, kept clear on each side of it.
inline constexpr double aroundRoomTable = 4;

/// The table of the rooms of the floors whose plans are given, in a box whose corner is at 0. Empty if the
/// sheet is to have none.
Ink roomTableOf(const std::vector<const BuildingView*>& views, const SheetSpec& spec,
                const SheetContext& context);

/// In degrees: a turn of less is not worth a word.
inline constexpr double leastTurn = 0.05;

/// In degrees, how far the sheet's axes are turned from the model's own.
double turnOf(const SheetSpec& spec, const SheetContext& context);

} // namespace epura
