#pragma once

#include "core/geometry/line_source.hpp"
#include "core/section/cut_loops.hpp"

namespace epura {

struct CutFace {
    Index part;
    Region region; ///< Tidy.
};

/// What a plane cuts, in the plane's coordinates.
struct CutFaces {
    std::vector<CutFace> faces;        ///< One for each part; none overlaps another.
    Region whole;                      ///< Their union.
    std::vector<SourcedSegment2> open; ///< Cut lines outside it, which bound no material.
    std::vector<CutFace> unfilled{};   ///< Of a building: closed and outlined, but no part of `whole`.
};

/// Decides which loops bound material, which holes, and which only a room. `mesh` is the whole model.
CutFaces findCutFaces(Loops loops, const CutGaps& gaps, const Mesh& mesh, const PlaneFrame& plane);

void addSides(const Region& region, std::vector<Segment2>& sides);

/// The same, as the cut lines of a part.
void addCutSides(const Region& region, Index part, std::vector<SourcedSegment2>& sides);

} // namespace epura
