#pragma once

#include "core/linework/facing.hpp"
#include "core/linework/page_tree.hpp"

namespace epura {

/// Fits the surface's tree to the page, around the triangles that can hide something.
PageTree fitOccluders(const Surface& surface, const ViewVolume& volume, const std::vector<Facing>& facings,
                      Kernel kernel);

} // namespace epura
