#include "core/sheet/dimensions/dimension_strokes.hpp"

#include "core/base/text.hpp"
#include "core/drawing/pens.hpp"
#include "core/drawing/symbols.hpp"
#include "core/drawing/typeface.hpp"
#include "core/geometry/angles.hpp"
#include "core/geometry/box_grid.hpp"

namespace epura {
namespace {

constexpr double textGap = 1;

/// An ordinate whose text is moved aside by less needs no jog.
constexpr double straightLeader = 0.01;

/// A direction that leans less than this is upright, so that rounding does not turn its text over.
constexpr double uprightLean = 1e-6;

/// From a line to the baseline of text that stands on it. Parentheses and tails must clear it too.
double liftOf(const std::string& text, double height) {
    constexpr double underTails = 0.5;
    return std::max(textGap, boundsOf(Text{unstacked(text), Vec2::Zero(), height}).max().y() + underTails);
}

} // namespace

Vec2 entryInto(const Box2& box, const Vec2& from, const Vec2& within) {
    return mix(from, within, stretchWithin(box, {from, within}).value_or(Interval()).from);
}

Vec2 readingDirection(const Vec2& direction) {
    return direction.x() > uprightLean || (direction.x() > -uprightLean && direction.y() < 0)
               ? direction
               : Vec2(-direction);
}

Text textAlong(const std::string& text, const Vec2& place, const Vec2& reading) {
    return {text, place - liftOf(text, letteringHeight) * quarterTurned(reading), letteringHeight,
            Text::Middle, std::round(1e6 * degrees(std::atan2(-reading.y(), reading.x()))) / 1e6};
}

void addExtensionLine(const Vec2& point, const Vec2& foot, Ink& ink) {
    if (const Vec2 way = (foot - point).normalized(); (foot - point).norm() > 1)
        ink.paths.add({point + way, foot + 2 * way});
}

void inkLinear(DrawnDimension& drawn, const std::string& text, const Vec2& label, const Vec2& along) {
    const auto [low, high] =
        std::minmax({along.dot(drawn.points[0] - label), along.dot(drawn.points[1] - label)});
    const double half = letteredWidthOf(text, letteringHeight) / 2;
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
    addLettering(textAlong(text, label, along), drawn.ink);
}

void inkSlashed(DrawnDimension& drawn, const std::string& text, const Vec2& label, const Vec2& along,
                bool isLink) {
    constexpr double overshoot = 1.2;
    constexpr double stub = 2.5;
    constexpr double slashReach = 0.7;
    constexpr double slashWidth = 0.35;
    constexpr double textLift = 0.7;
    const Vec2 reading = readingDirection(along);
    const Vec2 down = quarterTurned(reading);
    const auto [low, high] =
        std::minmax({along.dot(drawn.points[0] - label), along.dot(drawn.points[1] - label)});
    const double width = letteredWidthOf(text, chainLettering);
    const bool beside = low > 0 || high < 0;
    drawn.ink.paths.add({label + std::min(low - overshoot, beside ? -width / 2 : 0) * along,
                         label + std::max(high + overshoot, beside ? width / 2 : 0) * along});
    const bool isTooWide = !beside && width + besideChainText > high - low;
    for (const Vec2& point : drawn.points) {
        const Vec2 foot = drawn.linePlace = label + along.dot(point - label) * along;
        const Vec2 way = (foot - point).dot(down) < 0 ? Vec2(-down) : down;
        drawn.ink.paths.add(
            {isLink || (foot - point).norm() < stub ? Vec2(foot - overshoot * way) : Vec2(point + way),
             foot + overshoot * way});
        const Vec2 slash = slashReach * (reading - down);
        const Vec2 half = slashWidth / 2 * quarterTurned(slash).normalized();
        drawn.ink.areas.push_back(
            {{{foot - slash - half, foot + slash - half, foot + slash + half, foot - slash + half}}});
    }
    Text number = textAlong(text, label, reading);
    number.height = chainLettering;
    number.place = label + (isTooWide ? overshoot + chainLettering + slashWidth : -textLift) * down;
    addLettering(number, drawn.ink);
    drawn.isSlashed = true;
}

void inkOneSided(DrawnDimension& drawn, const std::string& text, const Vec2& label, const Vec2& along,
                 std::size_t point) {
    const Vec2 inwards = along.dot(drawn.points[1 - point] - drawn.points[point]) < 0 ? Vec2(-along) : along;
    const Vec2 tip = label + along.dot(drawn.points[point] - label) * along;
    const double middle = inwards.dot(label - tip);
    const double half = letteredWidthOf(text, letteringHeight) / 2;
    drawn.linePlace = tip;
    drawn.ink.paths.add({tip + std::min(0.0, middle - half) * inwards,
                         tip + std::max(arrowRoom, middle + half + 2) * inwards});
    addExtensionLine(drawn.points[point], tip, drawn.ink);
    drawn.ink.areas = {arrowhead(tip, -inwards)};
    addLettering(textAlong(text, label, along), drawn.ink);
}

void inkLeader(DrawnDimension& drawn, const Paragraph& text, const Vec2& tip, const Vec2& knee) {
    const double way = knee.x() < tip.x() ? -1 : 1;
    const auto& [lines, height] = text;
    double width = 0;
    for (const std::string& line : lines)
        width = std::max(width, letteredWidthOf(line, height));
    drawn.linePlace = knee;
    if ((knee - tip).norm() >= 2) { // A note may point at nothing.
        drawn.ink.paths.add({tip, knee, knee + Vec2(way * (width + 1.5), 0)});
        drawn.ink.areas = {arrowhead(tip, (tip - knee).normalized())};
    }
    // One line hugs the knee, whatever font shows it. Several start one under the other.
    const bool endsAtKnee = way < 0 && lines.size() == 1;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const double lift =
            liftOf(lines.back(), height) + linePitch * height * static_cast<double>(lines.size() - 1 - i);
        addLettering({lines[i], knee + Vec2(way - (way < 0 && !endsAtKnee ? width : 0), -lift), height,
                      endsAtKnee ? Text::Right : Text::Left},
                     drawn.ink);
    }
}

void inkRound(DrawnDimension& drawn, const std::string& text, const Vec2& label) {
    const Vec2& centre = drawn.points[0];
    const Vec2 spoke = label == centre ? Vec2(1, 0) : (label - centre).normalized();
    // A leader from the far side runs through the centre, and meets an arc from within.
    constexpr double oppositeCosine = -0.9;
    const Vec2 rim = drawn.points[1] - centre;
    const bool isFromWithin =
        drawn.entity == DrawnDimension::Radial && rim.normalized().dot(spoke) < oppositeCosine;
    drawn.points[1] = centre + (isFromWithin ? -1 : 1) * rim.norm() * spoke;
    const std::vector<std::string_view> lines = split(text, '\n');
    inkLeader(drawn, {{lines.begin(), lines.end()}, letteringHeight}, drawn.points[1], label);
}

void inkOrdinate(DrawnDimension& drawn, const std::string& text, const Vec2& label, int axis,
                 const Box2& view) {
    const int across = 1 - axis;
    const Vec2& point = drawn.points[1];
    const Vec2 way = (label[across] < point[across] ? -1 : 1) * Vec2::Unit(across);
    const Vec2 unbend = label - ordinateTail * way;
    Vec2 bend = point;
    bend[across] = (way[across] < 0 ? view.min() : view.max())[across] + ordinateLead * way[across];
    if (std::abs(label[axis] - point[axis]) < straightLeader)
        drawn.ink.paths.add({point + way, label});
    else if (way.dot(unbend - bend) > 0)
        drawn.ink.paths.add({point + way, bend, unbend, label});
    else
        drawn.ink.paths.add({point + way, unbend, label});
    const Vec2 reading = readingDirection(way);
    addLettering({text, label + textGap * way + letteringHeight / 2 * quarterTurned(reading), letteringHeight,
                  reading.dot(way) > 0 ? Text::Left : Text::Right, axis == 0 ? 90.0 : 0.0},
                 drawn.ink);
    drawn.entity = DrawnDimension::Ordinate;
    drawn.degrees = axis == 0 ? 0 : 90;
    drawn.linePlace = label;
}

} // namespace epura
