#pragma once

#include "core/geometry/geometry.hpp"

#include <optional>
#include <vector>

namespace epura {

/// A view to find a place for.
struct Tile {
    Box2 extent; ///< About its anchor.
    /// Column and row. The anchors of a column line up, and so do those of a row. Others go where they can.
    std::optional<Eigen::Vector2i> cell;
};

struct SheetRoom {
    Box2 frame;
    Box2 taken; ///< By the title block.
};

/// Whether the tiles fit with just enough room between them for their overall dimensions.
bool canArrange(const std::vector<Tile>& tiles, const SheetRoom& room);

/// The anchors of tiles that fit, spread over the room.
std::vector<Vec2> arrange(const std::vector<Tile>& tiles, const SheetRoom& room);

} // namespace epura
