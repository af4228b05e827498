#pragma once

#include "core/geometry/paths.hpp"
#include "core/linework/line_options.hpp"
#include "core/linework/page_tree.hpp"
#include "core/projection/view.hpp"
#include "core/recognition/part/edge_marks.hpp"

namespace epura {

/// The lines of one view, in page millimetres with y down. No stretch of the page is drawn twice.
struct Linework {
    Paths visible;
    Paths hidden;
    Paths cut;     ///< Visible lines on a section plane.
    Paths tangent; ///< Visible edges where faces meet smoothly.

    bool operator==(const Linework&) const = default;
};

/// With the marks that these options need, which are found now if they have not been.
MarkedMesh markedFor(const ModelGeometry& geometry, const LineOptions& options, Progress& progress);

/// Draws what the view's window shows onto a page that the window fills. The result is the same on any
/// number of threads and with either kernel.
Linework drawLines(const MarkedMesh& mesh, const View& view, const Vec2& pageSize, const LineOptions& options,
                   Progress& progress, Kernel kernel = fastestKernel());

} // namespace epura
