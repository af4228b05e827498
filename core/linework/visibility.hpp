#pragma once

#include "core/linework/line_options.hpp"
#include "core/linework/page_tree.hpp"
#include "core/linework/view_volume.hpp"
#include "core/recognition/part/edge_marks.hpp"

namespace epura {

struct Stroke {
    enum Kind : std::uint8_t { Cut, Visible, Tangent, Hidden };

    Segment2 segment;
    Kind kind = Visible;
    LineSource source{};
};

/// Cuts every edge that the view draws into visible stretches and, if asked for, hidden ones.
std::vector<Stroke> findStrokes(const MarkedMesh& marked, const ViewVolume& volume,
                                const LineOptions& options, Kernel kernel, Progress& progress);

} // namespace epura
