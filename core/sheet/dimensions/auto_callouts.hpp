#pragma once

#include "core/sheet/dimensions/dimension_ink.hpp"
#include "core/sheet/dimensions/occupancy.hpp"

namespace epura {

/// The diameters of holes and bosses, equal ones as one, and then the radii of slots and fillets, as far
/// as they stay clear. Takes the room that they need.
std::vector<Dimension> findCallouts(const SheetViews& sheet, const LengthFormat& format,
                                    Occupancy& occupancy);

} // namespace epura
