#include "core/geometry/primitive.hpp"

#include "core/geometry/tolerance.hpp"

#include <numbers>

namespace epura {
namespace {

/// Relative: a matrix of floats that keeps shapes misses by this.
constexpr double similaritySlack = 1e-6;

} // namespace

double Primitive::bendRadiusAt(const Vec3& point) const {
    switch (kind) {
    case Plane:
    case FreeForm:
        return HUGE_VAL;
    case Cylinder:
    case Sphere:
        return radius;
    case Cone:
        return spokeTo(point).norm() * std::sqrt(1 + taper * taper);
    case Torus:
        return tubeRadius;
    }
    unreachable();
}

std::string_view nameOf(Primitive::Kind kind) {
    switch (kind) {
    case Primitive::Plane:
        return "plane";
    case Primitive::Cylinder:
        return "cylinder";
    case Primitive::Cone:
        return "cone";
    case Primitive::Sphere:
        return "sphere";
    case Primitive::Torus:
        return "torus";
    case Primitive::FreeForm:
        return "free_form";
    }
    unreachable();
}

Primitive transformed(Primitive primitive, const Mat4& matrix) {
    const Eigen::Matrix3d linear = matrix.topLeftCorner<3, 3>();
    const double scale = linear.col(0).norm();
    if (!(linear.transpose() * linear / (scale * scale)).isIdentity(similaritySlack))
        return {};
    primitive.origin = project(matrix, primitive.origin);
    primitive.axis = (linear * primitive.axis).normalized();
    if (std::abs(scale - 1) > tolerance::lastDigits) { // A mere turn leaves the sizes as they were stated.
        primitive.radius *= scale;
        primitive.tubeRadius *= scale;
    }
    return primitive;
}

bool areOneLine(const Vec3& point, const Vec3& direction, const Vec3& otherPoint, const Vec3& otherDirection,
                double reach, double tolerance) {
    return direction.cross(otherDirection).norm() * reach <= tolerance &&
           (point - otherPoint).cross(otherDirection).norm() <= tolerance;
}

bool Arc3::spans(const Vec3& direction, double slack) const {
    const double angle = std::atan2(normal.cross(start).dot(direction), start.dot(direction));
    return std::abs(std::remainder(angle - sweep / 2, 2 * std::numbers::pi)) <= sweep / 2 + slack;
}

std::optional<Vec3> Arc3::furthestAlong(const Vec3& direction) const {
    const Vec3 inPlane = direction - normal.dot(direction) * normal;
    if (inPlane.norm() <= tolerance::direction * direction.norm() || !spans(inPlane))
        return std::nullopt;
    return centre + radius * inPlane.normalized();
}

} // namespace epura
