#pragma once

#include "core/sheet/dimensions/dimension_ink.hpp"
#include "core/sheet/dimensions/occupancy.hpp"

namespace epura {

/// What makes one view a better place than another for the sizes along a direction.
struct LaneMerit {
    std::size_t holes;
    double length; ///< On the page.
};

/// Their places, by most holes and then by length. Those that differ only by rounding keep their order.
std::vector<std::size_t> orderByMerit(std::vector<LaneMerit> merits);

/// Each overall size once, except one that a diameter gives, and the positions of holes where there is
/// room. Takes the room that they need.
std::vector<Dimension> findSizes(const SheetViews& sheet, const LengthFormat& format, Occupancy& occupancy);

} // namespace epura
