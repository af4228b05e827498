#pragma once

#include "core/recognition/building/treads.hpp"

#include <span>

namespace epura::surveying {

inline Vec3 atHeight(const Vec2& place, double height) {
    return {place.x(), place.y(), height};
}

/// As Stair::walkingLine, up two treads or more. `arrival` is the floor that one more riser leads to, if any.
std::vector<Vec3> walkingLineOf(std::span<const Tread> climb, double rise, std::optional<double> arrival);

} // namespace epura::surveying
