#pragma once

#include "core/geometry/angles.hpp"
#include "core/photo/clues.hpp"

namespace epura::test {

/// A textbook camera, which shares no code with the one under test. The world has y up.
struct Pinhole {
    Vec2 size{1200, 800};
    double focal = 1000;
    Vec2 principalPoint = size / 2;
    Eigen::Matrix3d rotation = Eigen::Matrix3d::Identity(); ///< Its rows: right, down and forward.
    Vec3 eye = Vec3::Zero();

    /// Looks at a target from an azimuth and an elevation, in degrees.
    Pinhole& aim(const Vec3& target, double distance, double azimuth, double elevation, double roll = 0) {
        const Vec3 back(sinDegrees(azimuth) * cosDegrees(elevation), sinDegrees(elevation),
                        cosDegrees(azimuth) * cosDegrees(elevation));
        const Vec3 right = Eigen::AngleAxisd(radians(roll), back) * Vec3::UnitY().cross(back).normalized();
        rotation << right.transpose(), right.cross(back).transpose(), -back.transpose();
        eye = target + distance * back;
        return *this;
    }

    Vec2 pixel(const Vec3& point) const {
        return principalPoint + focal * (rotation * (point - eye)).hnormalized();
    }
    PointPair pair(const Vec3& point) const { return {pixel(point), point}; }

    GuideLine line(int axis, const Vec3& from, double length) const {
        return {axis, pixel(from), pixel(from + length * Vec3::Unit(axis))};
    }

    /// The four edges of a box that run along each of these axes.
    std::vector<GuideLine> edgesOf(const Box3& box, std::initializer_list<int> axes) const {
        std::vector<GuideLine> lines;
        for (const int axis : axes)
            for (int corner = 0; corner < 8; ++corner)
                if ((corner >> axis & 1) == 0)
                    lines.push_back(
                        line(axis, box.corner(static_cast<Box3::CornerType>(corner)), box.sizes()[axis]));
        return lines;
    }
};

} // namespace epura::test
