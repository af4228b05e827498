#pragma once

#include "core/import/ifc/helper/profiles.hpp"

namespace epura::ifc {

/// An IfcParameterizedProfileDef about the middle of its bounds, before its position is applied. Its rings
/// may run either way and repeat points.
Area areaOfStandardProfile(const Value& profile, const Measures& measures);

} // namespace epura::ifc
