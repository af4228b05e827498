#pragma once

#include "core/import/ifc/helper/solid.hpp"
#include "core/model/stated_building.hpp"

namespace epura::ifc {

struct DoorSwing {
    std::vector<DoorLeaf> leaves; ///< None if it slides, folds or does not say.
    bool isContradicted = false;  ///< Its handle is where its hinges are said to be, so it has no leaves.
};

/// What a door's operation type states, in the coordinates of its placement, which `body` is in too. The door
/// opens towards y, and left is as seen along y. `type` need not be given.
DoorSwing swingOf(const Value& door, const Value& type, std::vector<Solid> body, const Measures& measures);

DoorLeaf placed(const Mat4& matrix, const DoorLeaf& leaf);

} // namespace epura::ifc
