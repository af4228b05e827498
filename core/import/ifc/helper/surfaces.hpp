#pragma once

#include "core/import/ifc/helper/placements.hpp"

#include <functional>

namespace epura::ifc {

/// An IfcSurface as a map between two parameters and space.
struct ParametricSurface {
    std::function<Vec3(const Vec2&)> at;
    std::function<Vec2(const Vec3&)> parametersOf; ///< Of the nearest point, or one near it.
    Vec2 period{0, 0};                             ///< Zero in a direction in which it does not close.
    bool isRuled = false;                          ///< Whether it is straight along its second parameter.
    std::vector<double> poles{}; ///< The second parameters at which the first one makes no difference.

    /// The derivative along the first parameter, or along the second.
    Vec3 slopeAt(const Vec2& parameters, int direction) const;
    Vec3 normalAt(const Vec2& parameters) const;
};

ParametricSurface surfaceOf(const Value& surface, const Measures& measures);

} // namespace epura::ifc
