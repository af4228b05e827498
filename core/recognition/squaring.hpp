#pragma once

#include "core/model/mesh.hpp"

namespace epura {

// Axes are columns: to the right, up, and towards the front view's viewer.

/// Axes whose front is `front`, and whose up is as near as can be to that of `standing`.
Eigen::Matrix3d axesFacing(const Vec3& front, const Eigen::Matrix3d& standing);

/// The same, rolled by under 45° so that most of the faces seen edge-on stand square.
Eigen::Matrix3d axesSquareTo(const Mesh& mesh, const Vec3& front, const Eigen::Matrix3d& standing);

/// The azimuth, within ±45°, that most of the model's upright faces are square to.
double dominantTurn(const Mesh& mesh, UpAxis up);

} // namespace epura
