#include "core/geometry/ellipse.hpp"

#include "core/geometry/tolerance.hpp"

namespace epura {

double Ellipse::angleOf(const Vec2& point) const {
    const Vec2 place = unitPlaceOf(point);
    return std::atan2(place.y(), place.x());
}

double Ellipse::distanceTo(const Vec2& point) const {
    const Vec2 place = unitPlaceOf(point);
    const Vec2 gradient(place.x() / major.norm(), place.y() / minor.norm());
    return (place.norm() - 1) * place.norm() / std::max(gradient.norm(), tolerance::tiny);
}

std::optional<Ellipse> projectedEllipse(const Mat4& matrix, const Vec3& centre, const Vec3& u,
                                        const Vec3& v) {
    // The dual conic of the unit circle's picture is a aᵀ + b bᵀ − c cᵀ, with a, b and c the homogeneous
    // pictures of the radii and the centre. The page's origin is moved to c, where that is best conditioned.
    const Vec4 middle = matrix * homogeneous(centre);
    const Vec4 a = matrix.leftCols<3>() * u / middle.w();
    const Vec4 b = matrix.leftCols<3>() * v / middle.w();
    const double room = 1 - a.w() * a.w() - b.w() * b.w();
    constexpr double leastRoom = 0.01; // Nearer to the eye, it is almost a parabola.
    if (middle.w() <= 0 || room < leastRoom)
        return std::nullopt;
    const Vec2 origin = middle.head<2>() / middle.w();
    const Vec2 first = a.head<2>() - a.w() * origin;
    const Vec2 second = b.head<2>() - b.w() * origin;
    const Vec2 shift = -(a.w() * first + b.w() * second) / room;
    const Eigen::Matrix2d shape =
        (first * first.transpose() + second * second.transpose()) / room + shift * shift.transpose();

    const double mean = shape.trace() / 2;
    const double spread = std::hypot(shape(0, 0) - mean, shape(0, 1));
    const bool isCircle = spread <= tolerance::direction * mean;
    const double turn = isCircle ? 0 : std::atan2(shape(0, 1), shape(0, 0) - mean) / 2;
    const Vec2 way(std::cos(turn), std::sin(turn));
    return Ellipse{origin + shift, std::sqrt(mean + spread) * way,
                   std::sqrt(std::max(mean - spread, 0.0)) * Vec2(-way.y(), way.x())};
}

} // namespace epura
