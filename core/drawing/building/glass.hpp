#pragma once

#include "core/model/mesh.hpp"

namespace epura {

/// With the edges of its glass in place of the panes, which then hide nothing. A pane that `viewer` sees
/// edge-on stays, so that it can still be cut. The mesh itself if it has no glass.
std::shared_ptr<const Mesh> withGlassAsLines(const std::shared_ptr<const Mesh>& mesh, const Vec4& viewer);

} // namespace epura
