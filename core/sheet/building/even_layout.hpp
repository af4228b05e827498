#pragma once

#include "core/sheet/arrangement.hpp"

namespace epura {

/// The anchors of views that stand in rows, in one block or in two side by side, and are spread evenly around
/// the title block. `groups` has a number for each view. They are laid out in the order of those numbers, and
/// a row rather holds one group. Pinned tiles come after the views, and stay at their pins. None if nothing
/// fits.
std::optional<std::vector<Vec2>> spreadInRows(const std::vector<Tile>& tiles, const std::vector<int>& groups,
                                              const SheetRoom& room);

} // namespace epura
