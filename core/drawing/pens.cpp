#include "core/drawing/pens.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/geometry/tolerance.hpp"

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

/// Greedy graph colouring: neighbours differ in direction, and then in spacing.
std::vector<HatchPattern> hatchPatternsFor(const std::vector<Region>& regions) {
    std::vector<Box2> boxes;
    double area = 0;
    double perimeter = tolerance::tiny;
    for (const Region& region : regions) {
        boxes.push_back(boundsOf(region));
        area += areaOf(region);
        perimeter += perimeterOf(region);
    }
    const double spacing = std::clamp(std::round(area / perimeter * 2) / 2, 1.5, 3.0);
    const BoxGrid grid(boxes);
    std::vector<std::size_t> kinds;
    std::vector<HatchPattern> patterns;
    for (const Box2& box : boxes) {
        std::array<int, 6> uses{};
        for (const Index other : grid.meeting(grown(box, 0.5)))
            if (other < kinds.size())
                ++uses[kinds[other]];
        kinds.push_back(static_cast<std::size_t>(std::min_element(uses.begin(), uses.end()) - uses.begin()));
        patterns.push_back(
            {kinds.back() % 2 == 0 ? 45.0 : 135.0, spacing * std::array{1.0, 0.6, 1.5}[kinds.back() / 2]});
    }
    return patterns;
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
