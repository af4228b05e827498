#pragma once

#include "core/recognition/part/faces.hpp"

namespace epura {

/// The three square directions that most of a model's faces follow, as columns: a turn, and the least one
/// that gives them. It is the identity for a model that lies along the axes, or has no such directions.
Eigen::Matrix3d findSquareFrame(const Faces& faces);

struct SymmetryPlane {
    Vec3 normal;
    double offset; ///< Of its points along the normal.
};

/// Those that are square to the frame. Each face must have its mirror image, however they are tessellated.
std::vector<SymmetryPlane> findSymmetryPlanes(const Faces& faces, const Eigen::Matrix3d& frame);

} // namespace epura
