#pragma once

#include "core/geometry/geometry.hpp"

namespace epura {

/// An oblique picture of a point, for filing boxes in space in a BoxGrid. Boxes that are stacked along an
/// axis do not all fall into one cell, and a box's picture lies between those of its least and greatest
/// corner.
inline Vec2 seenAslant(const Vec3& point) {
    return {point.x() + 0.37 * point.z(), point.y() + 0.61 * point.z()};
}

} // namespace epura
