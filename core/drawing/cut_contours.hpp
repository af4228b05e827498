#pragma once

#include "core/drawing/drawing.hpp"
#include "core/drawing/page_layout.hpp"
#include "core/section/model_geometry.hpp"

namespace epura {

/// What a laser or a router is to follow.
struct CutContours {
    /// Hairlines, as curves in the order of cutting: each contour once, and before any that surrounds it.
    Layer layer;
    std::vector<std::string> warnings;
};

/// The contours of the cut faces where the view faces a section, and otherwise those that go right through
/// the model. The file's own lines come first. The view must be parallel.
CutContours traceCutContours(const ModelGeometry& geometry, const PageLayout& layout,
                             const LineOptions& lines, bool asArcs, Progress& progress);

} // namespace epura
