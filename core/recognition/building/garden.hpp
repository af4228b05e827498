#pragma once

#include "core/recognition/building/floor_plan.hpp"

namespace epura::surveying {

/// Makes site of the trees, hedges and paving that lie outside the walls.
void findGarden(Survey& survey, const std::vector<FloorPlan>& plans);

/// The height of the site beside the building, if there is a site on much of its way round.
std::optional<double> groundBeside(const Survey& survey);

} // namespace epura::surveying
