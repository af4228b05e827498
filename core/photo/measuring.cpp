#include "core/photo/measuring.hpp"

namespace epura {
namespace {

/// None for a pixel on the horizon or beyond it.
std::optional<Vec3> groundPointAt(const PhotoCamera& camera, const PhotoGround& ground, const Vec2& pixel) {
    const Vec3 ray = camera.rayThrough(pixel);
    const double distance = (ground.height - camera.eye[ground.upAxis]) / ray[ground.upAxis];
    return distance > 0 && std::isfinite(distance) ? std::optional<Vec3>(camera.eye + distance * ray)
                                                   : std::nullopt;
}

} // namespace

std::optional<Segment3> endsOf(const PhotoSpan& span, const PhotoCamera& camera, const PhotoGround& ground) {
    const auto riseTo = [&](const Vec2& pixel) { return camera.rayThrough(pixel)[ground.upAxis]; };
    // Seen from above the ground, a foot always lies lower than its top.
    if (span.isUpright && riseTo(span.to) < riseTo(span.from))
        return endsOf({span.to, span.from, true}, camera, ground);
    const std::optional<Vec3> from = groundPointAt(camera, ground, span.from);
    if (!from)
        return std::nullopt;
    if (!span.isUpright) {
        const std::optional<Vec3> to = groundPointAt(camera, ground, span.to);
        return to ? std::optional(Segment3{*from, *to}) : std::nullopt;
    }
    const Vec3 ray = camera.rayThrough(span.to);
    Vec3 level = ray;
    level[ground.upAxis] = 0;
    const double distance = level.dot(*from - camera.eye) / level.squaredNorm();
    Vec3 top = *from;
    top[ground.upAxis] = (camera.eye + distance * ray)[ground.upAxis];
    return distance > 0 && top.allFinite() ? std::optional(Segment3{*from, top}) : std::nullopt;
}

std::optional<double> measured(const PhotoSpan& span, const PhotoCamera& camera, const PhotoGround& ground) {
    const std::optional<Segment3> ends = endsOf(span, camera, ground);
    return ends ? std::optional((ends->to - ends->from).norm()) : std::nullopt;
}

} // namespace epura
