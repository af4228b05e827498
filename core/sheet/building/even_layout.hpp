#pragma once

#include "core/sheet/arrangement.hpp"

namespace epura {

/// The anchors of views that stand in rows, in their order, and are spread evenly above the title block or to
/// its left. Pinned tiles stay at their pins. None if no number of columns fits.
std::optional<std::vector<Vec2>> spreadInRows(const std::vector<Tile>& tiles, const SheetRoom& room);

} // namespace epura
