#pragma once

#include "core/sheet/arrangement.hpp"

namespace epura {

/// Gives the tiles that are not pinned cells in rows, in their order, with the number of columns that fits
/// and suits the frame's proportions best. They stay as they are if none fits.
void layInRows(std::vector<Tile>& tiles, const SheetRoom& room);

} // namespace epura
