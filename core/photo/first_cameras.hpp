#pragma once

#include "core/photo/camera_problem.hpp"

namespace epura {

/// The cameras from which to start a fit, one of which lies near the answer. Two vanishing points give them
/// in closed form; otherwise they face every way. There are none if all would have the pairs behind them.
std::vector<PhotoCamera> firstCameras(const CameraProblem& problem, std::optional<double> focal);

/// The rotation of a camera that sees these directions along the site's axes, of which two or three are
/// known. They need not be quite square, and may point either way.
Eigen::Matrix3d rotationAlong(const std::array<std::optional<Vec3>, 3>& directions);

/// By the direct linear transformation, from six points or more that are not in one plane. It is exact for
/// exact pairs, but noise upsets it.
std::optional<PhotoCamera> linearCamera(const CameraProblem& problem);

} // namespace epura
