#include "core/sheet/assembly/balloons.hpp"

#include "core/geometry/box_grid.hpp"
#include "core/sheet/dimensions/dimension_ink.hpp"
#include "core/sheet/ink_geometry.hpp"

namespace epura {
namespace {

// In millimetres.
constexpr double balloonPitch = 2 * balloonRadius + 3;
constexpr double rowFromView = 10;
constexpr double ofSquareLeader =
    14; ///< What a level or an upright leader costs: it looks like a line of the view.

/// Of the places in the rows along a view's longer sides: with more balloons, the other sides get rows too.
constexpr double mostFilled = 0.7;

/// The rectangle that the balloons' centres lie on.
struct BalloonRows {
    Box2 box;
    std::array<bool, 2> runAlong; ///< Whether there are rows along the page's x, and along its y.
};

BalloonRows rowsAbout(const Box2& view, std::size_t count, const Box2& frame) {
    const double length = balloonPitch * static_cast<double>(count);
    int longer = 0;
    if (length <= mostFilled * 2 * view.sizes().maxCoeff(&longer)) {
        const Vec2 out = rowFromView * Vec2::Unit(1 - longer);
        return {{view.min() - out, view.max() + out}, {longer == 0, longer == 1}};
    }
    const double needed = (length - 2 * view.sizes().sum()) / 8 + balloonPitch;
    return {grown(view, std::clamp(needed, rowFromView, frame.sizes().minCoeff() / 6)), {true, true}};
}

std::vector<Vec2> slotsOf(const BalloonRows& rows) {
    std::vector<Vec2> slots;
    for (const int axis : {0, 1}) {
        // Where rows meet, the corner is left to neither.
        const double length =
            rows.box.sizes()[axis] - (rows.runAlong[0] && rows.runAlong[1] ? 1.5 * balloonPitch : 0);
        const int gaps = static_cast<int>(length / balloonPitch);
        for (int i = 0; i <= gaps && rows.runAlong[static_cast<std::size_t>(axis)]; ++i)
            for (Vec2 slot : {rows.box.min(), rows.box.max()}) {
                slot[axis] = rows.box.center()[axis] + balloonPitch * (i - gaps / 2.0);
                slots.push_back(slot);
            }
    }
    return slots;
}

double costOfLeader(const Vec2& tip, const Vec2& slot) {
    constexpr double leastSlant = 0.25;
    const Vec2 run = (slot - tip).cwiseAbs();
    return run.norm() + (run.minCoeff() < leastSlant * run.maxCoeff() ? ofSquareLeader : 0);
}

/// Exchanging the ends of two leaders that cross shortens them, so this ends.
void uncross(std::vector<Segment2>& leaders) {
    for (bool isChanged = true; std::exchange(isChanged, false);)
        for (Segment2& one : leaders)
            for (Segment2& other : leaders)
                if (crosses(one, other)) {
                    std::swap(one.to, other.to);
                    isChanged = true;
                }
}

} // namespace

Box2 withRoomForBalloons(const Box2& view, std::size_t count, const Box2& frame) {
    return count == 0 ? view : grown(rowsAbout(view, count, frame).box, balloonRadius);
}

std::vector<Balloon> placeBalloons(const PlacedView& view, const Box2& frame) {
    std::vector<Vec2> slots = slotsOf(rowsAbout(view.box, view.spots.size(), frame));
    std::vector<Segment2> leaders;
    std::vector<Vec3> tips;
    for (std::size_t i = 0; i < view.spots.size() && !slots.empty(); ++i) {
        // In floats, so that the first of equals wins whatever rounding does.
        std::tuple<float, std::size_t, std::size_t> best{HUGE_VALF, 0, 0};
        const std::vector<Vec3>& points = view.spots[i].points;
        for (std::size_t point = 0; point < points.size(); ++point)
            for (std::size_t slot = 0; slot < slots.size(); ++slot)
                best = std::min(best,
                                {static_cast<float>(costOfLeader(view.onPaper(points[point]), slots[slot])),
                                 point, slot});
        const auto [cost, point, slot] = best;
        leaders.push_back({view.onPaper(tips.emplace_back(points[point])), slots[slot]});
        slots.erase(slots.begin() + static_cast<std::ptrdiff_t>(slot));
    }
    uncross(leaders);
    std::vector<Balloon> balloons;
    for (std::size_t i = 0; i < leaders.size(); ++i) {
        const Index item = view.spots[i].item;
        Dimension mark{.kind = dimension_kinds::balloon(),
                       .view = view.spec.name,
                       .points = {tips[i]},
                       .text = std::to_string(item + 1)};
        moveLabel(mark, view, leaders[i].to);
        balloons.push_back({item, std::move(mark)});
    }
    return balloons;
}

void aimBalloon(Dimension& balloon, const PlacedView& view) {
    const auto costOf = [&](const Vec3& tip) {
        return costOfLeader(view.onPaper(tip), labelOf(balloon, view));
    };
    for (const auto& [item, points] : view.spots)
        if (std::to_string(item + 1) == balloon.text)
            balloon.points = {
                *std::min_element(points.begin(), points.end(),
                                  [&](const Vec3& a, const Vec3& b) { return costOf(a) < costOf(b); })};
}

} // namespace epura
