#pragma once

#include "core/base/units.hpp"
#include "core/projection/view_spec.hpp"

namespace epura {

// Axonometrics solved backwards, seen from the front, the right and above. Both throw ParameterError.

/// The one whose x, y and z are foreshortened in these proportions, such as 1 : 1 : 0.5.
ViewSpec axonometricOfRatios(const Vec3& ratios, UpAxis up);

/// The one whose width and depth axes lie these many degrees off the page's horizontal.
ViewSpec axonometricOfAngles(double widthAngle, double depthAngle);

} // namespace epura
