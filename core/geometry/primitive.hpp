#pragma once

#include "core/geometry/geometry.hpp"

#include <optional>
#include <string_view>

namespace epura {

/// The unbounded surface that a face lies on. The curved ones are all surfaces of revolution.
struct Primitive {
    enum Kind : std::uint8_t { Plane, Cylinder, Cone, Sphere, Torus, FreeForm };

    Kind kind = FreeForm;
    Vec3 origin = Vec3::Zero(); ///< On the plane or on the axis; the centre of a sphere or a torus.
    Vec3 axis = Vec3::UnitZ();  ///< Of unit length. A plane's is its normal.
    double radius = 0;          ///< A cone's at its origin, and a torus's to the middle of its tube.
    double tubeRadius = 0;      ///< Of a torus.
    double taper = 0;           ///< What a cone's radius grows by for each unit along its axis.

    bool isCurved() const { return kind != Plane && kind != FreeForm; }

    /// Whether it is made of straight lines, its rulings, that are set about an axis.
    bool isRuled() const { return kind == Cylinder || kind == Cone; }

    /// A sphere has no axis of its own.
    bool hasAxis() const { return isRuled() || kind == Torus; }

    /// From the axis to a point, square to the axis.
    [[gnu::always_inline]] Vec3 spokeTo(const Vec3& point) const {
        return point - origin - axis.dot(point - origin) * axis;
    }

    /// A point's distance from the axis, and its height along it.
    [[gnu::always_inline]] Vec2 profileOf(const Vec3& point) const {
        return {spokeTo(point).norm(), axis.dot(point - origin)};
    }

    /// Positive on the side that normalAt points to.
    double distanceTo(const Vec3& point) const;

    /// At the surface's point nearest to this one: away from the axis, the centre or the tube's middle.
    Vec3 normalAt(const Vec3& point) const;

    /// The radius of its tightest bend near a point. Infinite for a plane.
    double bendRadiusAt(const Vec3& point) const;
};

// Fitting calls these two millions of times, and a call costs as much as they do.

[[gnu::always_inline]] inline double Primitive::distanceTo(const Vec3& point) const {
    switch (kind) {
    case Plane:
        return axis.dot(point - origin);
    case Cylinder:
        return spokeTo(point).norm() - radius;
    case Cone: {
        const Vec2 profile = profileOf(point);
        return (profile.x() - radius - taper * profile.y()) / std::sqrt(1 + taper * taper);
    }
    case Sphere:
        return (point - origin).norm() - radius;
    case Torus:
        return (profileOf(point) - Vec2(radius, 0)).norm() - tubeRadius;
    case FreeForm:
        return HUGE_VAL;
    }
    unreachable();
}

[[gnu::always_inline]] inline Vec3 Primitive::normalAt(const Vec3& point) const {
    switch (kind) {
    case Plane:
    case FreeForm:
        return axis;
    case Cylinder:
        return spokeTo(point).normalized();
    case Cone:
        return (spokeTo(point).normalized() - taper * axis).normalized();
    case Sphere:
        return (point - origin).normalized();
    case Torus:
        return (point - origin - radius * spokeTo(point).normalized()).normalized();
    }
    unreachable();
}

std::string_view nameOf(Primitive::Kind kind);

/// Free-form if the matrix does not keep shapes, as an uneven scale does not.
Primitive transformed(Primitive primitive, const Mat4& matrix);

/// Whether two lines, each a point and a unit direction, stay within `tolerance` of each other for `reach`
/// on either side of the first point.
bool areOneLine(const Vec3& point, const Vec3& direction, const Vec3& otherPoint, const Vec3& otherDirection,
                double reach, double tolerance);

/// Part of a circle in space. It runs anticlockwise about its normal.
struct Arc3 {
    Vec3 centre, normal;
    double radius = 0;
    Vec3 start;       ///< The unit direction from the centre to its first point.
    double sweep = 0; ///< In radians.

    Vec3 at(double angle) const {
        return centre + radius * (std::cos(angle) * start + std::sin(angle) * normal.cross(start));
    }

    /// Whether it passes a direction from its centre, or comes within `slack` radians of it.
    bool spans(const Vec3& direction, double slack = 0) const;

    /// The point of the whole circle that lies furthest along a direction, if the arc holds it.
    std::optional<Vec3> furthestAlong(const Vec3& direction) const;
};

} // namespace epura
