#pragma once

#include "core/sheet/sheet_views.hpp"

namespace epura {

/// The centre marks of a view's circles, and the axes of the cylinders that other views show end-on,
/// except where they would run along its other lines.
Paths centreLinesOf(const PlacedView& view, const SheetViews& sheet);

} // namespace epura
