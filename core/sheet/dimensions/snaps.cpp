#include "core/sheet/dimensions/snaps.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/box_grid.hpp"

namespace epura {
namespace {

/// In radians: a click right on the end of an arc is on it.
constexpr double arcEndSlack = 1e-3;

/// In shares of the reach: of snaps that lie about as near, a centre wins, and then an end.
double handicapOf(Snap::Kind kind) {
    switch (kind) {
    case Snap::Centre:
        return 0;
    case Snap::End:
        return 0.15;
    case Snap::Middle:
        return 0.3;
    }
    unreachable();
}

std::vector<Arc> arcsOf(const PlacedView& view) {
    return concatenate<Arc>({view.traced.visibleArcs, view.traced.hiddenArcs});
}

} // namespace

std::vector<Snap> snapsOf(const PlacedView& view) {
    std::vector<Snap> snaps;
    for (const auto& [from, to] : view.straightLines(LineClass::Hidden)) {
        snaps.insert(snaps.end(), {{from, Snap::End}, {to, Snap::End}});
        if ((to - from).norm() > 2)
            snaps.push_back({(from + to) / 2, Snap::Middle});
    }
    for (const Vec3& point : view.extremes)
        snaps.push_back({view.onPaper(point), Snap::End});
    for (const Arc& arc : arcsOf(view)) {
        snaps.push_back({arc.centre, Snap::Centre});
        if (std::abs(arc.sweep) < radians(359))
            snaps.insert(snaps.end(),
                         {{arc.at(arc.start), Snap::End}, {arc.at(arc.start + arc.sweep), Snap::End}});
        for (int quarter = 0; quarter < 4; ++quarter)
            if (arc.spans(radians(90.0 * quarter)))
                snaps.push_back({arc.at(radians(90.0 * quarter)), Snap::End});
    }
    return snaps;
}

std::optional<Snap> snapNear(const std::vector<Snap>& snaps, const Vec2& place, double reach) {
    const auto remoteness = [&](const Snap& snap) {
        return (snap.place - place).norm() + handicapOf(snap.kind) * reach;
    };
    std::optional<Snap> best;
    for (const Snap& snap : snaps)
        if ((snap.place - place).norm() <= reach && (!best || remoteness(snap) < remoteness(*best)))
            best = snap;
    return best;
}

std::optional<Arc> arcNear(const PlacedView& view, const Vec2& place, double reach) {
    std::optional<Arc> best;
    for (const Arc& arc : arcsOf(view)) {
        const Vec2 spoke = place - arc.centre;
        if (const double distance = std::abs(spoke.norm() - arc.radius);
            distance <= reach && arc.spans(std::atan2(spoke.y(), spoke.x()), arcEndSlack)) {
            reach = distance;
            best = arc;
        }
    }
    return best;
}

Vec3 modelPointAt(const PlacedView& view, const Vec2& place) {
    const Surface& surface = view.geometry.prepared->surface;
    const Mat4 matrix = view.paperFromModel * translation(surface.origin);
    Vec3 best = view.inModel(place);
    double nearest = HUGE_VAL;
    for (const Triangle& corners : surface.triangles) {
        for (std::size_t side = 0; side < 3; ++side) {
            const Vec3 from = project(matrix, surface.points[corners[side]]);
            const Vec3 to = project(matrix, surface.points[corners[(side + 1) % 3]]);
            const Vec2 foot = nearestOn({from.head<2>(), to.head<2>()}, place);
            const double length = (to - from).head<2>().norm();
            const double depth =
                mix(from.z(), to.z(), length > 0 ? (foot - from.head<2>()).norm() / length : 0);
            if ((foot - place).norm() < onSnap && depth < nearest)
                nearest = depth;
        }
    }
    return nearest < HUGE_VAL ? project(view.paperFromModel.inverse(), {place.x(), place.y(), nearest})
                              : best;
}

bool hasItsPoints(const Dimension& dimension, const PlacedView& view, const std::vector<Snap>& snaps) {
    const Surface& surface = view.geometry.prepared->surface;
    const auto isThere = [&](const Vec3& point) {
        const Vec2 place = view.onPaper(point);
        return snapNear(snaps, place, onSnap) ||
               std::any_of(surface.points.begin(), surface.points.end(), [&](const Vec3& vertex) {
                   return (view.onPaper(vertex + surface.origin) - place).norm() < onSnap;
               });
    };
    return std::all_of(dimension.points.begin(), dimension.points.end(), isThere);
}

bool hasItsCircle(const Dimension& dimension, const PlacedView& view, const std::vector<Snap>& /*snaps*/) {
    const Vec2 centre = view.onPaper(dimension.points[0]);
    const double radius = (view.onPaper(dimension.points[1]) - centre).norm();
    const std::vector<Arc> arcs = arcsOf(view);
    return std::any_of(arcs.begin(), arcs.end(), [&](const Arc& arc) {
        return (arc.centre - centre).norm() + std::abs(arc.radius - radius) < 4 * radialTolerance(radius);
    });
}

} // namespace epura
