#pragma once

#include "core/linework/line_options.hpp"
#include "core/linework/page_tree.hpp"
#include "core/linework/sight.hpp"
#include "core/mesh/prepared_mesh.hpp"

namespace epura {

struct Stroke {
    enum Kind : std::uint8_t { Cut, Visible, Hidden }; ///< In order of precedence.

    Segment2 segment;
    Kind kind = Visible;
};

/// Cuts every edge that the view draws into visible stretches and, if asked for, hidden ones.
std::vector<Stroke> findStrokes(const PreparedMesh& mesh, const Sight& sight, const LineOptions& options,
                                Kernel kernel, Progress& progress);

} // namespace epura
