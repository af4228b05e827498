#include "core/recognition/building/floor_plan.hpp"

#include "core/recognition/building/body_kinds.hpp"
#include "core/recognition/building/gap_closing.hpp"
#include "core/recognition/building/wall_cut.hpp"

#include <algorithm>

namespace epura::surveying {
namespace {

/// The widest gap in the outer walls that the outline is carried across.
constexpr double widestBreach = 6;

bool enclosesRooms(const Body& body) {
    return body.kind == PartKind::Wall || body.kind == PartKind::Column ||
           (body.kind == PartKind::Other && isWallShaped(body));
}

double enclosedAreaOf(const Region& tidy) {
    double area = 0;
    for (const Ring& ring : tidy)
        area -= std::min(0.0, areaOf(ring));
    return area;
}

Oblong oblongOfRegion(const Region& region) {
    std::vector<Vec2> corners;
    for (const Ring& ring : region)
        corners.insert(corners.end(), ring.begin(), ring.end());
    return oblongAround(std::move(corners));
}

/// Round the walls that enclose something, so without posts and garden walls that stand apart. Where the
/// walls leave much of their plot open, wider and wider gaps are bridged.
Region outlineOf(const RegionAlgebra& algebra, const Region& padded) {
    const double plot = oblongOfRegion(padded).area();
    Region best = padded;
    for (const double breach : {widestBreach / 4, widestBreach / 2, widestBreach}) {
        if (enclosedAreaOf(padded) > 0.4 * plot)
            break;
        // Bridging also fills rooms, so what it gains is measured without the holes.
        const Region filled = withoutHoles(algebra, algebra.grown(padded, breach / 2));
        Region wider = unionOf(algebra, algebra.grown(filled, -breach / 2), padded);
        wider = withoutHoles(algebra, std::move(wider));
        if (areaOf(wider) > std::max(0.4 * plot, 1.5 * areaOf(withoutHoles(algebra, padded)))) {
            best = std::move(wider);
            break;
        }
    }
    Region outline = withoutHoles(algebra, algebra.grown(withoutHoles(algebra, std::move(best)), -padding));
    const auto isSlight = [&](const Ring& ring) {
        return isNarrowerThan(algebra, {ring}, 2 * narrowestRoom);
    };
    if (!std::all_of(outline.begin(), outline.end(), isSlight))
        std::erase_if(outline, isSlight);
    return outline;
}

/// Under a pitched roof the plan passes over the knee walls, and on a flat one over the parapets. Only a
/// lower cut goes all the way round.
Region withKneeWalls(const Survey& survey, const RegionAlgebra& algebra, const std::vector<Index>& walls,
                     const FloorLevel& level, Region closed, LimitsPassed& passed) {
    constexpr double kneeHeight = 0.31;
    if (!closed.empty() && std::none_of(survey.bodies.begin(), survey.bodies.end(), [&](const Body& body) {
            return body.kind == PartKind::Roof && body.bottom() < level.cut && body.top() > level.cut + 0.5;
        }))
        return closed;
    Region lower =
        unionOf(algebra, WallCut(survey, walls, level.height + kneeHeight, passed).padded(algebra), closed);
    return closed.empty() || enclosedAreaOf(lower) > 1.2 * enclosedAreaOf(closed) ? lower : closed;
}

/// With no way in, a small or narrow enclosure is a shaft, or the inside of a thick wall.
bool isShaft(const RegionAlgebra& algebra, const Region& enclosure, const std::vector<Gap>& gaps) {
    constexpr double leastRoom = 0.7, leastSealedRoom = 3, narrowestSealedRoom = 1.3;
    const double area = areaOf(enclosure);
    return area < leastRoom ||
           (!hasWayIn(enclosure, gaps) &&
            (area < leastSealedRoom || isNarrowerThan(algebra, enclosure, narrowestSealedRoom)));
}

} // namespace

bool hasWayIn(const Region& enclosure, const std::vector<Gap>& gaps) {
    constexpr double rebate = 0.1;
    const Box2 near = grown(boundsOf(enclosure), 1);
    return std::any_of(gaps.begin(), gaps.end(), [&](const Gap& gap) {
        return near.contains(gap.place.centre) &&
               distanceToEdge(enclosure, gap.place.centre) < gap.place.width / 2 + rebate;
    });
}

std::vector<FloorLevel> levelsOf(const std::vector<FloorPlan>& plans) {
    std::vector<FloorLevel> levels;
    levels.reserve(plans.size());
    for (const FloorPlan& plan : plans)
        levels.push_back(plan.level);
    return levels;
}

FloorPlan planOf(const Survey& survey, const FloorLevel& level) {
    FloorPlan plan{level};
    std::vector<Index> walls;
    for (Index body = 0; body < survey.bodies.size(); ++body)
        if (enclosesRooms(survey.bodies[body]))
            walls.push_back(body);
    const Box2 field = planBoxOf(builtBoundsOf(survey));
    if (field.isEmpty())
        return plan;
    const RegionAlgebra algebra(grown(field, widestBreach));
    const WallCut cut(survey, walls, level.cut, plan.limitsPassed);
    GapCloser closer(survey, algebra, level, cut.padded(algebra), plan.limitsPassed);
    closer.closeUnderLintels(walls);
    closer.closeAtPanes();
    closer.closeBetweenJambs();
    plan.gaps = closer.gaps();

    const Region closed = withoutCavities(
        algebra, withKneeWalls(survey, algebra, walls, level, closer.closed(), plan.limitsPassed));
    plan.outline = outlineOf(algebra, closed);
    Region filled = algebra.grown(closed, -padding);
    for (const Region& hole : enclosuresOf(closed)) {
        for (Region& enclosure : islandsOf(algebra.united(algebra.grown(hole, padding)))) {
            if (isShaft(algebra, enclosure, plan.gaps))
                filled.insert(filled.end(), enclosure.begin(), enclosure.end());
            else if (hasWayIn(enclosure, plan.gaps) || !cut.isInSolid(innerPointOf(enclosure)))
                plan.enclosures.push_back(std::move(enclosure));
        }
    }
    plan.walls = bridged(algebra, algebra.united(filled), padding / 10);
    return plan;
}

} // namespace epura::surveying
