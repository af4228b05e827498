#include "core/projection/axonometry.hpp"

#include "core/base/errors.hpp"
#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"

namespace epura {

ViewSpec axonometricOfRatios(const Vec3& ratios, UpAxis up) {
    require(ratios.allFinite() && ratios.minCoeff() >= 0 && ratios.maxCoeff() > 0, "ratios",
            "none may be negative, nor all zero");
    // The squared factors add to 2, and each falls short of 1 by the square of the viewer's part along its
    // axis.
    const Vec3 shortfall = Vec3::Ones() - 2 * ratios.stableNormalized().cwiseAbs2();
    require(shortfall.minCoeff() > -tolerance::lastDigits, "ratios",
            "no axonometric has them: the square of each must be at most the sum of the other two");
    const Vec3 viewer =
        shortfall.unaryExpr([](double part) { return part > tolerance::lastDigits ? std::sqrt(part) : 0; });
    const double depth = viewer[3 - axisIndex(up)];
    ViewSpec spec;
    spec.azimuth = degrees(std::atan2(viewer.x(), depth));
    spec.elevation = degrees(std::atan2(viewer[axisIndex(up)], std::hypot(viewer.x(), depth)));
    return spec;
}

ViewSpec axonometricOfAngles(double widthAngle, double depthAngle) {
    require(widthAngle > 0 && depthAngle > 0 && widthAngle + depthAngle < 90, "axis-angles",
            "both must be above 0, and add to less than 90; at 90 the plan is true, as in the military view");
    ViewSpec spec;
    spec.azimuth = degrees(std::atan(std::sqrt(tanDegrees(widthAngle) / tanDegrees(depthAngle))));
    spec.elevation = degrees(std::asin(std::sqrt(tanDegrees(widthAngle) * tanDegrees(depthAngle))));
    return spec;
}

} // namespace epura
