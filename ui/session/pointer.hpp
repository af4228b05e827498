#pragma once

#include "core/display/measurement.hpp"

namespace epura {

/// The name of the tool that is in hand when no other is, in the panes and on the sheet.
inline constexpr std::string_view selectTool = "select";

/// What the user is pointing at. It is neither saved nor undone.
struct Pointer {
    std::string_view tool = selectTool; ///< Its name.
    std::optional<Pick> hover;
    std::vector<Pick> picks; ///< The tool's, so far.

    bool isSelecting() const { return tool == selectTool; }
    bool operator==(const Pointer&) const = default;
};

struct KeptMeasurement {
    Measurement measurement;
    double explode; ///< Its points hold only while the parts lie as far apart as when it was taken.
};

/// What the panes mark on the model itself.
struct Highlights {
    std::vector<Index> parts;                           ///< Those selected, in order.
    std::shared_ptr<const std::vector<Segment3>> edges; ///< Those that are open or not manifold.

    bool operator==(const Highlights&) const = default;
};

} // namespace epura
