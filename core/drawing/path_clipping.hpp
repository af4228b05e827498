#pragma once

#include "core/geometry/paths.hpp"
#include "core/geometry/regions.hpp"

namespace epura {

// What is left of the paths is chained again, within the tolerance, and keeps its sources.

/// The circle touches the y axis, so its radius is its centre's x.
Paths pathsWithinCircle(const Paths& paths, const Vec2& centre, double tolerance);

/// The window is convex, and may run either way.
Paths pathsWithinWindow(const Paths& paths, const Ring& window, double tolerance);

} // namespace epura
