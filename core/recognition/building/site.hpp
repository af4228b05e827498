#pragma once

#include "core/recognition/building/survey.hpp"

namespace epura::surveying {

/// The ground reaches further than this beyond the walls, and a slab does not.
inline constexpr double widestApron = 1.5;

/// Bodies nearer than this belong to one building.
inline constexpr double clusterGap = 0.3;

/// Makes site of the ground, and of what stands on it far from any building.
void findSite(Survey& survey);

} // namespace epura::surveying
