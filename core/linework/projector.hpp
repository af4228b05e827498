#pragma once

#include "core/linework/page_sight.hpp"

namespace epura {

/// The ray behind one point of a page, as the two planes that meet in it.
class Projector {
public:
    Projector(const ViewVolume& volume, const Vec2& place)
        : volume_(volume), place_(place),
          upright_(volume.pageFromSurface.row(0) - place.x() * volume.pageFromSurface.row(3)),
          level_(volume.pageFromSurface.row(1) - place.y() * volume.pageFromSurface.row(3)) {}

    /// Where it passes through a triangle, between the front and the back plane. On a side, it meets both
    /// neighbours.
    std::optional<Vec3> meeting(const std::array<Vec3, 3>& corners) const {
        const auto offsetOf = [&](const Vec3& corner) {
            return Vec2(valueAt(upright_, corner), valueAt(level_, corner));
        };
        const std::array offsets{offsetOf(corners[0]), offsetOf(corners[1]), offsetOf(corners[2])};
        const Vec3 weights(cross(offsets[1], offsets[2]), cross(offsets[2], offsets[0]),
                           cross(offsets[0], offsets[1]));
        if ((weights.minCoeff() < 0 && weights.maxCoeff() > 0) || weights.sum() == 0)
            return std::nullopt;
        const Vec3 point =
            (weights[0] * corners[0] + weights[1] * corners[1] + weights[2] * corners[2]) / weights.sum();
        const bool isWithin = valueAt(volume_.walls[0], point) >= 0 && valueAt(volume_.walls[1], point) >= 0;
        return isWithin ? std::optional(point) : std::nullopt;
    }

    /// Calls `visit(triangle, point)` for the occluding triangles that it meets, in no order. `visit` returns
    /// the depth beyond which the rest may be passed over.
    template <class Visit>
    void forEachMeeting(const PageSight& sight, double deepest, const Visit& visit) const {
        const auto roundedUp = [](double depth) {
            return std::nextafter(static_cast<float>(depth), HUGE_VALF);
        };
        ProbeStrip strip({place_, place_}, roundedUp(deepest));
        PageTree::Walk walk;
        sight.forEachNear(strip, walk, [&](Index triangle) {
            if (const auto point = occludes(sight.facings[triangle])
                                       ? meeting(sight.surface.cornersOf(triangle))
                                       : std::nullopt)
                strip.probe.depth = std::min(strip.probe.depth, roundedUp(visit(triangle, *point)));
            return strip.probe.depth > std::numeric_limits<float>::lowest();
        });
    }

private:
    const ViewVolume& volume_;
    Vec2 place_;
    Vec4 upright_, level_;
};

} // namespace epura
