#include "core/drawing/pens.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/box_grid.hpp"

#include <map>

namespace epura {
namespace {

/// In millimetres: a shorter one would print as a dot on the outline.
constexpr double shortestHatchLine = 0.05;

} // namespace

Layer layerFor(LineClass lineClass, const Vec2& paperSize) {
    const double wide = paperSize.maxCoeff() > 600 ? 0.7 : 0.5;
    const double narrow = wide / 2;
    Layer layer{{}, lineClass, narrow};
    switch (lineClass) {
    case LineClass::Visible:
    case LineClass::Outline:
    case LineClass::Cut:
        layer.width = wide;
        break;
    case LineClass::Hidden:
        layer.dashes = {12 * narrow, 3 * narrow};
        break;
    case LineClass::Centre:
        layer.dashes = {24 * narrow, 3 * narrow, narrow, 3 * narrow};
        break;
    case LineClass::Shadow:
        layer.opacity = 0.28;
        break;
    default:
        break;
    }
    return layer;
}

Area arrowhead(const Vec2& tip, const Vec2& direction, double length, double slenderness) {
    const Vec2 wing = length / (2 * slenderness) * quarterTurned(direction);
    return {{{tip, tip - length * direction + wing, tip - length * direction - wing}}};
}

Vec2 pageDirection(double degrees) {
    return {cosDegrees(degrees), -sinDegrees(degrees)};
}

void addHatchLines(const Region& region, const HatchPattern& pattern, Paths& lines) {
    const Vec2 along = pageDirection(pattern.degrees);
    const Vec2 across = quarterTurned(along);
    std::map<long, std::vector<double>> crossings;
    for (const Ring& ring : region) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Vec2& next = ring[(i + 1) % ring.size()];
            const double from = across.dot(ring[i]) / pattern.spacing;
            const double to = across.dot(next) / pattern.spacing;
            for (long line = std::lround(std::ceil(std::min(from, to)));
                 static_cast<double>(line) < std::max(from, to); ++line)
                crossings[line].push_back(
                    along.dot(mix(ring[i], next, (static_cast<double>(line) - from) / (to - from))));
        }
    }
    for (auto& [line, places] : crossings) {
        std::sort(places.begin(), places.end());
        const Vec2 foot = static_cast<double>(line) * pattern.spacing * across;
        for (std::size_t i = 1; i < places.size(); i += 2)
            if (places[i] - places[i - 1] > shortestHatchLine)
                lines.add({foot + places[i - 1] * along, foot + places[i] * along});
    }
}

} // namespace epura
