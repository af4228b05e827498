#pragma once

#include "core/sheet/sheet_views.hpp"

namespace epura {

/// What ties a view to others.
struct ViewMarks {
    Ink ink;                            ///< Captions, letters, arrows and details' circles.
    Paths cuttingLines;                 ///< Drawn as centre lines are.
    std::optional<std::size_t> caption; ///< Its place among the texts.
};

/// For each of the sheet's views.
std::vector<ViewMarks> findViewMarks(const SheetViews& sheet, const SheetSpec& spec);

} // namespace epura
