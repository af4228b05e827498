#include "core/geometry/angles.hpp"
#include "core/drawing/typeface.hpp"
#include "core/sheet/placing/board.hpp"

namespace epura {
namespace {

/// In millimetres, from the vertex to the arc.
constexpr std::array arcRadii{12.0, 16.0, 20.0, 25.0, 30.0, 36.0, 43.0, 50.0, 60.0, 72.0, 85.0, 100.0};

// What an angle's place costs.
constexpr double ofArcRadius = 0.8;
constexpr double ofSecondBestCorner = 22;
constexpr double ofDegreeOverrun = 0.35; ///< Of the arc beyond its arms, where text stands beside it.
constexpr double ofTextOnView = 22;
constexpr double ofArcOverViewLine = 5;
constexpr double ofArmOverDimension = 12;
constexpr double ofAngleGrowth = 0.4;

/// Infinite if it has no room.
double costOfAngle(const Board& board, const PlacedStatement& placed) {
    const PlacedView& view = board.sheet.views[placed.view];
    const Occupancy& occupancy = board.occupancy;
    const Ink& ink = placed.drawn.ink;
    if (!occupancy.hasRoomFor(ink, view))
        return HUGE_VAL;
    const Text& text = ink.texts[0];
    const std::vector<Segment2> all = segmentsOf(ink);
    if (std::any_of(all.begin(), all.end(), [&](const Segment2& line) { return touches(line, text, 0.25); }))
        return HUGE_VAL;
    double turn = 0;
    for (const Curve& curve : ink.curves)
        turn += degrees(std::abs(curve.asArc().value_or(Arc()).sweep));
    double cost = ofDegreeOverrun * (turn - placed.drawn.value) + ofAngleGrowth * board.growthBy(placed) +
                  (view.box.intersects(boundsOf(text)) ? ofTextOnView : 0);
    for (const Segment2& chord : segmentsOf({.curves = ink.curves})) {
        if (occupancy.crossingsOf(chord, Occupancy::Measure) > 0)
            return HUGE_VAL;
        cost += ofArcOverViewLine *
                (occupancy.clutterAlong(chord) + occupancy.crossingsOf(chord, Occupancy::Extension));
    }
    for (const Segment2& arm : ink.paths.segments())
        cost += ofArmOverDimension * occupancy.crossingsOf(arm, Occupancy::Measure);
    return cost;
}

/// The label lies on one arm or the other, which tells on which side wide text stands.
PlacedStatement draftAngle(const Board& board, Index statement, std::size_t number, const Corner& corner,
                           double radius, std::size_t arm) {
    const PlacedView& view = board.sheet.views[number];
    const Vec2 vertex = view.onPaper(corner.vertex);
    radius += std::max(0.0, corner.clearance * view.pagePerUnit - arcRadii[0] / 2);
    PlacedStatement placed = board.draft(
        statement, number, dimension_kinds::angle(), {corner.vertex, corner.ends[0], corner.ends[1]},
        vertex + radius * (view.onPaper(corner.ends[arm]) - vertex).normalized());
    // One decimal is too coarse to fix the end of a long slope.
    constexpr double noiseDegrees = 0.015;
    if (const double value = placed.drawn.value; std::abs(std::remainder(value, 0.1)) > noiseDegrees) {
        placed.dimension.text = board.format.separated(decimalText(value, 2)) + "°";
        board.redraw(placed);
    }
    return placed;
}

} // namespace

void placeAngle(Board& board, Index statement) {
    std::optional<PlacedStatement> best;
    double least = HUGE_VAL;
    for (const std::size_t number : board.squareViews) {
        const PlacedView& view = board.sheet.views[number];
        for (const Corner& corner : board.definition.statements[statement].corners) {
            const Showing showing = board.sightingOf(number, corner.place).showing;
            const double size = corner.apparentSize() * view.pagePerUnit;
            if (view.cropsAway(view.onPaper(corner.vertex)))
                continue;
            for (std::size_t trial = 0; trial < 2 * arcRadii.size(); ++trial) {
                double cost = board.costOf(number, showing, size) + ofArcRadius * arcRadii[trial / 2] +
                              (corner.isSecondBest ? ofSecondBestCorner : 0);
                if (cost >= least)
                    break;
                PlacedStatement placed =
                    draftAngle(board, statement, number, corner, arcRadii[trial / 2], trial % 2);
                cost += costOfAngle(board, placed);
                if (cost < least) {
                    least = cost - sameCost;
                    placed.showing = showing;
                    placed.isCramped = size < crampedLength;
                    best = std::move(placed);
                }
            }
        }
    }
    if (best)
        board.add(std::move(*best));
}

} // namespace epura
