#pragma once

#include "core/drawing/true_curves.hpp"
#include "core/geometry/paths.hpp"

namespace epura {

/// A stretch of a path: one straight segment, or a run of facets that has become part of a true curve.
struct TruePiece {
    TrueCurve shape;       ///< A plain segment is a line too.
    Index curve = noIndex; ///< Its number among the true curves, if it is one.
    Interval places;       ///< On its shape, in the path's direction.
    LineSource source;
    Index layer = 0, path = 0;
    std::vector<Segment2> facets{};

    Vec2 from() const { return shape.at(places.from); }
    Vec2 to() const { return shape.at(places.to); }
};

/// The pieces of several layers of paths, in order. Where a curve has moved off its facets, the lines that
/// ended on those are lengthened or shortened to end on it.
std::vector<TruePiece> truePiecesOf(std::span<const Paths> layers, TrueCurves& curves);

} // namespace epura
