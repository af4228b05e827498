#include "core/sheet/dimensions/dimension_ink.hpp"

#include "core/base/text.hpp"
#include "core/drawing/pens.hpp"
#include "core/geometry/angles.hpp"
#include "core/geometry/box_grid.hpp"

namespace epura {
namespace {

using enum DimensionKind;

constexpr double textGap = 1;
constexpr double arrowRoom = 8; ///< In less, the arrows point in from outside.

/// The same line, running so that text along it reads from the bottom or the right.
Vec2 readingDirection(const Vec2& direction) {
    return direction.x() > 1e-6 || (direction.x() > -1e-6 && direction.y() < 0) ? direction
                                                                                : Vec2(-direction);
}

Text textAlong(const std::string& text, const Vec2& place, const Vec2& reading) {
    return {text, place - textGap * quarterTurned(reading), letteringHeight, Text::Middle,
            std::round(1e6 * degrees(std::atan2(-reading.y(), reading.x()))) / 1e6};
}

void addExtensionLine(const Vec2& point, const Vec2& foot, Ink& ink) {
    if (const Vec2 way = (foot - point).normalized(); (foot - point).norm() > 1)
        ink.paths.add({point + way, foot + 2 * way});
}

void inkLinear(DrawnDimension& drawn, const std::string& text, const Vec2& label) {
    const Vec2 run = drawn.points[1] - drawn.points[0];
    Vec2 along = drawn.kind == Vertical ? Vec2(0, -1) : Vec2(1, 0);
    if (drawn.kind == Aligned && !run.isZero(1e-9))
        along = readingDirection(run.normalized());
    const auto [low, high] =
        std::minmax({along.dot(drawn.points[0] - label), along.dot(drawn.points[1] - label)});
    const double half = widthOf(text, letteringHeight) / 2;
    const double tail = high - low < arrowRoom ? 5 : 0;
    const bool beside = low > 0 || high < 0;
    drawn.ink.paths.add({label + std::min(low - tail, beside ? -half : 0) * along,
                         label + std::max(high + tail, beside ? half : 0) * along});
    for (const Vec2& point : drawn.points) {
        drawn.linePlace = label + along.dot(point - label) * along;
        addExtensionLine(point, drawn.linePlace, drawn.ink);
    }
    const Vec2 outwards = tail > 0 ? Vec2(-along) : along;
    drawn.ink.areas = {arrowhead(label + low * along, -outwards), arrowhead(label + high * along, outwards)};
    drawn.ink.texts = {textAlong(text, label, along)};
}

/// From an arrow to a knee, and on level beneath the text.
void inkLeader(DrawnDimension& drawn, const std::string& text, const Vec2& tip, const Vec2& knee) {
    const double way = knee.x() < tip.x() ? -1 : 1;
    const auto lines = split(text, '\n');
    double width = 0;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const double lift = textGap + 1.5 * letteringHeight * static_cast<double>(lines.size() - 1 - i);
        drawn.ink.texts.push_back({printable(lines[i]), knee + Vec2(way, -lift), letteringHeight,
                                   way < 0 ? Text::Right : Text::Left});
        width = std::max(width, widthOf(lines[i], letteringHeight));
    }
    drawn.linePlace = knee;
    if ((knee - tip).norm() < 2) // A note that points at nothing.
        return;
    drawn.ink.paths.add({tip, knee, knee + Vec2(way * (width + 1.5), 0)});
    drawn.ink.areas = {arrowhead(tip, (tip - knee).normalized())};
}

void inkRound(DrawnDimension& drawn, const std::string& text, const Vec2& label) {
    const Vec2& centre = drawn.points[0];
    const Vec2 spoke = label == centre ? Vec2(1, 0) : (label - centre).normalized();
    drawn.points[1] = centre + (drawn.points[1] - centre).norm() * spoke;
    inkLeader(drawn, text, drawn.points[1], label);
}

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

} // namespace

std::string Dimensioner::measure(const Dimension& dimension, DrawnDimension& drawn) const {
    // A view measures what it shows, but a pictorial foreshortens, so there the model is measured.
    const auto reach = [&](std::size_t point) -> Vec3 {
        const Vec2 flat = (drawn.points[point] - drawn.points[0]) / view_.pagePerUnit;
        return view_.isSquare ? Vec3(flat.x(), flat.y(), 0)
                              : Vec3(dimension.points[point] - dimension.points[0]);
    };
    if (drawn.kind == Angle) {
        drawn.value = degrees(std::atan2(reach(1).cross(reach(2)).norm(), reach(1).dot(reach(2))));
        return decimalText(drawn.value, 1) + "°";
    }
    const double length = drawn.kind <= Vertical ? std::abs(reach(1)[static_cast<int>(drawn.kind)])
                                                 : reach(1).norm() * (drawn.kind == Diameter ? 2 : 1);
    drawn.value = length * unitMillimetres_ / millimetresIn(format_.unit);
    return (drawn.kind == Diameter ? "Ø" : (drawn.kind == Radius ? "R" : "")) +
           format_.textOf(length * unitMillimetres_);
}

DrawnDimension Dimensioner::draw(const Dimension& dimension) const {
    DrawnDimension drawn;
    drawn.kind = !view_.isSquare && dimension.kind < Aligned ? Aligned : dimension.kind;
    for (const Vec3& point : dimension.points)
        drawn.points.push_back(view_.onPaper(point));
    drawn.factor = unitMillimetres_ / millimetresIn(format_.unit) / view_.pagePerUnit;
    drawn.decimals = format_.decimals;
    drawn.before = printable(dimension.prefix);
    drawn.after = dimension.tolerance.empty() ? "" : " " + printable(dimension.tolerance);
    drawn.showsValue = dimension.text.empty() && view_.isSquare && format_.unit != Unit::Foot;

    const Vec2 label = labelOf(dimension, view_);
    if (drawn.kind == Note) {
        inkLeader(drawn, drawn.before + dimension.text + drawn.after, drawn.points[0], label);
        return drawn;
    }
    const std::string measured = measure(dimension, drawn);
    const std::string text =
        drawn.before + (dimension.text.empty() ? measured : printable(dimension.text)) + drawn.after;
    if (drawn.kind == Angle)
        inkAngle(drawn, text, label);
    else if (drawn.kind == Diameter || drawn.kind == Radius)
        inkRound(drawn, text, label);
    else
        inkLinear(drawn, text, label);
    return drawn;
}

Dimension Dimensioner::between(DimensionKind kind, const std::vector<Vec2>& places, const Vec2& label) const {
    Dimension dimension{kind, view_.spec.name, {}};
    for (const Vec2& place : places)
        dimension.points.push_back(view_.inModel(place));
    moveLabel(dimension, view_, label);
    return dimension;
}

Vec2 labelOf(const Dimension& dimension, const PlacedView& view) {
    return view.onPaper(dimension.anchor) + dimension.offset;
}

void moveLabel(Dimension& dimension, const PlacedView& view, const Vec2& place) {
    const Vec2 within = place.cwiseMax(view.box.min()).cwiseMin(view.box.max());
    dimension.anchor = view.inModel(within);
    dimension.offset = place - within;
}

} // namespace epura
