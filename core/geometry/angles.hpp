#pragma once

#include <cmath>
#include <numbers>

namespace epura {

constexpr double radians(double degrees) {
    return degrees * std::numbers::pi / 180;
}

constexpr double degrees(double radians) {
    return radians * 180 / std::numbers::pi;
}

/// The same angle within [-180, 180].
inline double wrapDegrees(double angle) {
    return std::remainder(angle, 360.0);
}

/// Exact at multiples of 90 degrees, so that principal views line up with the axes to the last bit.
inline double sinDegrees(double angle) {
    const double wrapped = wrapDegrees(angle);
    return std::abs(wrapped) == 180 ? 0 : std::sin(radians(wrapped));
}

inline double cosDegrees(double angle) {
    return sinDegrees(90 - wrapDegrees(angle));
}

inline double tanDegrees(double angle) {
    return sinDegrees(angle) / cosDegrees(angle);
}

} // namespace epura
