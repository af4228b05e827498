#pragma once

#include "core/import/ifc/helper/solid.hpp"

namespace epura::ifc {

// Each face is split where the other solid's surface meets it, and each piece is kept or dropped by where its
// middle lies. The pieces of each plane are then joined again. A face of the second solid that lies within
// half a millimetre of a face of the first is taken to be flush with it, so that openings leave no skin.

/// The new faces have no style.
Solid difference(Solid solid, const std::vector<Solid>& cutters, double tolerance);
Solid intersection(const Solid& solid, const Solid& other, double tolerance);

} // namespace epura::ifc
