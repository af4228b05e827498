#pragma once

#include "core/linework/visibility.hpp"

namespace epura {

/// Leaves one stroke on each stretch of the page where several coincide, in the order of Stroke::Kind.
std::vector<Stroke> mergeStrokes(const std::vector<Stroke>& strokes, const ViewVolume& volume, Kernel kernel,
                                 Progress& progress);

/// The stretches of `segments` that do not run along any of `over`. `Own` is Segment2 or SourcedSegment2.
template <class Own>
std::vector<Own> withoutOverlaps(const std::vector<Own>& segments, const std::vector<Segment2>& over,
                                 double tolerance);

} // namespace epura
