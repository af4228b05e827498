#include "core/sheet/dimensions/dimension_strokes.hpp"

#include "core/drawing/pens.hpp"
#include "core/drawing/typeface.hpp"
#include "core/geometry/angles.hpp"
#include "core/geometry/box_grid.hpp"

namespace epura {
namespace {

constexpr double textGap = 1;

/// A direction that leans less than this is upright, so that rounding does not turn its text over.
constexpr double uprightLean = 1e-6;

} // namespace

Vec2 readingDirection(const Vec2& direction) {
    return direction.x() > uprightLean || (direction.x() > -uprightLean && direction.y() < 0)
               ? direction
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

void inkLinear(DrawnDimension& drawn, const std::string& text, const Vec2& label, const Vec2& along) {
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

void inkLeader(DrawnDimension& drawn, const Paragraph& text, const Vec2& tip, const Vec2& knee) {
    const double way = knee.x() < tip.x() ? -1 : 1;
    const auto& [lines, height] = text;
    double width = 0;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const double lift = textGap + linePitch * height * static_cast<double>(lines.size() - 1 - i);
        drawn.ink.texts.push_back(
            {lines[i], knee + Vec2(way, -lift), height, way < 0 ? Text::Right : Text::Left});
        width = std::max(width, widthOf(lines[i], height));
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
    inkLeader(drawn, {{text}, letteringHeight}, drawn.points[1], label);
}

} // namespace epura
