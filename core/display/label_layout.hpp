#pragma once

#include "core/geometry/geometry.hpp"

#include <optional>
#include <vector>

namespace epura {

/// Labels to be placed, and what is in their way. All is in pixels, with y down.
struct LabelProblem {
    struct Label {
        Vec2 anchor, size;
        bool isCaption = false; ///< It may stand on its anchor.
        /// From the anchor to its middle in the last frame. It stays there unless it gains much by moving.
        std::optional<Vec2> lastOffset{};
    };

    /// The convex hull of some points.
    struct Area {
        std::vector<Vec2> points;
        double detour; ///< How much further a label goes to keep off it; infinite if none may cover it.
    };

    Box2 room;
    std::vector<Label> labels; ///< The first have the first choice.
    std::vector<Vec2> dots{};
    std::vector<Area> areas{};
};

struct LabelPlace {
    Box2 box;
    std::optional<Segment2> leader; ///< From the anchor, unless the label is right beside it.
};

/// One for each label; none for a label that finds no room. No label leaves the room, or covers another, a
/// dot or another's anchor.
std::vector<std::optional<LabelPlace>> layOutLabels(const LabelProblem& problem);

} // namespace epura
