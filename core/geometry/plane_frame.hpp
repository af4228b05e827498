#pragma once

#include "core/geometry/geometry.hpp"

namespace epura {

/// Coordinates on a plane, seen from the side that its normal points to.
struct PlaneFrame {
    /// Its origin is the point nearest to `near`.
    PlaneFrame(const Vec3& unitNormal, double offset, const Vec3& near)
        : normal(unitNormal), origin(near + (offset - unitNormal.dot(near)) * unitNormal),
          u(unitNormal.unitOrthogonal()), v(unitNormal.cross(u)) {
        EPURA_ASSERT(!unitNormal.isZero(0));
    }

    Vec2 flat(const Vec3& point) const { return {u.dot(point - origin), v.dot(point - origin)}; }
    Vec3 lifted(const Vec2& point) const { return origin + point.x() * u + point.y() * v; }

    Vec3 normal, origin, u, v;
};

} // namespace epura
