#pragma once

#include "core/geometry/geometry.hpp"

#include <vector>

namespace epura {

/// A range of angles, anticlockwise, in radians.
struct Sweep {
    double start = 0, angle = 0;
};

/// The shortest sweep that holds these, which is the whole turn if they leave no gap wider than `slack`.
Sweep sweepOver(std::vector<Sweep> sweeps, double slack);

/// How much of a turn they cover together.
double angleCoveredBy(std::vector<Sweep> sweeps);

} // namespace epura
