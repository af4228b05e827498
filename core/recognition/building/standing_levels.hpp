#pragma once

#include "core/recognition/building/soundings.hpp"

namespace epura::surveying {

/// Levels that lie side by side and differ by less share a plan.
inline constexpr double leastSplit = 0.7;

/// A level on which people could stand among walls.
struct StandingLevel {
    double height = 0;
    double area = 0;
    std::vector<Index> coveredLines{}; ///< The soundings that meet it under cover, in order.
    bool isSplit = false;              ///< Whether it lies beside another, less than a storey from it.
};

/// By shape alone, from the lowest up. They are a storey apart, but for split levels. Never empty.
std::vector<StandingLevel> standingLevelsOf(const Survey& survey, const Soundings& soundings);

} // namespace epura::surveying
