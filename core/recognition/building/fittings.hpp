#pragma once

#include "core/recognition/building/floor_plan.hpp"

namespace epura::surveying {

/// Gives a kind to the undecided bodies that stand in openings or in rooms: doors, windows, railings, beams
/// and furniture.
void findFittings(Survey& survey, const std::vector<FloorPlan>& plans);

/// The gaps of all floors, each with the kind of what stands in it. Lengths are the survey's.
std::vector<Opening> openingsOf(const Survey& survey, const std::vector<FloorPlan>& plans);

} // namespace epura::surveying
