#pragma once

#include "core/import/ifc/helper/solid.hpp"

#include <optional>

namespace epura::ifc {

/// What a door's body shows. Its x runs along the wall, its y through it and its z up.
struct DoorGeometry {
    Box3 bounds;
    double back = 0, front = 0; ///< The least and the greatest y of its frame, without handles.
    std::vector<Box3> panels;   ///< In the order of x. None if they are one solid with the frame.
    std::optional<double>
        handle; ///< The x of what stands proud of it at hand height, if that is all to one side.
};

/// `metre` is in the body's unit.
DoorGeometry geometryOfDoor(const std::vector<Solid>& body, double metre);

} // namespace epura::ifc
