#pragma once

#include "core/sheet/sheet_views.hpp"

namespace epura {

/// What ties a view to others.
struct ViewMarks {
    Ink ink;            ///< Captions, letters, arrows, details' circles and the lines of breaks.
    Paths cuttingLines; ///< Drawn as centre lines are.
    std::optional<std::size_t> caption; ///< Its place among the texts.
};

/// The line of a section on a view that shows it edge-on, with its arrows and letters. Nothing is added if
/// the plane misses that view.
void addCuttingLine(const SheetView& cut, const PlacedView& parent, ViewMarks& marks);

/// For each of the sheet's views.
std::vector<ViewMarks> findViewMarks(const SheetViews& sheet, const SheetSpec& spec);

} // namespace epura
