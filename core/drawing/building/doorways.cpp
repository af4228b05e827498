#include "core/drawing/building/doorways.hpp"

#include "core/drawing/building/footprints.hpp"
#include "core/geometry/box_grid.hpp"

namespace epura {
namespace {

// In metres.
constexpr double highestThreshold = 0.25;
constexpr double pastWallFace = 0.04;

Vec2 acrossOf(const Opening& opening) {
    return quarterTurned(opening.span.to - opening.span.from).normalized();
}

} // namespace

std::optional<Vec2> outwardsFrom(const Opening& opening, const Building& building) {
    constexpr double beyondWall = 0.25; // In metres.
    const Vec2 step = (opening.thickness / 2 + beyondWall * building.metre) * acrossOf(opening);
    const auto isInside = [&](const Vec2& shift) {
        return windingAbout(building.floors[opening.floor].outline,
                            (opening.span.from + opening.span.to) / 2 + shift) != 0;
    };
    if (isInside(step) == isInside(-step))
        return std::nullopt;
    return isInside(step) ? -step.normalized() : step.normalized();
}

bool isDoorway(const Opening& opening, const BuildingView& plan, const DepthProbe& probe) {
    const Building& building = *plan.building;
    if (opening.floor != plan.floor || opening.kind == PartKind::Window)
        return false;
    const double threshold = building.floors[plan.floor].height + highestThreshold * building.metre;
    // A closed leaf covers one of these places at most, and a sill covers both.
    const std::array shares{-0.4, 0.4};
    return std::any_of(shares.begin(), shares.end(), [&](double share) {
        const Vec3 point = building.frame.lifted((opening.span.from + opening.span.to) / 2 +
                                                     share * opening.thickness * acrossOf(opening),
                                                 threshold);
        return probe.depthAt(probe.onPage(point)) > probe.depthOf(point);
    });
}

std::vector<SourcedSegment2> withoutThresholds(const std::vector<SourcedSegment2>& lines,
                                               const BuildingView& plan, const DepthProbe& probe) {
    const Building& building = *plan.building;
    Region doorways;
    for (const Opening& opening : building.openings) {
        if (!isDoorway(opening, plan, probe))
            continue;
        const auto [from, to] = opening.span;
        // Where inside meets outside, the floor's edge stays.
        const std::optional<Vec2> outwards = outwardsFrom(opening, building);
        const Vec2 across = outwards.value_or(acrossOf(opening));
        const double past = pastWallFace * building.metre;
        const Vec2 inner = -(opening.thickness / 2 + past) * across;
        const Vec2 outer = (opening.thickness / 2 + (outwards ? -past : past)) * across;
        Ring ring{from + inner, to + inner, to + outer, from + outer};
        for (Vec2& corner : ring)
            corner = probe.onPage(building.frame.lifted(corner, 0));
        doorways.push_back(forwards(std::move(ring)));
    }
    return doorways.empty() ? lines : linesOutside(lines, doorways);
}

} // namespace epura
