#pragma once

#include "core/model/building.hpp"
#include "core/section/section.hpp"

namespace epura {

/// The upright section square to `across` that tells most: along or through a stair, across many rooms and
/// through openings, and never lengthwise within a wall. It looks at the larger part of the building.
Section chooseSection(const Building& building, const Vec3& across);

} // namespace epura
