#pragma once

#include "core/projection/bounding_hull.hpp"
#include "core/projection/view.hpp"

namespace epura {

/// The pinhole camera that took a photograph. Pixels count from the top left corner of the upright picture.
struct PhotoCamera {
    Vec2 size = Vec2::Ones();           ///< Of the picture, in pixels.
    double focal = 1;                   ///< In pixels.
    Vec2 principalPoint = Vec2::Zero(); ///< Where the line of sight meets the picture.
    /// Its rows are the camera's axes in the model's coordinates: to the right, down and forward.
    Eigen::Matrix3d rotation = Eigen::Matrix3d::Identity();
    Vec3 eye = Vec3::Zero();

    /// The homogeneous pixel towards which lines of this direction run. Its last number is 0 at infinity.
    Vec3 vanishingOf(const Vec3& direction) const;

    /// None if it lies at infinity.
    std::optional<Vec2> vanishingPointOf(const Vec3& direction) const;

    /// None for a point that is not before the camera.
    std::optional<Vec2> pixelOf(const Vec3& point) const;

    /// The unit direction from the eye through a pixel.
    Vec3 rayThrough(const Vec2& pixel) const;

    /// The last coordinate that it gives is the distance ahead of the camera.
    Eigen::Matrix<double, 3, 4> pixelFromModel() const;

    /// The general camera that shows these pixels, with its clipping planes around the model.
    View viewOf(const Box2& pixels, const BoundingHull& hull) const;
    View viewOf(const BoundingHull& hull) const { return viewOf({Vec2::Zero(), size}, hull); }

    /// Whether a view, however it is stated, is this camera with the whole picture for its window.
    bool showsSameAs(const View& view) const;

    bool operator==(const PhotoCamera&) const = default;
};

/// Lenses that photograph buildings are about this one, in millimetres on a frame of 36 × 24.
inline constexpr double usualLens = 28;

/// Between a focal length in pixels and that of the lens which shows as much across the diagonal of a frame
/// of 36 × 24 mm, as cameras state it.
double equivalentLensOf(double focalPixels, const Vec2& size);
double focalPixelsOf(double equivalentLens, const Vec2& size);

/// The rotation that is nearest to a matrix whose determinant is positive.
Eigen::Matrix3d nearestRotation(const Eigen::Matrix3d& matrix);

} // namespace epura
