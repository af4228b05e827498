#pragma once

#include "core/sheet/framing.hpp"

namespace epura {

struct Orientation {
    Eigen::Matrix3d axes;
    std::string side; ///< "left" or "right".
};

/// Of the 24 ways to stand a part square, the one whose front tells most, and whose three views tell all.
/// A turned part lies level. Where little speaks for another, it stands as the model does.
Orientation chooseOrientation(const Framer& framer, const SheetSpec& sheet);

} // namespace epura
