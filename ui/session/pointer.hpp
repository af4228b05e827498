#pragma once

#include "core/display/picker.hpp"

namespace epura {

/// What a click in a pane does.
enum class Tool {
    Select,
    Distance,
    Angle,
    Diameter,
    Calibrate,
    StandCamera,
    Walk,
    SquareToWall,
    SectionByFace
};

/// What the user is pointing at. It is neither saved nor undone.
struct Pointer {
    Tool tool = Tool::Select;
    std::optional<Pick> hover;
    std::vector<Pick> picks; ///< The tool's, so far.

    bool operator==(const Pointer&) const = default;
};

/// What the panes mark on the model itself.
struct Highlights {
    std::vector<Index> parts;                           ///< Those selected, in order.
    std::shared_ptr<const std::vector<Segment3>> edges; ///< Those that are open or not manifold.

    bool operator==(const Highlights&) const = default;
};

} // namespace epura
