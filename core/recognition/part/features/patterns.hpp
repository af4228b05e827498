#pragma once

#include "core/recognition/part/features/holes.hpp"

namespace epura {

/// Like holes, evenly spaced in one plane.
struct Pattern {
    enum Kind { Circle, Row, Grid };

    Kind kind = Row;
    std::vector<Index> holes;   ///< Round the circle, along the row, or row by row.
    Vec3 origin = Vec3::Zero(); ///< A circle's centre, and otherwise the first hole's mouth.
    double diameter = 0;        ///< Of a circle.
    Vec3 step = Vec3::Zero(), rowStep = Vec3::Zero();
    std::size_t columns = 0; ///< How many holes a row has.
};

std::string_view nameOf(Pattern::Kind kind);

/// Each hole is in one pattern at most. Four on a square are a circle only about the axis of something round.
std::vector<Pattern> findPatterns(const std::vector<Hole>& holes, const std::vector<Coaxial>& coaxials);

} // namespace epura
