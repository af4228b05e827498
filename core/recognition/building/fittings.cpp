#include "core/recognition/building/fittings.hpp"

#include <algorithm>

namespace epura::surveying {
namespace {

/// How far trims, sills and handles stand out from an opening.
constexpr double trimAlong = 0.2, trimAcross = 0.25;

constexpr double highestThreshold = 0.25, highestFurniture = 2.45, thickestFinish = 0.04;

/// Whether it has the size of a door's leaf, and one edge at a jamb.
bool isOpenLeaf(const Body& body, const Gap& gap, const FloorLevel& level) {
    constexpr double ajar = 0.2; // The sine of its angle with the wall.
    const Vec2 half = body.plan.along * (body.plan.length / 2);
    const Oblong reach = gap.place.padded(trimAlong / 2, trimAcross / 2);
    return std::abs(cross(body.plan.along, gap.place.along)) > ajar && body.height() > headroom &&
           body.bottom() < level.height + highestThreshold && body.plan.width < trimAlong &&
           body.plan.length > 0.4 * gap.place.length && body.plan.length < gap.place.length + trimAlong / 2 &&
           (reach.contains(body.plan.centre + half) || reach.contains(body.plan.centre - half));
}

bool mayFillGap(const Body& body) {
    return body.kind == PartKind::Door || body.kind == PartKind::Window || body.isUndecided();
}

bool standsIn(const Body& body, const Gap& gap, const FloorLevel& level) {
    constexpr double deepestBay = 0.8;
    const bool isCut = body.bottom() < level.cut && body.top() > level.cut;
    if (body.kind == PartKind::Door || body.kind == PartKind::Window)
        return isCut &&
               (gap.place.padded(0, trimAcross).contains(body.plan.centre) || isOpenLeaf(body, gap, level));
    if (!body.isUndecided() || body.bottom() < level.height - highestThreshold ||
        body.top() > gap.head + trimAlong)
        return false;
    const bool isCentred = gap.place.contains(body.plan.centre);
    return gap.place.padded(trimAlong, isCentred ? deepestBay : trimAcross).contains(body.plan) ||
           isOpenLeaf(body, gap, level);
}

std::vector<Index> bodiesIn(const Survey& survey, const BoxGrid& grid, const Gap& gap,
                            const FloorLevel& level) {
    std::vector<Index> found = grid.meeting(boundsOf(gap.place.padded(trimAlong, trimAcross).ring()));
    std::erase_if(found, [&](Index number) { return !standsIn(survey.bodies[number], gap, level); });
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
    constexpr double narrowestDoor = 0.55, widestDoor = 2.3, highestSill = 0.07;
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
        kind = cutBodies.min().z() < level.height + highestSill && gap.place.length > narrowestDoor &&
                       gap.place.length < widestDoor
                   ? PartKind::Door
                   : PartKind::Window;
    for (const Index number : bodies) {
        Body& body = survey.bodies[number];
        if (body.isSettled || (body.kind != PartKind::Other && body.kind != PartKind::Window))
            continue;
        const double apart = std::max(cutBodies.min().z() - body.top(), body.bottom() - cutBodies.max().z());
        if (apart > -0.01 && body.height() > trimAlong && body.thickness() > thinnestWall) {
            if (gap.place.contains(body.plan.centre)) // The piece of wall under or over it.
                body.kind = PartKind::Wall;
        } else if (apart < trimAlong) {
            body.kind = kind;
            body.element = element;
        }
    }
}

/// A long bar, level or sloping, and more than a pipe or a rail.
bool isBeamShaped(const Body& body) {
    constexpr double deepest = 0.6;
    const bool isBar = body.height() < deepest || (body.isSolid() && body.shadow > 0.2 * body.area);
    return isBar && body.plan.length > 1.5 && body.plan.width > 0.04 && body.plan.width < 0.5 &&
           body.area > 0.3 * body.plan.length;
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
    const bool isOverhead = body.top() > level.height + highestFurniture || (foot < -0.1 && foot > -0.6);
    if (isOverhead && isBeamShaped(body))
        return PartKind::Beam;
    if (foot < -0.1)
        return PartKind::Other;
    if (windingAbout(plan.walls, body.plan.centre) != 0) {
        // What is walled in is a window that the plan does not cut.
        const bool isSlight = body.thickness() < thinnestWall && body.plan.width < narrowestRoom;
        return isSlight && foot > highestThreshold ? PartKind::Window : PartKind::Other;
    }
    if (isRailingShaped(body, level.height))
        return PartKind::Railing;
    if (body.top() < level.height + thickestFinish && body.isLying() && body.footprint() > 0.5)
        return PartKind::Slab;
    // A panel too tall to look over may be a partition.
    const bool isScreen = body.height() > headroom && body.plan.width < 0.3 &&
                          (body.thickness() > thinnestWall || body.plan.length > 1.3 || body.height() > 2.2);
    return !isScreen && body.top() < level.height + highestFurniture && body.plan.length < 5 &&
                   windingAbout(plan.outline, body.plan.centre) != 0
               ? PartKind::Furniture
               : PartKind::Other;
}

} // namespace

void findFittings(Survey& survey, const std::vector<FloorPlan>& plans) {
    const BoxGrid grid = gridOfBodies(survey, mayFillGap);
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
    const BoxGrid grid = gridOfBodies(survey, mayFillGap);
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
