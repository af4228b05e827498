#include "core/recognition/building/stairs.hpp"

#include "core/base/distinct.hpp"
#include "core/recognition/building/walking_line.hpp"

#include <algorithm>
#include <map>

namespace epura::surveying {
namespace {

/// Fewer treads with no name may be a sofa and its cushions.
constexpr std::size_t fewestNamelessTreads = 4;

/// Strings and railings keep this near to the treads.
constexpr double besideTreads = 0.2;

double riseOf(std::span<const Tread> climb) {
    std::vector<double> rises;
    for (std::size_t i = 1; i < climb.size(); ++i)
        rises.push_back(climb[i].height - climb[i - 1].height);
    return medianOf(std::move(rises));
}

double widthOf(std::span<const Tread> climb) {
    std::vector<double> widths;
    for (const Tread& tread : climb.subspan(1))
        widths.push_back(tread.nosing.length);
    return medianOf(std::move(widths));
}

/// Whether enough of its risers are of one height, and lead onwards.
bool isEven(const Climb& climb) {
    constexpr double unevenness = 0.015, leastAdvance = 0.08;
    const double rise = riseOf(climb);
    std::size_t even = 1;
    for (std::size_t i = 1; i < climb.size(); ++i)
        if (std::abs(climb[i].height - climb[i - 1].height - rise) < unevenness &&
            (i == 1 || (climb[i].nosing.centre - climb[i - 1].nosing.centre).norm() > leastAdvance))
            ++even;
    return even >= fewestNamelessTreads;
}

Stair stairOf(const Survey& survey, std::span<const Tread> climb, const std::vector<FloorLevel>& floors) {
    std::optional<double> arrival;
    for (const FloorLevel& floor : floors)
        if (std::abs(floor.height - climb.back().height - riseOf(climb)) < riseOf(climb) / 2)
            arrival = floor.height;
    Stair stair{{}, walkingLineOf(climb, riseOf(climb), arrival), widthOf(climb)};
    Box3 reach;
    for (const Tread& tread : climb)
        for (const Vec2& corner : tread.shape.front())
            reach.extend(atHeight(corner, tread.height));
    const auto isInReach = [&](const Body& body) {
        return body.kind == PartKind::Stair && reach.exteriorDistance(body.box.center()) < besideTreads;
    };
    for (Index number = 0; number < survey.bodies.size(); ++number) {
        const Body& body = survey.bodies[number];
        const auto isOwn = [&](const Tread& tread) { return tread.body == number; };
        if (isInReach(body) ||
            (body.kind == PartKind::Stair && std::any_of(climb.begin(), climb.end(), isOwn)))
            for (const Index triangle : body.triangles)
                stair.parts.push_back(survey.partOf[triangle]);
    }
    sortAndDropRepeats(stair.parts);
    return stair;
}

/// Risers and strings keep near the treads, and a railing rises to the height of a hand above them.
PartKind kindBeside(const Survey& survey, const Body& body, const Climb& climb) {
    constexpr double highestString = 0.45, highestRail = 1.4, deepestString = 0.8;
    constexpr std::size_t mostTried = 40;
    double highest = -deepestString;
    for (std::size_t i = 0; i < body.triangles.size(); i += 1 + body.triangles.size() / mostTried) {
        const Vec3 corner = survey.cornersOf(body.triangles[i])[i % 3];
        double above = std::numeric_limits<double>::infinity();
        for (const Tread& tread : climb)
            if (const double over = corner.z() - tread.height;
                over > -deepestString && over < above &&
                boundsOf(tread.shape).exteriorDistance(corner.head<2>()) < 2 * besideTreads &&
                (windingAbout(tread.shape, corner.head<2>()) != 0 ||
                 distanceToEdge(tread.shape, corner.head<2>()) <
                     (over > highestString ? 2 : 1) * besideTreads))
                above = over;
        if (above > highestRail)
            return PartKind::Other;
        highest = std::max(highest, above);
    }
    return highest > highestString ? PartKind::Railing : PartKind::Stair;
}

void claimBodies(Survey& survey, const BoxGrid& grid, const Climb& climb, Index element) {
    std::map<Index, double> areas;
    Box2 plan;
    for (const Tread& tread : climb) {
        areas[tread.body] += areaOf(tread.shape);
        plan.extend(boundsOf(tread.shape));
    }
    for (const Index number : grid.meeting(grown(plan, besideTreads))) {
        Body& body = survey.bodies[number];
        if (!body.isUndecided())
            continue;
        if (areas.contains(number))
            body.kind = areas[number] > 0.2 * body.footprint() ? PartKind::Stair : PartKind::Other;
        else if (body.thickness() < thinnestWall && grown(plan, 3 * besideTreads).contains(body.planBox()))
            body.kind = kindBeside(survey, body, climb);
        if (body.kind != PartKind::Other)
            body.element = element;
    }
}

} // namespace

void findStairBodies(Survey& survey) {
    const std::vector<Climb> climbs =
        climbsOf(survey, [](const Body& body) { return body.isUndecided() || body.kind == PartKind::Stair; });
    const BoxGrid grid = gridOfBodies(survey, [](const Body& body) { return body.isUndecided(); });
    for (Index number = 0; number < climbs.size(); ++number)
        if (isEven(climbs[number]))
            claimBodies(survey, grid, climbs[number], number);
}

std::vector<Stair> stairsOf(const Survey& survey, const std::vector<FloorLevel>& floors) {
    constexpr double onFloor = 0.07;
    const auto isOnFloor = [&](const Tread& tread) {
        return std::any_of(floors.begin(), floors.end(), [&](const FloorLevel& floor) {
            return std::abs(floor.height - tread.height) < onFloor;
        });
    };
    const auto mayHaveTreads = [&](const Body& body) {
        return body.kind == PartKind::Stair || body.kind == PartKind::Slab ||
               (body.kind == PartKind::Wall && body.plan.width > narrowestRoom);
    };
    std::vector<Stair> stairs;
    for (const Climb& climb : climbsOf(survey, mayHaveTreads)) {
        const auto isNamed = [&](const Tread& tread) {
            return survey.bodies[tread.body].kind == PartKind::Stair;
        };
        if (std::count_if(climb.begin(), climb.end(), isNamed) < 2 && !isEven(climb))
            continue;
        // A tread on a floor ends one stair, and the next begins after it.
        for (auto first = climb.begin(); first != climb.end();) {
            auto end = std::find_if(first, climb.end(), isOnFloor);
            end += end == climb.end() ? 0 : 1;
            if (end - first > 1)
                stairs.push_back(stairOf(survey, {first, end}, floors));
            first = end;
        }
    }
    return stairs;
}

} // namespace epura::surveying
