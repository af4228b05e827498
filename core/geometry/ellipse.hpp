#pragma once

#include "core/geometry/line_source.hpp"

#include <numbers>
#include <optional>

namespace epura {

/// Its angles are those of the circle that it is the picture of, in radians from `major` towards `minor`.
struct Ellipse {
    Vec2 centre;
    Vec2 major,
        minor; ///< Half of each axis. The minor is a quarter turn on from the major, from x towards y.

    Vec2 at(double angle) const { return centre + std::cos(angle) * major + std::sin(angle) * minor; }

    /// Where a point lies in the picture in which this is the unit circle.
    Vec2 unitPlaceOf(const Vec2& point) const {
        return {major.dot(point - centre) / major.squaredNorm(),
                minor.dot(point - centre) / minor.squaredNorm()};
    }

    double angleOf(const Vec2& point) const;

    /// Sampson's estimate, which is good near the curve. Positive outside.
    double distanceTo(const Vec2& point) const;
};

/// The picture of the ellipse in space that has these conjugate radii. None if it reaches the eye's plane.
std::optional<Ellipse> projectedEllipse(const Mat4& matrix, const Vec3& centre, const Vec3& u, const Vec3& v);

struct EllipseArc : Ellipse {
    double start = 0, sweep = 0; ///< The sweep is positive.
    LineSource source{};

    bool isWhole() const { return sweep >= 2 * std::numbers::pi; }
};

} // namespace epura
