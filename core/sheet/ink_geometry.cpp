#include "core/sheet/ink_geometry.hpp"

#include "core/drawing/typeface.hpp"
#include "core/geometry/angles.hpp"
#include "core/geometry/box_grid.hpp"

#include <algorithm>

namespace epura {

namespace {

/// In mm⁴, of the product of two areas: under this a line ends on another, and does not cross it.
constexpr double leastCrossing = 1e-9;

void addChords(const Curve& curve, std::vector<Segment2>& lines) {
    constexpr double furthestOff = 0.1;
    for (std::size_t piece = 0; piece < curve.bulges.size(); ++piece) {
        if (curve.bulges[piece] == 0) {
            lines.push_back({curve.points[piece], curve.points[piece + 1]});
            continue;
        }
        const Arc arc = curve.arcOf(piece);
        const int count =
            1 + static_cast<int>(std::abs(arc.sweep) * std::sqrt(arc.radius / (8 * furthestOff)));
        for (int i = 0; i < count; ++i)
            lines.push_back(
                {arc.at(arc.start + arc.sweep * i / count), arc.at(arc.start + arc.sweep * (i + 1) / count)});
    }
}

} // namespace

bool crosses(const Segment2& one, const Segment2& other) {
    const auto parts = [](const Segment2& line, const Segment2& ends) {
        return cross(line.to - line.from, ends.from - line.from) *
                   cross(line.to - line.from, ends.to - line.from) <
               -leastCrossing;
    };
    return parts(one, other) && parts(other, one);
}

bool touches(const Segment2& line, const Text& text, double gap) {
    Text level = text;
    level.degrees = 0;
    const Eigen::Rotation2Dd back(radians(text.degrees));
    return stretchWithin(grown(boundsOf(level), gap), {text.place + back * (line.from - text.place),
                                                       text.place + back * (line.to - text.place)})
        .has_value();
}

bool obscure(const Ink& one, const Ink& other) {
    const auto hasTextUnder = [](const Ink& lettered, const Ink& over) {
        const std::vector<Segment2> lines = segmentsOf(over);
        return std::any_of(lettered.texts.begin(), lettered.texts.end(), [&](const Text& text) {
            return std::any_of(lines.begin(), lines.end(),
                               [&](const Segment2& line) { return touches(line, text, 0); }) ||
                   std::any_of(over.texts.begin(), over.texts.end(), [&](const Text& another) {
                       return boundsOf(another).intersects(boundsOf(text));
                   });
        });
    };
    return hasTextUnder(one, other) || hasTextUnder(other, one);
}

std::vector<Segment2> segmentsOf(const Ink& ink) {
    std::vector<Segment2> lines = ink.paths.segments();
    for (const Curve& curve : ink.curves)
        addChords(curve, lines);
    for (const Area& area : ink.areas)
        for (const Ring& ring : area.region)
            for (std::size_t i = 0; i < ring.size(); ++i)
                lines.push_back({ring[i], ring[(i + 1) % ring.size()]});
    return lines;
}

Box2 boundsOf(const Ink& ink) {
    Box2 bounds;
    for (const Segment2& line : segmentsOf(ink))
        bounds.extend(boxOf(line));
    for (const Text& text : ink.texts)
        bounds.extend(boundsOf(text));
    return bounds;
}

} // namespace epura
