#pragma once

#include "core/sheet/sheet.hpp"

namespace epura {

/// Makes the sheet one that is laid out by hand, with everything where it is now. Nothing then moves by
/// itself.
void fixLayout(const SheetViews& views, const Sheet& drawn, SheetSpec& sheet);

/// The views of `next`, from those of a sheet that is drawn, if they differ only by dragging. The first drag
/// also fixes the layout, and that is allowed for.
std::optional<SheetViews> viewsAfterDrag(const SheetViews& views, const Sheet& drawn, SheetSpec sheet,
                                         const SheetSpec& next);

/// Whether a section or an auxiliary view may be dragged off the line that it is projected along.
enum class Lines { Kept, Left };

/// How far each view goes when some are dragged. One that is projected from another slides along its
/// projection lines, and follows that one across them.
std::vector<Vec2> movesOfDrag(const SheetViews& views, Method method, const std::vector<std::string>& dragged,
                              const Vec2& by, Lines lines);

/// How far a drag across the paper takes a part of an exploded view along its way out, in model units.
double pullOfDrag(const PlacedView& view, Index component, const Vec2& by);

void addPull(const std::string& component, double distance, SheetView& view);

} // namespace epura
