#pragma once

#include <cstddef>
#include <set>
#include <string>
#include <vector>

namespace epura::surveying {

// Beyond these, one floor would take minutes.
inline constexpr std::size_t mostCutCorners = 60000;
inline constexpr std::size_t mostGapsAtOnce = 2000;
inline constexpr std::size_t mostJambs = 2000;
inline constexpr std::size_t mostFloorTriangles = 20000;

enum class Limit { CutCorners, GapsAtOnce, Jambs, FloorTriangles };

/// Those that one floor goes beyond.
using LimitsPassed = std::set<Limit>;

/// Names the floors by their heights, which are in the model's unit, and says what they may lack.
std::string warningOf(Limit limit, const std::vector<double>& floorHeights);

} // namespace epura::surveying
