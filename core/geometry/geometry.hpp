#pragma once

#include "core/base/assertion.hpp"

#include <Eigen/Core>
#include <Eigen/Geometry>

#include <array>
#include <cstdint>
#include <limits>
#include <utility>

namespace epura {

using Vec2 = Eigen::Vector2d;
using Vec3 = Eigen::Vector3d;
using Vec4 = Eigen::Vector4d;
using Vec2f = Eigen::Vector2f;
using Vec3f = Eigen::Vector3f;
using Mat4 = Eigen::Matrix4d;
using Box2 = Eigen::AlignedBox2d;
using Box3 = Eigen::AlignedBox3d;

using Index = std::uint32_t;
inline constexpr Index noIndex = std::numeric_limits<Index>::max();
using Triangle = std::array<Index, 3>;
using Edge = std::array<Index, 2>;

struct Segment2 {
    Vec2 from, to;
};

struct Segment3 {
    Vec3 from, to;
};

/// A stretch of a segment, in fractions of its length.
struct Interval {
    double from = 0, to = 1;
};

template <class Point>
Point mix(const Point& from, const Point& to, double t) {
    return from + t * (to - from);
}

/// One step of Liang–Barsky clipping: narrows `kept` to where a linear function, given at 0 and at 1, is not
/// negative. Returns whether anything is left.
inline bool keepNonNegative(Interval& kept, double atStart, double atEnd) {
    if (atStart < 0 && atEnd < 0)
        return false;
    if (atStart < 0)
        kept.from = std::max(kept.from, atStart / (atStart - atEnd));
    else if (atEnd < 0)
        kept.to = std::min(kept.to, atStart / (atStart - atEnd));
    return kept.from < kept.to;
}

/// Twice the triangle's area in length, towards the side from which its corners run anticlockwise.
inline Vec3 areaNormal(const Vec3& a, const Vec3& b, const Vec3& c) {
    return (b - a).cross(c - a);
}

inline double cross(const Vec2& a, const Vec2& b) {
    return a.x() * b.y() - a.y() * b.x();
}

template <class List>
Index countOf(const List& list) {
    return static_cast<Index>(list.size());
}

inline Vec4 homogeneous(const Vec3& point) {
    return {point.x(), point.y(), point.z(), 1};
}

/// Applies a projective matrix and divides by w.
inline Vec3 project(const Mat4& matrix, const Vec3& point) {
    const Vec4 image = matrix * homogeneous(point);
    return image.head<3>() / image.w();
}

inline Mat4 translation(const Vec3& by) {
    Mat4 matrix = Mat4::Identity();
    matrix.topRightCorner<3, 1>() = by;
    return matrix;
}

inline Mat4 scaling(double x, double y, double z) {
    return Vec4(x, y, z, 1).asDiagonal();
}

} // namespace epura
