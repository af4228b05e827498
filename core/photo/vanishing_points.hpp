#pragma once

#include "core/photo/clues.hpp"

#include <span>

namespace epura {

// A vanishing point is a homogeneous pixel, so one at infinity is no special case.

/// The point nearest to all the lines, by least squares. None if they all lie on one line.
std::optional<Vec3> meetingOf(std::span<const GuideLine> lines, const Vec2& pictureSize);

/// In pixels, with a sign: how far a line's ends lie from the line through its middle and a vanishing point.
inline double missOf(const GuideLine& line, const Vec3& vanishing) {
    const Vec2 towards = vanishing.head<2>() - vanishing.z() * line.middle();
    const double norm = towards.norm();
    return norm > 0 ? cross(towards, line.to - line.from) / (2 * norm) : 0;
}

/// Whether it is so far from the picture that its lines look parallel.
bool isFarOff(const Vec3& vanishing, const Vec2& pictureSize);

/// The focal length at which two directions are square: f² = −(v − p)·(w − p). None if there is no such.
std::optional<double> focalBetween(const Vec3& one, const Vec3& other, const Vec2& principalPoint);

/// The point of the line through two vanishing points that is nearest to `point`.
Vec2 footOnHorizon(const Vec3& one, const Vec3& other, const Vec2& point);

/// Where the altitudes of a triangle meet. It is not finite if the corners lie in a line.
Vec2 orthocentreOf(const Vec2& a, const Vec2& b, const Vec2& c);

/// The unit direction of a vanishing point, in the frame of a camera: x to the right, y down, z forward.
Vec3 directionOfVanishing(const Vec3& vanishing, double focal, const Vec2& principalPoint);

} // namespace epura
