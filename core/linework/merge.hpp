#pragma once

#include "core/linework/visibility.hpp"

namespace epura {

/// Leaves one stroke on each stretch of the page where several coincide, a visible one if there is one.
std::vector<Stroke> mergeStrokes(const std::vector<Stroke>& strokes, const Sight& sight, Kernel kernel,
                                 Progress& progress);

} // namespace epura
