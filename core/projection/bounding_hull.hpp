#pragma once

#include "core/geometry/geometry.hpp"

#include <span>
#include <vector>

namespace epura {

/// What a view has to frame: a few thousand points at most, whose convex hull holds the model.
class BoundingHull {
public:
    /// A unit cube about the origin.
    BoundingHull();

    /// Of at least one point, each given relative to `origin`.
    explicit BoundingHull(std::span<const Vec3> points, const Vec3& origin = Vec3::Zero());

    const Box3& bounds() const { return bounds_; }
    const std::vector<Vec3>& points() const { return points_; }

    /// The diagonal of the bounds; 1 for a single point.
    double size() const;

private:
    Box3 bounds_;
    std::vector<Vec3> points_;
};

} // namespace epura
