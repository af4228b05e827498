#pragma once

#include "core/photo/photo_camera.hpp"

#include <functional>
#include <vector>

namespace epura {

/// The ways in which a fit may change a camera. It may always turn it.
struct Freedom {
    bool focal = true;
    bool place = false;         ///< Then what the camera looks at must lie about the origin.
    std::vector<Vec2> shifts{}; ///< Unit directions in which the principal point may move.

    static std::vector<Vec2> anyShift() { return {Vec2::UnitX(), Vec2::UnitY()}; }
    int count() const { return 3 + (focal ? 1 : 0) + (place ? 3 : 0) + static_cast<int>(shifts.size()); }
};

/// How far a camera is from what is known of it, in pixels. There are as many for any camera.
using Residuals = std::function<Eigen::VectorXd(const PhotoCamera&)>;

struct CameraFit {
    PhotoCamera camera;
    double cost = 0; ///< The sum of the squares of its residuals.
};

/// In sides of the picture: no fit leaves these focal lengths, and one that ends near them has failed.
inline constexpr Interval focalRange{0.02, 500};

/// Least squares, by the method of Levenberg and Marquardt.
CameraFit fitCamera(const Residuals& residuals, const PhotoCamera& start, const Freedom& freedom,
                    int mostSteps = 200);

/// The standard deviations that residuals with an error of one pixel leave in a fit. What they do not decide
/// has a huge one.
struct Spread {
    double turn = 0;  ///< In radians, about the worst axis.
    double focal = 0; ///< As a share of it.
    double place = 0; ///< As a share of the distance, in the worst direction.
    /// Of a principal point that may shift in any way, in pixels: along its surest direction and across that.
    Vec2 shift = Vec2::Zero();
    Vec2 surestShift = Vec2::UnitY();
};

Spread spreadOf(const Residuals& residuals, const PhotoCamera& camera, const Freedom& freedom);

} // namespace epura
