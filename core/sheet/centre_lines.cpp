#include "core/sheet/centre_lines.hpp"

#include "core/geometry/box_grid.hpp"
#include "core/linework/merge.hpp"

namespace epura {
namespace {

/// Under this, two views look square to each other, whatever turned the sheet's axes.
constexpr double squareViewsCosine = 1e-6;

/// In millimetres: lines this close would print as one.
constexpr double sameCentreLine = 0.05;

/// In millimetres: a shorter one would print as a dot.
constexpr double shortestCentreLine = 0.5;

constexpr double overshoot = 2;

/// Beyond these, the marks would bury the view. The largest rounds come first.
constexpr std::size_t mostRounds = 60;
constexpr double leastRadius = 0.6;

std::vector<const Round*> markedRounds(const PlacedView& view) {
    std::vector<const Round*> marked;
    for (const Round& round : view.rounds)
        if (round.hasCentreMark() && round.radius >= leastRadius && marked.size() < mostRounds)
            marked.push_back(&round);
    return marked;
}

/// Whether the view shows a cylinder: a hole only if it is dashed or cut open.
bool shows(const PlacedView& view, const Round& round, const Segment3& axis, double radius) {
    if (!view.spec.section)
        return view.spec.hidden || !round.isHole;
    const double height = view.spec.section->normal.dot(axis.from) - view.spec.section->offset;
    return std::abs(height) < radius || (height < 0 && view.spec.hidden);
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
            low > length + 3 || high < -3)
            return false;
        line = {line.from + std::min(low, 0.0) * along, line.from + std::max(high, length) * along};
        return true;
    });
    lines.push_back(line);
}

void addAxesOf(const PlacedView& endView, const PlacedView& view, std::vector<Segment2>& lines) {
    for (const Round* round : markedRounds(endView)) {
        for (const Segment3& axis : round->axes) {
            const Vec2 from = view.onPaper(axis.from);
            const Vec2 to = view.onPaper(axis.to);
            if (shows(view, *round, axis, round->radius / endView.pagePerUnit) && (to - from).norm() > 0.2)
                addAxis(
                    {from - overshoot * (to - from).normalized(), to + overshoot * (to - from).normalized()},
                    lines);
        }
    }
}

} // namespace

Paths centreLinesOf(const PlacedView& view, const SheetViews& sheet) {
    if (!view.isSquare)
        return {};
    std::vector<Segment2> lines;
    for (const PlacedView& other : sheet.views)
        if (!view.spec.detail && !other.spec.detail && other.isSquare &&
            std::abs(other.toViewer().dot(view.toViewer())) < squareViewsCosine)
            addAxesOf(other, view, lines);
    for (const Round* round : markedRounds(view)) {
        // Each arm starts at the centre, so that long dashes cross there.
        std::vector<Segment2> arms;
        for (const Vec2& way : {Vec2(1, 0), Vec2(-1, 0), Vec2(0, 1), Vec2(0, -1)}) {
            const Vec2 end = round->centre + (round->radius + std::min(overshoot, round->radius)) * way;
            if (const Box2 room = grown(view.box, overshoot); room.contains(round->centre))
                arms.push_back({round->centre, end.cwiseMax(room.min()).cwiseMin(room.max())});
        }
        append(lines, withoutOverlaps(arms, lines, sameCentreLine));
    }
    Paths paths;
    for (const auto& [from, to] :
         lines.empty() ? lines
                       : withoutOverlaps(lines, view.straightLines(LineClass::Hidden), sameCentreLine))
        if ((to - from).norm() > shortestCentreLine)
            paths.add({from, to});
    return paths;
}

} // namespace epura
