#pragma once

#include "core/import/ifc/helper/solid.hpp"

#include <optional>

namespace epura::ifc {

/// An extrusion, a revolution, a sweep along a curve or a CSG primitive: one solid for each area of its
/// profile. None if the item is of another type.
std::optional<std::vector<Solid>> sweptSolidsOf(const Value& item, const Measures& measures);

Solid prismOf(const Area& area, const Vec3& along, double tolerance);

} // namespace epura::ifc
