#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>

/// The timetable of Play, in seconds at its usual speed. Each stage sets off gently, slows to a halt, and
/// then rests long enough to be read.
namespace epura::playback {

inline constexpr double moving = 1.6, resting = 1.6;

/// 0 at the start, and n at the end of stage n.
inline double positionAt(double seconds) {
    const double stages = std::floor(seconds / (moving + resting));
    const double share = std::min((seconds - stages * (moving + resting)) / moving, 1.0);
    return stages + (1 - std::cos(std::numbers::pi * share)) / 2;
}

/// When it moves on from a position: a rest there is over.
inline double timeOfLeaving(double position) {
    const double stages = std::floor(position);
    return stages * (moving + resting) + moving * std::acos(1 - 2 * (position - stages)) / std::numbers::pi;
}

} // namespace epura::playback
