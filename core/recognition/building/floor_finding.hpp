#pragma once

#include "core/recognition/building/soundings.hpp"

namespace epura::surveying {

struct FloorLevel {
    double height = 0;
    std::string name{};
    double cut = 0;     ///< The height of its plan.
    double ceiling = 0; ///< Under the next floor's slab, or at the top of the building.
};

/// The bodies that carry and enclose, and that people could stand on.
Soundings soundStructure(const Survey& survey);

/// The floors, from the lowest up and never none. `given` are their heights, if the user states them.
std::vector<FloorLevel> findFloors(const Survey& survey, const Soundings& soundings,
                                   const std::vector<double>& given);

/// The highest floor that a height is not well below; the lowest if there is none.
Index floorAt(const std::vector<FloorLevel>& floors, double height);

} // namespace epura::surveying
