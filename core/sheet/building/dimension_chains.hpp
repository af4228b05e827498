#pragma once

#include "core/sheet/dimensions/dimension_ink.hpp"

namespace epura {

// In millimetres, from a view's lines.
inline constexpr double firstChain = 6;
inline constexpr double chainPitch = 7;

/// How far the chains of a plan reach from a side, at most. Those below and on the left hold the overall
/// sizes.
inline constexpr double reachOfChains(bool withOverallSize) {
    return firstChain + (withOverallSize ? 2 : 1) * chainPitch;
}

/// Up to three chains outside each side of a floor plan: openings, walls, and the overall size. Each link has
/// its automatic name in `replaces`.
std::vector<Dimension> chainsOfPlan(const PlacedView& plan, const Dimensioner& dimensioner);

/// To the right of a section, its floors' heights and its whole height. An elevation has only the height over
/// the ground.
std::vector<Dimension> chainsOfLevelView(const PlacedView& view, const Dimensioner& dimensioner);

} // namespace epura
