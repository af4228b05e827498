#pragma once

#include "core/recognition/building/floor_finding.hpp"
#include "core/recognition/building/limits.hpp"

namespace epura::surveying {

/// An opening in a wall, as the plan cuts it.
struct Gap {
    Oblong place;    ///< As long as from jamb to jamb, and as wide as the wall.
    double head = 0; ///< The height of its top.
};

/// A floor's walls, with their openings closed.
struct FloorPlan {
    FloorLevel level;
    Region walls{}, outline{};
    std::vector<Gap> gaps{};
    std::vector<Region> enclosures{}; ///< What the walls enclose, if it is air and no shaft.
    LimitsPassed limitsPassed{};
};

bool hasWayIn(const Region& enclosure, const std::vector<Gap>& gaps);

std::vector<FloorLevel> levelsOf(const std::vector<FloorPlan>& plans);

FloorPlan planOf(const Survey& survey, const FloorLevel& level);

} // namespace epura::surveying
