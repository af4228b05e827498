#pragma once

#include "core/sheet/sheet_views.hpp"

namespace epura {

/// What already lies on a sheet, so that more can keep clear of it.
class Occupancy {
public:
    explicit Occupancy(const SheetViews& sheet);

    void take(const Ink& ink);

    /// Whether its texts touch nothing, and its lines no text and no view but its own.
    bool hasRoomFor(const Ink& ink, const PlacedView& own) const;

    /// Whether a box is clear of everything, lines too.
    bool isFree(const Box2& box) const;

    /// How many of the lines that were taken a line crosses.
    int crossingsOf(const Segment2& line) const;

private:
    Box2 frame_;
    std::vector<Box2> boxes_;
    std::vector<Segment2> lines_;
};

bool crosses(const Segment2& one, const Segment2& other);

} // namespace epura
