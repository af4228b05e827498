#pragma once

#include "core/import/ifc/helper/placements.hpp"

namespace epura::ifc {

/// An anticlockwise outline and then its clockwise holes. None repeats its first point.
using Area = std::vector<Points>;

/// What an IfcProfileDef encloses, in the plane z = 0. A composite one has several areas.
std::vector<Area> areasOfProfile(const Value& profile, const Measures& measures);

/// The points of a closed curve as an outline or a hole of an Area, in either sense.
Points ringOf(const Points& closed, const Measures& measures);

/// Turns the rings of an area in the plane z = 0 as they should run.
Area wound(Area area);

} // namespace epura::ifc
