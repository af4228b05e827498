#pragma once

#include "core/recognition/building/survey.hpp"

namespace epura::surveying {

/// A level face that a foot could be put on: a step or a landing.
struct Tread {
    Index body = 0;
    double height = 0;
    Region shape;
    Vec2 centre;
    /// Where it is stepped onto from the tread before it, with its length along that edge. The first has
    /// none.
    Oblong nosing{};
};

/// Treads that follow each other, from the lowest up.
using Climb = std::vector<Tread>;

/// The climbs of at least two treads among some of the bodies. No tread is in two.
std::vector<Climb> climbsOf(const Survey& survey, const std::function<bool(const Body&)>& counts);

} // namespace epura::surveying
