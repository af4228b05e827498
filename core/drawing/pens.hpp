#pragma once

#include "core/drawing/drawing.hpp"

namespace epura {

/// In millimetres. Lasers' drivers cut a line of up to 0.001 inch, and engrave a wider one.
inline constexpr double hairline = 0.02;

/// An empty layer with the width and pattern that ISO 128 gives its class on paper of this size.
Layer layerFor(LineClass lineClass, const Vec2& paperSize);

/// A filled arrowhead. `direction` is of unit length, and `slenderness` is its length over its width.
Area arrowhead(const Vec2& tip, const Vec2& direction, double length = 3, double slenderness = 3);

/// The unit vector on the page, whose y is down, at an angle that is anticlockwise as seen.
Vec2 pageDirection(double degrees);

/// One for each of the cut faces of a view, on the paper, such that neighbours can be told apart.
std::vector<HatchPattern> hatchPatternsFor(const std::vector<Region>& regions);

/// Adds the lines of a hatch over a tidy region, by scan conversion with the even-odd rule.
void addHatchLines(const Region& region, const HatchPattern& pattern, Paths& lines);

} // namespace epura
