#include "core/recognition/building/stairs.hpp"

#include "core/recognition/building/treads.hpp"

#include <algorithm>
#include <map>

namespace epura::surveying {
namespace {

/// Fewer treads with no name may be a sofa and its cushions.
constexpr std::size_t fewestNamelessTreads = 4;

/// A tread with a longer going is a landing.
constexpr double longestGoing = 0.6;

/// Strings and railings keep this near to the treads.
constexpr double besideTreads = 0.2;

Vec3 atHeight(const Vec2& place, double height) {
    return {place.x(), place.y(), height};
}

double medianOf(std::vector<double> values) {
    std::sort(values.begin(), values.end());
    return values[values.size() / 2];
}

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

/// How far a tread reaches from a point along a direction.
double extentOf(const Tread& tread, const Vec2& from, const Vec2& direction) {
    double extent = 0;
    for (const Vec2& corner : tread.shape.front())
        extent = std::max(extent, direction.dot(corner - from));
    return extent;
}

/// The corners that lead across a landing, from one nosing to the next and square to both.
void crossLanding(const Tread& landing, const Oblong& next, std::vector<Vec3>& line) {
    const Vec2 entry = landing.nosing.centre;
    const Vec2 in = quarterTurned(landing.nosing.along);
    const Vec2 out = quarterTurned(next.along);
    if (in.dot(out) < -0.9) {
        const Vec2 turn = entry + in * std::max(extentOf(landing, entry, in) - next.length / 2,
                                                extentOf(landing, entry, in) / 2);
        line.push_back(atHeight(turn, landing.height));
        line.push_back(atHeight(next.centre + in * in.dot(turn - next.centre), landing.height));
    } else if (std::abs(cross(in, out)) > 0.7) {
        const double reach = cross(next.centre - entry, out) / cross(in, out);
        if (reach > 0 && windingAbout(landing.shape, entry + reach * in) != 0)
            line.push_back(atHeight(entry + reach * in, landing.height));
    }
    line.push_back(atHeight(next.centre, landing.height));
}

void dropStraightPoints(std::vector<Vec3>& line) {
    constexpr double bend = 0.002;
    std::vector<Vec3> kept;
    for (const Vec3& point : line) {
        if (kept.size() > 1 &&
            (kept.back() - kept[kept.size() - 2]).cross((point - kept[kept.size() - 2]).normalized()).norm() <
                bend)
            kept.pop_back();
        kept.push_back(point);
    }
    line = std::move(kept);
}

/// `arrival` is the floor that its last riser leads to, if it ends one riser under a floor.
std::vector<Vec3> walkingLineOf(std::span<const Tread> climb, std::optional<double> arrival) {
    const Oblong& second = climb[1].nosing;
    const Vec2 back = -quarterTurned(second.along);
    const Vec2 foot = second.centre + back * extentOf(climb[0], second.centre, back);
    std::vector<Vec3> line{atHeight(foot, climb[0].height - riseOf(climb)), atHeight(foot, climb[0].height)};
    for (std::size_t i = 1; i < climb.size(); ++i) {
        if (i > 1 && (climb[i].nosing.centre - climb[i - 1].nosing.centre).norm() > longestGoing)
            crossLanding(climb[i - 1], climb[i].nosing, line);
        line.push_back(atHeight(climb[i].nosing.centre, climb[i].height));
    }
    if (arrival) {
        const Oblong& last = climb.back().nosing;
        const Vec2 on = quarterTurned(last.along);
        line.push_back(atHeight(last.centre + on * extentOf(climb.back(), last.centre, on), *arrival));
    }
    dropStraightPoints(line);
    return line;
}

Stair stairOf(const Survey& survey, std::span<const Tread> climb, const std::vector<FloorLevel>& floors) {
    std::optional<double> arrival;
    for (const FloorLevel& floor : floors)
        if (std::abs(floor.height - climb.back().height - riseOf(climb)) < riseOf(climb) / 2)
            arrival = floor.height;
    Stair stair{{}, walkingLineOf(climb, arrival), widthOf(climb)};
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
    std::sort(stair.parts.begin(), stair.parts.end());
    stair.parts.erase(std::unique(stair.parts.begin(), stair.parts.end()), stair.parts.end());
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
    const BoxGrid grid = gridOfBodies(survey);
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
