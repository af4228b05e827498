#pragma once

#include "core/recognition/part/features/holes.hpp"

namespace epura {

/// A straight slot with round ends.
struct Slot {
    double width;
    std::array<Vec3, 2> centres; ///< Of its ends, at its mouth.
    Vec3 direction;              ///< Inwards.
    double depth;
    bool through;
    Index part;
    std::vector<Index> faces; ///< Its ends, and then its sides.
};

/// A flat floor with walls: all round it for a pocket, and on some sides only for a step.
struct Recess {
    bool isPocket;
    Index floor;
    Vec3 centre;    ///< Of the floor.
    Vec3 direction; ///< Inwards.
    Vec3 lengthwise;
    double length, width, depth; ///< From wall to wall, and from the highest wall's top.
    Index part;
};

std::vector<Slot> findSlots(const Faces& faces);

/// The floors of holes and slots are left to them.
std::vector<Recess> findRecesses(const Faces& faces, const std::vector<Hole>& holes,
                                 const std::vector<Slot>& slots);

} // namespace epura
