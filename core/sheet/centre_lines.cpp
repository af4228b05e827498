#include "core/sheet/centre_lines.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/linework/merge.hpp"

namespace epura {
namespace {

/// In millimetres: lines this close would print as one.
constexpr double sameCentreLine = 0.05;

/// In millimetres: a shorter one would print as a dot.
constexpr double shortestCentreLine = 0.5;

constexpr double centreLineOvershoot = 2;
/// In millimetres: lines that are in line and end nearer to each other are drawn as one.
constexpr double widestJoinedGap = 3;

/// Beyond these, the marks would bury the view. The largest rounds come first.
constexpr std::size_t mostRounds = 200;
constexpr std::size_t mostJoined = 40;
constexpr double leastRadius = 0.35;

std::vector<const Round*> markedRounds(const PlacedView& view) {
    std::vector<const Round*> marked;
    for (const Round& round : view.rounds)
        if (round.hasCentreMark() && round.radius >= leastRadius && marked.size() < mostRounds)
            marked.push_back(&round);
    return marked;
}

/// Whether the view shows a cylinder from the side: a hole only if it is dashed or cut open.
bool shows(const PlacedView& view, const RoundAxis& axis) {
    if (!isAcross(axis.direction(), view.toViewer()) || axis.radius * view.pagePerUnit < leastRadius)
        return false;
    const Vec3 middle = (axis.line.from + axis.line.to) / 2;
    const std::shared_ptr<const Cut>& cut = view.geometryAt(middle).cut;
    if (view.shortening.hides(axis.line.from) && view.shortening.hides(axis.line.to))
        return false;
    if (!cut)
        return view.spec.hidden || !axis.isHole;
    const double height = cut->section.normal.dot(axis.line.from) - cut->section.offset;
    return std::abs(height) < axis.radius || (height < 0 && view.spec.hidden);
}

/// Joins a line into one that it runs along or nearly meets.
void addAxis(Segment2 line, std::vector<Segment2>& lines) {
    const Vec2 along = (line.to - line.from).normalized();
    std::erase_if(lines, [&](const Segment2& other) {
        const auto [low, high] =
            std::minmax({along.dot(other.from - line.from), along.dot(other.to - line.from)});
        const double length = (line.to - line.from).norm();
        if (std::max(std::abs(cross(along, other.from - line.from)),
                     std::abs(cross(along, other.to - line.from))) > sameCentreLine ||
            low > length + widestJoinedGap || high < -widestJoinedGap)
            return false;
        line = {line.from + std::min(low, 0.0) * along, line.from + std::max(high, length) * along};
        return true;
    });
    lines.push_back(line);
}

void addOvershooting(const Vec2& from, const Vec2& to, std::vector<Segment2>& lines) {
    if (const Vec2 beyond = centreLineOvershoot * (to - from).normalized();
        (to - from).norm() > shortestCentreLine / 2)
        addAxis({from - beyond, to + beyond}, lines);
}

/// Right across the view.
void addCentrePlane(const CentrePlane& plane, const PlacedView& view, std::vector<Segment2>& lines) {
    for (const int axis : {0, 1}) {
        Segment2 line{view.box.min(), view.box.max()};
        line.from[axis] = line.to[axis] = view.onPaper(plane.offset * plane.normal)[axis];
        if (view.pageAxis(axis).cross(plane.normal).norm() < radians(meantParallelDegrees) &&
            view.box.contains(line.from))
            addOvershooting(line.from, line.to, lines);
    }
}

void addPitchCircle(const PitchCircle& circle, const PlacedView& view, Ink& ink,
                    std::vector<Segment2>& lines) {
    const Vec2 centre = view.onPaper(circle.centre);
    const double radius = circle.radius * view.pagePerUnit;
    const auto isCircle = [&](const Curve& other) {
        return (other.points[0] - centre - Vec2(radius, 0)).norm() < sameCentreLine;
    };
    const auto isDrawn = [&](const Vec3& hole) {
        return std::any_of(view.rounds.begin(), view.rounds.end(), [&](const Round& round) {
            return (round.centre - view.onPaper(hole)).norm() < sameCentreLine;
        });
    };
    if (!isDrawn(circle.holes[0]) || (view.spec.window && !view.box.contains(boxAround(centre, radius))) ||
        std::any_of(ink.curves.begin(), ink.curves.end(), isCircle))
        return;
    ink.curves.push_back(Curve::circle(centre, radius));
    for (const Vec2& way : {Vec2(radius, 0), Vec2(0, radius)})
        addOvershooting((centre - way).cwiseMax(view.box.min()), (centre + way).cwiseMin(view.box.max()),
                        lines);
}

/// Holes in one line share a dimension, which reaches only the nearest of them.
void joinHoles(std::vector<const Round*> rounds, const PlacedView& view, const Definition& definition,
               std::vector<Segment2>& lines) {
    const auto isAt = [&](const Round* round, const Vec3& point) {
        return (view.onPaper(point) - round->centre).norm() < sameCentreLine;
    };
    std::erase_if(rounds, [&](const Round* round) {
        return std::any_of(definition.pitchCircles.begin(), definition.pitchCircles.end(),
                           [&](const PitchCircle& circle) {
                               return std::any_of(circle.holes.begin(), circle.holes.end(),
                                                  [&](const Vec3& hole) { return isAt(round, hole); });
                           }) ||
               std::any_of(definition.tables.begin(), definition.tables.end(), [&](const HoleTable& table) {
                   return std::any_of(table.rows.begin(), table.rows.end(),
                                      [&](const HoleTable::Row& row) { return isAt(round, row.mouth); });
               });
    });
    for (std::size_t i = 0; i < rounds.size() && rounds.size() <= mostJoined; ++i)
        for (std::size_t k = 0; k < i; ++k)
            if (const Vec2 apart = (rounds[i]->centre - rounds[k]->centre).cwiseAbs();
                apart.minCoeff() < sameCentreLine / 5)
                addOvershooting(rounds[i]->centre, rounds[k]->centre, lines);
}

void addAxes(const Definition& definition, const PlacedView& view, bool isDimensioned,
             std::vector<Segment2>& lines) {
    std::vector<RoundAxis> axes = definition.roundAxes;
    if (definition.spindle)
        axes.push_back({definition.spindle->line, HUGE_VAL, false});
    for (const RoundAxis& hole : isDimensioned ? definition.slantedHoles : std::vector<RoundAxis>())
        axes.push_back({hole.line, hole.radius, false}); // Dimensions start from it, hidden or not.
    for (const RoundAxis& axis : axes)
        if (shows(view, axis))
            addOvershooting(view.onPaper(axis.line.from), view.onPaper(axis.line.to), lines);
}

/// The cut half of a half section meets the other in a centre line.
void addHalfSectionLine(const CutSteps& steps, const PlacedView& view, std::vector<Segment2>& lines) {
    for (std::size_t i = 0; i < steps.jogs.size(); ++i)
        if (!steps.offsets[i] || !steps.offsets[i + 1])
            addAxis(spanOf(grown(view.box, centreLineOvershoot), view.onPaper(steps.jogs[i] * steps.along),
                           quarterTurned(view.directionOf(steps.along))),
                    lines);
}

void cropLines(const Box2& box, std::vector<Segment2>& lines) {
    for (const Segment2& line : std::exchange(lines, {}))
        if (const std::optional<Interval> inside = stretchWithin(box, line))
            lines.push_back({mix(line.from, line.to, inside->from), mix(line.from, line.to, inside->to)});
}

Ink trailsOf(const PlacedView& view) {
    std::vector<Segment2> lines;
    for (const auto& [from, to] : view.exploded->trails)
        if (const Segment2 line{view.onPaper(from), view.onPaper(to)};
            (line.to - line.from).norm() > shortestCentreLine)
            lines.push_back(line);
    if (view.spec.window)
        cropLines(view.box, lines);
    Ink ink;
    for (const auto& [from, to] : lines)
        ink.paths.add({from, to});
    return ink;
}

} // namespace

Ink centreLinesOf(const PlacedView& view, const SheetViews& sheet, bool isDimensioned) {
    if (view.exploded && !view.spec.radius())
        return trailsOf(view);
    Ink ink;
    if (!view.sightings)
        return ink;
    const Definition& definition = *sheet.definition;
    const std::vector<const Round*> rounds = markedRounds(view);
    std::vector<Segment2> lines;
    if (!view.spec.radius())
        addAxes(definition, view, isDimensioned, lines);
    if (isDimensioned && !view.spec.radius()) {
        for (const CentrePlane& plane : definition.centrePlanes)
            addCentrePlane(plane, view, lines);
        for (const PitchCircle& circle : definition.pitchCircles)
            addPitchCircle(circle, view, ink, lines);
        joinHoles(rounds, view, definition, lines);
    }
    if (view.spec.steps)
        addHalfSectionLine(*view.spec.steps, view, lines);
    if (view.spec.window)
        cropLines(grown(view.box, centreLineOvershoot), lines);
    for (const Round* round : rounds) {
        // Each arm starts at the centre, so that long dashes cross there.
        std::vector<Segment2> arms;
        for (const Vec2& way : {Vec2(1, 0), Vec2(-1, 0), Vec2(0, 1), Vec2(0, -1)}) {
            const Vec2 end =
                round->centre + (round->radius + std::min(centreLineOvershoot, round->radius)) * way;
            if (const Box2 room = grown(view.box, centreLineOvershoot); room.contains(round->centre))
                arms.push_back({round->centre, end.cwiseMax(room.min()).cwiseMin(room.max())});
        }
        append(lines, withoutOverlaps(arms, lines, sameCentreLine));
    }
    for (const auto& [from, to] :
         lines.empty() ? lines
                       : withoutOverlaps(lines, view.straightLines(LineClass::Hidden), sameCentreLine))
        if ((to - from).norm() > shortestCentreLine)
            ink.paths.add({from, to});
    return ink;
}

} // namespace epura
