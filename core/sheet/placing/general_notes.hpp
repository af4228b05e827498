#pragma once

#include "core/sheet/placing/occupancy.hpp"

namespace epura {

/// Those of a definition, and last the one that leaves the rest to the model, unless the sheet is complete.
std::vector<GeneralNote> notesOf(const Definition& definition, bool isComplete);

Vec2 sizeOfNotes(const std::vector<GeneralNote>& notes, double height);

/// The lowest free box of this size.
std::optional<Box2> findRoomForNotes(const Vec2& size, const Box2& frame, const Occupancy& occupancy);

/// One under the other, with the last at the bottom left of a box.
Ink drawNotes(const std::vector<GeneralNote>& notes, const Box2& box, double height);

} // namespace epura
