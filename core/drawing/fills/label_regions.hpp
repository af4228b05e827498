#pragma once

#include "core/drawing/fills/page_partition.hpp"
#include "core/geometry/regions.hpp"

#include <map>

namespace epura {

/// The region of each label but 0, where only the bits of `mask` count. Each border is straightened once,
/// within half the tolerance, so neighbours have the very same points along it. Rings that are thinner than
/// the tolerance are dropped.
std::map<PageLabel, Region> regionsWithin(const std::vector<LabelBorder>& borders, PageLabel mask,
                                          double tolerance);

} // namespace epura
