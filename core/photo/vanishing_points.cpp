#include "core/photo/vanishing_points.hpp"

#include <Eigen/Eigenvalues>

namespace epura {
namespace {

/// In sides of the picture. Across it, lines towards such a point are parallel to within 2°.
constexpr double farOff = 30;

/// Lines are one if the second eigenvalue of their moments is under this share of the third.
constexpr double sameLine = 1e-9;

} // namespace

std::optional<Vec3> meetingOf(std::span<const GuideLine> lines, const Vec2& pictureSize) {
    // Hartley's normalisation: about the picture's middle, and in its size.
    const double scale = pictureSize.maxCoeff();
    const auto normalised = [&](const Vec2& pixel) -> Vec3 {
        return ((pixel - pictureSize / 2) / scale).homogeneous();
    };
    Eigen::Matrix3d moments = Eigen::Matrix3d::Zero();
    for (const GuideLine& line : lines) {
        const Vec3 equation = normalised(line.from).cross(normalised(line.to));
        moments += equation * equation.transpose();
    }
    const Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> eigen(moments);
    if (!(eigen.eigenvalues()[1] > sameLine * eigen.eigenvalues()[2]))
        return std::nullopt;
    Vec3 point = eigen.eigenvectors().col(0);
    point.head<2>() = scale * point.head<2>() + point.z() * pictureSize / 2;
    return point;
}

bool isFarOff(const Vec3& vanishing, const Vec2& pictureSize) {
    return (vanishing.head<2>() - vanishing.z() * pictureSize / 2).norm() >
           farOff * pictureSize.maxCoeff() * std::abs(vanishing.z());
}

std::optional<double> focalBetween(const Vec3& one, const Vec3& other, const Vec2& principalPoint) {
    const double square = -(one.hnormalized() - principalPoint).dot(other.hnormalized() - principalPoint);
    return square > 0 && std::isfinite(square) ? std::optional(std::sqrt(square)) : std::nullopt;
}

Vec2 footOnHorizon(const Vec3& one, const Vec3& other, const Vec2& point) {
    const Vec3 horizon = one.cross(other);
    return point - horizon.dot(point.homogeneous()) / horizon.head<2>().squaredNorm() * horizon.head<2>();
}

Vec2 orthocentreOf(const Vec2& a, const Vec2& b, const Vec2& c) {
    Eigen::Matrix2d sides;
    sides << (b - c).transpose(), (a - c).transpose();
    return sides.inverse() * Vec2(a.dot(b - c), b.dot(a - c));
}

Vec3 directionOfVanishing(const Vec3& vanishing, double focal, const Vec2& principalPoint) {
    const Vec2 offset = vanishing.head<2>() - vanishing.z() * principalPoint;
    return Vec3(offset.x(), offset.y(), focal * vanishing.z()).normalized();
}

} // namespace epura
