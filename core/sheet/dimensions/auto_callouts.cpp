#include "core/sheet/dimensions/auto_callouts.hpp"

#include "core/drawing/pens.hpp"
#include "core/geometry/angles.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/geometry/tolerance.hpp"

namespace epura {
namespace {

/// In millimetres: the centres of different circles about one axis differ by no more.
constexpr double concentric = 0.05;

constexpr std::size_t mostDiameters = 5; ///< On one view.
constexpr std::size_t mostRadii = 3;
constexpr std::size_t mostTried = 12; ///< Of a group's members.
constexpr double worstCost = 130;
constexpr std::size_t mostQuietLines = 600; ///< A busier view has only its plain circles called out.

/// Rounds of one view that read the same.
struct Group {
    const DimensionKind* kind;
    bool isHole;
    std::string size;
    std::vector<const Round*> members{};
    std::size_t count = 0;
};

bool deservesCallout(const Round& round, const PlacedView& view, bool busy) {
    const bool faint = round.visible.empty() || round.radius < 1.5;
    if (!round.isCircle())
        return !round.axes.empty() && !busy && !faint;
    const auto sharesCentre = [&](const Round& other) {
        return !other.axes.empty() && (other.centre - round.centre).norm() < concentric;
    };
    const bool outermost = std::abs(2 * round.radius - view.box.sizes().maxCoeff()) < 1;
    // A circle with no cylinder beside one that has is the edge of a chamfer or a fillet.
    if (round.axes.empty() && !outermost && std::any_of(view.rounds.begin(), view.rounds.end(), sharesCentre))
        return false;
    return !(busy && faint);
}

std::vector<Group> groupsOf(const PlacedView& view, const Dimensioner& dimensioner) {
    const bool busy = view.straightLines(LineClass::Hidden).size() > mostQuietLines;
    std::vector<Group> groups;
    for (const Round& round : view.rounds) {
        if (!deservesCallout(round, view, busy))
            continue;
        const bool circle = round.isCircle();
        const Group own{circle ? dimension_kinds::diameter() : dimension_kinds::radius(),
                        circle && round.isHole, dimensioner.textOf(round.radius * (circle ? 2 : 1))};
        auto group = std::find_if(groups.begin(), groups.end(), [&](const Group& other) {
            return std::tie(other.kind, other.isHole, other.size) == std::tie(own.kind, own.isHole, own.size);
        });
        if (group == groups.end())
            group = groups.insert(group, own);
        group->members.push_back(&round);
        group->count += own.isHole ? round.axes.size() : 1;
    }
    // The largest circle gives overall sizes; after it, holes matter most.
    const auto rank = [&](const Group& group) {
        return group.kind == dimension_kinds::radius()
                   ? 3
                   : (group.members[0] == view.rounds.data() ? 0 : 2 - static_cast<int>(group.isHole));
    };
    std::stable_sort(groups.begin(), groups.end(),
                     [&](const Group& a, const Group& b) { return rank(a) < rank(b); });
    return groups;
}

/// How far from a point inside a box its side is, along a direction.
double distanceOut(const Box2& box, const Vec2& from, const Vec2& way) {
    double distance = HUGE_VAL;
    for (int axis = 0; axis < 2; ++axis)
        distance =
            std::min(distance, ((way[axis] > 0 ? box.max() : box.min())[axis] - from[axis]) / way[axis]);
    return std::max(distance, 0.0);
}

class CalloutPlacer {
public:
    CalloutPlacer(const PlacedView& view, const Dimensioner& dimensioner, Occupancy& occupancy)
        : view_(view), dimensioner_(dimensioner), occupancy_(occupancy),
          lines_(view.straightLines(LineClass::Visible)), grid_(boxesOf(lines_)) {}

    std::optional<Dimension> place(const Group& group) {
        best_.reset();
        leastCost_ = worstCost;
        const bool anyVisible = std::any_of(group.members.begin(), group.members.end(),
                                            [](const Round* round) { return !round->visible.empty(); });
        const std::size_t stride = group.members.size() / mostTried + 1;
        for (std::size_t i = 0; i < group.members.size(); i += stride) {
            const Round& round = *group.members[i];
            for (int degrees = 15; degrees < 360; degrees += 15) {
                const auto holds = [&](const Arc& arc) { return arc.spans(-radians(degrees), -0.05); };
                if (degrees % 90 != 0 &&
                    (anyVisible ? std::any_of(round.visible.begin(), round.visible.end(), holds)
                                : round.degrees == 360))
                    tryLeader(group, round, degrees);
            }
        }
        if (best_)
            occupancy_.take(dimensioner_.draw(*best_).ink);
        return best_;
    }

private:
    static std::vector<Box2> boxesOf(const std::vector<Segment2>& lines) {
        std::vector<Box2> boxes(lines.size());
        std::transform(lines.begin(), lines.end(), boxes.begin(),
                       [](const Segment2& line) { return boxOf(line); });
        return boxes;
    }

    double clutterAlong(const Segment2& leader) const {
        const std::vector<Index> near = grid_.meeting(boxOf(leader));
        const auto lines = std::count_if(near.begin(), near.end(),
                                         [&](Index line) { return crosses(leader, lines_[line]); });
        const auto rounds = std::count_if(view_.rounds.begin(), view_.rounds.end(), [&](const Round& round) {
            return (leader.from - round.centre).norm() > round.radius + 0.1 &&
                   (nearestOn(leader, round.centre) - round.centre).norm() < round.radius + 1;
        });
        return 3.0 * static_cast<double>(lines) + 15.0 * static_cast<double>(rounds) +
               22.0 * occupancy_.crossingsOf(leader);
    }

    void tryLeader(const Group& group, const Round& round, int degrees) {
        const Vec2 way = pageDirection(degrees);
        const Vec2 tip = round.centre + round.radius * way;
        const double out = distanceOut(grown(view_.box, 3), tip, way);
        for (const double beyond : {0.0, 3.0, 6.0, 10.0, 15.0, 21.0, 28.0}) {
            const double length = std::max(out + beyond, 7.0);
            const Segment2 leader{tip, tip + length * way};
            const double leastCost = length + 0.2 * std::abs(degrees % 90 - 45);
            if (leastCost >= leastCost_)
                return;
            Dimension dimension = dimensioner_.between(group.kind, {round.centre, tip}, leader.to);
            dimension.prefix = group.count > 1 ? std::to_string(group.count) + "× " : "";
            const Ink ink = dimensioner_.draw(dimension).ink;
            if (!occupancy_.hasRoomFor(ink, view_) ||
                !occupancy_.isFree(grown(Box2(ink.paths[0][1]).extend(ink.paths[0][2]), 0.8)))
                continue;
            if (const double cost = leastCost + clutterAlong(leader); cost < leastCost_) {
                leastCost_ = cost;
                best_ = dimension;
            }
            return;
        }
    }

    const PlacedView& view_;
    const Dimensioner& dimensioner_;
    Occupancy& occupancy_;
    std::vector<Segment2> lines_;
    BoxGrid grid_;
    std::optional<Dimension> best_;
    double leastCost_ = 0;
};

} // namespace

std::vector<Dimension> findCallouts(const SheetViews& sheet, const LengthFormat& format,
                                    Occupancy& occupancy) {
    std::vector<Dimension> found;
    std::vector<std::pair<Vec3, Group>> done; // Opposite views, and details, show the same rounds.
    for (const PlacedView& view : sheet.views) {
        if (view.rounds.empty())
            continue;
        const Dimensioner dimensioner(view, format, sheet.context.unitMillimetres());
        CalloutPlacer placer(view, dimensioner, occupancy);
        std::array<std::size_t, 2> left{
            view.straightLines(LineClass::Hidden).size() > mostQuietLines ? 2 : mostDiameters, mostRadii};
        for (const Group& group : groupsOf(view, dimensioner)) {
            const auto isSame = [&](const std::pair<Vec3, Group>& other) {
                return std::abs(other.first.dot(view.toViewer())) > tolerance::alongAxisCosine &&
                       other.second.kind == group.kind && other.second.size == group.size &&
                       other.second.isHole == group.isHole;
            };
            std::size_t& allowed = left[group.kind == dimension_kinds::radius() ? 1 : 0];
            if (allowed == 0 || std::any_of(done.begin(), done.end(), isSame))
                continue;
            --allowed;
            if (const auto dimension = placer.place(group)) {
                found.push_back(*dimension);
                done.emplace_back(view.toViewer(), group);
            }
        }
    }
    return found;
}

} // namespace epura
