#pragma once

#include "core/section/cut_loops.hpp"

namespace epura {

struct CutFace {
    Index part;
    Region region; ///< Tidy.
};

/// What a plane cuts, in the plane's coordinates.
struct CutFaces {
    std::vector<CutFace> faces; ///< One for each part; none overlaps another.
    Region whole;               ///< Their union.
    std::vector<Segment2> open; ///< Cut lines outside it, which bound no material.
};

/// Decides which loops bound material, which holes, and which only a room. `mesh` is the whole model.
CutFaces findCutFaces(Loops loops, const CutGaps& gaps, const Mesh& mesh, const PlaneFrame& plane);

void addSides(const Region& region, std::vector<Segment2>& sides);

} // namespace epura
