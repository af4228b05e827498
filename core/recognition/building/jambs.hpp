#pragma once

#include "core/geometry/regions.hpp"
#include "core/recognition/building/limits.hpp"

namespace epura::surveying {

/// Rectangles from each end of a padded wall to what faces it across the width of a door. On a floor that has
/// lintels a gap without one is a passage, unless it has two jambs and is narrow.
Region bridgesBetweenJambs(const Region& padded, bool hasLintels, LimitsPassed& passed);

} // namespace epura::surveying
