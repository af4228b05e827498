#include "core/recognition/building/fittings.hpp"

#include "core/recognition/building/rooms.hpp"

#include <algorithm>

namespace epura::surveying {
namespace {

/// How far trims, sills and handles stand out from an opening.
constexpr double trimAlong = 0.2, trimAcross = 0.25;

constexpr double highestThreshold = 0.25, highestFurniture = 2.45;

/// The bodies that stand in a gap. A leaf that stands open has its hinge in it.
std::vector<Index> bodiesIn(const Survey& survey, const BoxGrid& grid, const Gap& gap,
                            const FloorLevel& level) {
    const Oblong reach = gap.place.padded(trimAlong, trimAcross);
    std::vector<Index> found = grid.meeting(boundsOf(reach.ring()));
    std::erase_if(found, [&](Index number) {
        const Body& body = survey.bodies[number];
        if (body.kind == PartKind::Door || body.kind == PartKind::Window)
            return body.bottom() > level.cut || body.top() < level.cut ||
                   !gap.place.padded(0, body.kind == PartKind::Door ? narrowestRoom : trimAcross)
                        .contains(body.plan.centre);
        return !body.isUndecided() || body.bottom() < level.height - highestThreshold ||
               body.top() > gap.head + trimAlong || !reach.contains(body.plan);
    });
    return found;
}

bool isOuter(const Gap& gap, const FloorPlan& plan) {
    const Vec2 side = quarterTurned(gap.place.along) * (gap.place.width / 2 + trimAcross);
    return windingAbout(plan.outline, gap.place.centre + side) == 0 ||
           windingAbout(plan.outline, gap.place.centre - side) == 0;
}

/// A door reaches the floor and is no wider than a pair of leaves.
void fillGap(Survey& survey, const std::vector<Index>& bodies, const Gap& gap, const FloorLevel& level,
             Index element) {
    constexpr double narrowestDoor = 0.55, widestDoor = 2.3;
    Box3 cutBodies;
    PartKind kind = PartKind::Other;
    for (const Index number : bodies) {
        const Body& body = survey.bodies[number];
        if (body.bottom() < level.cut && body.top() > level.cut)
            cutBodies.extend(body.box);
        if (body.isSettled && kind != PartKind::Door)
            kind = body.kind;
    }
    if (cutBodies.isEmpty())
        return;
    if (kind == PartKind::Other)
        kind = cutBodies.min().z() < level.height + highestThreshold && gap.place.length > narrowestDoor &&
                       gap.place.length < widestDoor
                   ? PartKind::Door
                   : PartKind::Window;
    for (const Index number : bodies) {
        Body& body = survey.bodies[number];
        if (body.isSettled)
            continue;
        const bool isUnderOrOver =
            body.top() < cutBodies.min().z() + 0.01 || body.bottom() > cutBodies.max().z() - 0.01;
        const bool isWalling = isUnderOrOver && body.height() > trimAlong && body.thickness() > thinnestWall;
        body.kind = isWalling ? PartKind::Wall : kind;
        body.element = isWalling ? noIndex : element;
    }
}

bool isBeamShaped(const Body& body) {
    return body.plan.length > 1.5 && body.plan.width < 0.5 && body.plan.width > 0.04 && body.isSolid();
}

/// It is long, stands by itself, ends at the height of a hand, and is mostly air.
bool isRailingShaped(const Body& body, double floor) {
    const double top = body.top() - floor;
    return top > 0.8 && top < 1.25 && body.plan.length > 1.5 && body.thickness() < 0.04 &&
           body.plan.width < 0.15 && body.area < body.plan.length * top;
}

PartKind kindOnFloor(const Body& body, const FloorPlan& plan) {
    const FloorLevel& level = plan.level;
    const double foot = body.bottom() - level.height;
    if (foot > headroom && isBeamShaped(body) && body.thickness() > 0.03)
        return PartKind::Beam;
    if (foot < -0.1)
        return PartKind::Other;
    const bool isSlight = body.thickness() < thinnestWall;
    if (windingAbout(plan.walls, body.plan.centre) != 0)
        return isSlight && foot > highestThreshold && body.plan.width < narrowestRoom ? PartKind::Window
                                                                                      : PartKind::Other;
    if (isRailingShaped(body, level.height))
        return PartKind::Railing;
    // A finish on the floor, or a screen too tall to look over, is no furniture.
    const bool isFinish = body.top() < level.height + 0.06 && body.isLying() && body.footprint() > 0.5;
    const bool isScreen = body.height() > headroom && !isSlight && body.plan.width < 0.3;
    if (isFinish)
        return PartKind::Slab;
    return !isScreen && body.top() < level.height + highestFurniture && body.plan.length < 5 &&
                   windingAbout(plan.outline, body.plan.centre) != 0
               ? PartKind::Furniture
               : PartKind::Other;
}

} // namespace

void findFittings(Survey& survey, const std::vector<FloorPlan>& plans) {
    const BoxGrid grid = gridOfBodies(survey);
    Index element = 0;
    for (const FloorPlan& plan : plans)
        for (const Gap& gap : plan.gaps)
            fillGap(survey, bodiesIn(survey, grid, gap, plan.level), gap, plan.level, element++);
    const std::vector<FloorLevel> levels = levelsOf(plans);
    for (Body& body : survey.bodies)
        if (body.isUndecided())
            body.kind = kindOnFloor(body, plans[floorAt(levels, body.bottom())]);
}

std::vector<Opening> openingsOf(const Survey& survey, const std::vector<FloorPlan>& plans) {
    const BoxGrid grid = gridOfBodies(survey);
    std::vector<Opening> openings;
    for (Index floor = 0; floor < plans.size(); ++floor) {
        for (const Gap& gap : plans[floor].gaps) {
            PartKind kind = PartKind::Other;
            for (const Index body : bodiesIn(survey, grid, gap, plans[floor].level))
                if (kind != PartKind::Door && survey.bodies[body].kind != PartKind::Other)
                    kind = survey.bodies[body].kind;
            const Vec2 half = gap.place.along * (gap.place.length / 2);
            openings.push_back({floor,
                                kind,
                                {gap.place.centre - half, gap.place.centre + half},
                                gap.place.width,
                                isOuter(gap, plans[floor])});
        }
    }
    return openings;
}

} // namespace epura::surveying
