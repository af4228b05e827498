#pragma once

#include "core/sheet/placing/board.hpp"

namespace epura {

/// Chooses each table's view, and marks its origin and tags its holes there.
void placeHoleTables(Board& board);

/// A table of holes as it is lettered.
struct DrawnTable {
    Ink ink;
    std::vector<std::string> rows; ///< The words that tell of each hole.
};

/// With its top left corner at a place. It is set in as many columns as keep it within the frame's height.
DrawnTable drawHoleTable(const HoleTable& table, const PlacedView& view, const SheetViews& sheet,
                         const LengthFormat& format, const Vec2& corner);

} // namespace epura
