#pragma once

#include "core/sheet/dimensions/dimension_ink.hpp"
#include "core/sheet/dimensions/occupancy.hpp"

namespace epura {

/// Each overall size once, except one that a diameter gives, and the positions of holes where there is
/// room. Takes the room that they need.
std::vector<Dimension> findSizes(const SheetViews& sheet, const LengthFormat& format, Occupancy& occupancy);

} // namespace epura
