#pragma once

#include "core/recognition/building/floor_finding.hpp"

#include <span>

namespace epura::surveying {

/// Gives a room the name and number of the part that is its space, if they tell anything.
void nameAfterPart(Room& room, const Mesh& mesh, Index part);

/// The spaces of a floor that the file names but gives no shape.
std::vector<const UnshapedSpace*> unshapedSpacesOn(const Survey& survey,
                                                   const std::vector<FloorLevel>& levels, Index floor);

/// Pairs such spaces and nameless rooms greedily, the best suited first. A last space and a last room are a
/// pair too.
void nameAfterUnshaped(const Survey& survey, std::span<Room> rooms, std::vector<const UnshapedSpace*> spaces);

} // namespace epura::surveying
