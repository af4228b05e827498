#pragma once

#include "core/drawing/drawing.hpp"
#include "core/model/building.hpp"
#include "core/sheet/dimensions/length_text.hpp"

namespace epura {

/// The number, name and net area of the rooms of some floors, with each floor's sum. Its top left corner is
/// at 0, and it goes on in further columns where it would be deeper than `depth`. Empty without rooms.
Ink drawRoomTable(const Building& building, const std::vector<Index>& floors, double depth,
                  double unitMillimetres, const LengthFormat& format);

/// Its storey's name, or else one that counts from the entrance, as "Ground floor".
std::string nameOfFloor(const Building& building, Index floor);

} // namespace epura
