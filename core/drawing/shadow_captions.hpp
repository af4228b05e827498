#pragma once

#include "core/drawing/drawing.hpp"

namespace epura {

/// The shadow of one hour.
struct HourShadow {
    Region region; ///< Tidy.
    std::string caption;
};

/// Each shadow's caption, in the widest place that it alone covers, and clear of the others' captions.
std::vector<Text> captionsOfShadows(const std::vector<HourShadow>& shadows);

} // namespace epura
