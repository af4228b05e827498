#pragma once

#include "core/recognition/building/floor_plan.hpp"

namespace epura::surveying {

/// By floor: the spaces, and on a floor that has none or has some with no shape, what its walls enclose.
/// Lengths are the survey's, and so are the axes of Room::point.
std::vector<Room> findRooms(const Survey& survey, const Soundings& soundings,
                            const std::vector<FloorPlan>& plans);

/// For each floor, where it is open to the one below, apart from the wells of stairs. None for a floor
/// that has too many triangles to tell.
std::vector<std::optional<Region>> findVoids(const Survey& survey, const Soundings& soundings,
                                             const std::vector<FloorPlan>& plans);

} // namespace epura::surveying
