#include "core/drawing/pens.hpp"
#include "core/geometry/angles.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/sheet/dimensions/dimension_ink.hpp"
#include "core/sheet/dimensions/snaps.hpp"

namespace epura {
namespace {

void inkAngle(DrawnDimension& drawn, const std::string& text, const Vec2& label) {
    const Vec2& vertex = drawn.points[0];
    const Vec2 one = drawn.points[1] - vertex;
    const Vec2 other = drawn.points[2] - vertex;
    const Arc arc{vertex, std::max((label - vertex).norm(), 5.0), std::atan2(one.y(), one.x()),
                  std::atan2(cross(one, other), one.dot(other))};
    drawn.ink.curves = {Curve::of(arc)};
    const double way = (arc.sweep > 0) == (std::abs(arc.sweep) * arc.radius >= arrowRoom) ? 1 : -1;
    for (const bool last : {false, true}) {
        const double angle = arc.start + (last ? arc.sweep : 0);
        const Vec2 tip = arc.at(angle);
        drawn.ink.areas.push_back(
            arrowhead(tip, (tip - arc.at(angle - (last ? way : -way) * 3 / arc.radius)).normalized()));
        if ((last ? other : one).norm() < arc.radius)
            addExtensionLine(drawn.points[last ? 2 : 1], tip, drawn.ink);
    }
    drawn.linePlace = arc.at(arc.start + arc.sweep / 2);
    drawn.ink.texts = {textAlong(text, drawn.linePlace,
                                 readingDirection(quarterTurned(drawn.linePlace - vertex).normalized()))};
}

void drawAngle(DimensionDraft& draft) {
    const Vec3 one = draft.reach(1);
    const Vec3 other = draft.reach(2);
    draft.drawn.entity = DrawnDimension::Angular;
    draft.drawn.value = degrees(std::atan2(one.cross(other).norm(), one.dot(other)));
    inkAngle(draft.drawn, draft.lettering(decimalText(draft.drawn.value, 1) + "°"), draft.label);
}

} // namespace

/// Its points are the vertex and a point on each arm.
const DimensionKind* dimension_kinds::angle() {
    static constexpr DimensionKind kind{
        .name = "angle", .pointCount = 3, .draw = drawAngle, .isAttached = hasItsPoints};
    return &kind;
}

} // namespace epura
