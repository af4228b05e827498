#pragma once

#include "core/base/progress.hpp"
#include "core/model/part_layout.hpp"

#include <memory>

namespace epura {

/// With its parts hidden and exploded, and without its spaces; the mesh itself if that changes nothing. Parts
/// keep their numbers.
std::shared_ptr<const Mesh> laidOut(std::shared_ptr<const Mesh> mesh, const PartLayout& layout,
                                    Progress& progress);

} // namespace epura
