#include "core/photo/photo_camera.hpp"

#include "core/projection/camera.hpp"

#include <Eigen/SVD>

namespace epura {
namespace {

constexpr double frameDiagonalMm = 43.266615305567875;

/// In focal lengths: a vanishing point further away is at infinity. Its lines are parallel to 0.0006°.
constexpr double farthestVanishingPoint = 1e5;

/// In pixels.
constexpr double samePixel = 0.01;

} // namespace

Vec3 PhotoCamera::vanishingOf(const Vec3& direction) const {
    const Vec3 local = rotation * direction;
    return {focal * local.x() + principalPoint.x() * local.z(),
            focal * local.y() + principalPoint.y() * local.z(), local.z()};
}

std::optional<Vec2> PhotoCamera::vanishingPointOf(const Vec3& direction) const {
    const Vec3 point = vanishingOf(direction.normalized());
    return std::abs(point.z()) * farthestVanishingPoint > 1 ? std::optional<Vec2>(point.hnormalized())
                                                            : std::nullopt;
}

std::optional<Vec2> PhotoCamera::pixelOf(const Vec3& point) const {
    const Vec3 pixel = vanishingOf(point - eye);
    return pixel.z() > 0 ? std::optional<Vec2>(pixel.hnormalized()) : std::nullopt;
}

Vec3 PhotoCamera::rayThrough(const Vec2& pixel) const {
    const Vec2 offset = pixel - principalPoint;
    return rotation.transpose() * Vec3(offset.x(), offset.y(), focal).normalized();
}

Eigen::Matrix<double, 3, 4> PhotoCamera::pixelFromModel() const {
    Eigen::Matrix<double, 3, 4> matrix;
    matrix << vanishingOf(Vec3::UnitX()), vanishingOf(Vec3::UnitY()), vanishingOf(Vec3::UnitZ()),
        vanishingOf(-eye);
    return matrix;
}

View PhotoCamera::viewOf(const Box2& pixels, const BoundingHull& hull) const {
    // The view plane stands halfway to the model, where the explorer shows it well.
    const Vec3 forward = rotation.row(2);
    const double distance = std::max(forward.dot(hull.bounds().center() - eye), hull.size() / 4) / 2;
    const Vec2 low = (pixels.min() - principalPoint) * distance / focal;
    const Vec2 high = (pixels.max() - principalPoint) * distance / focal;
    return enclosing({Projection::Perspective, eye + distance * forward, -forward, -rotation.row(1), eye,
                      Window{low.x(), high.x(), -high.y(), -low.y()}},
                     hull);
}

bool PhotoCamera::showsSameAs(const View& view) const {
    if (view.projection != Projection::Perspective)
        return false;
    const Mat4 pixelFromNear = pageFromModel(relativeTo(view, eye), size);
    const double distance = (view.prp - view.vrp).norm();
    for (const Vec2& corner : {Vec2(0, 0), Vec2(size.x(), 0), size})
        for (const double along : {distance, 2 * distance})
            if (!((project(pixelFromNear, along * rayThrough(corner)).head<2>() - corner).norm() < samePixel))
                return false;
    return true;
}

double equivalentLensOf(double focalPixels, const Vec2& size) {
    return focalPixels * frameDiagonalMm / size.norm();
}

double focalPixelsOf(double equivalentLens, const Vec2& size) {
    return equivalentLens * size.norm() / frameDiagonalMm;
}

Eigen::Matrix3d nearestRotation(const Eigen::Matrix3d& matrix) {
    const Eigen::JacobiSVD<Eigen::Matrix3d> svd(matrix, Eigen::ComputeFullU | Eigen::ComputeFullV);
    return svd.matrixU() * svd.matrixV().transpose();
}

} // namespace epura
