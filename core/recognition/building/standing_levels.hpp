#pragma once

#include "core/recognition/building/soundings.hpp"

namespace epura::surveying {

/// A level on which people could stand among walls.
struct StandingLevel {
    double height = 0;
    double area = 0;
};

/// By shape alone, from the lowest up and a storey apart. Never empty.
std::vector<StandingLevel> standingLevelsOf(const Survey& survey, const Soundings& soundings);

} // namespace epura::surveying
