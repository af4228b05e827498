#pragma once

#include "core/sheet/placing/occupancy.hpp"

namespace epura {

/// The user's own, and the entries that the title block has no cell for, broken into lines no wider than the
/// title block.
std::vector<GeneralNote> ownNotesOf(const SheetSpec& sheet);

/// Those, then a definition's, and last the one that leaves the rest to the model, unless the sheet is
/// complete.
std::vector<GeneralNote> notesOf(const SheetSpec& sheet, const Definition& definition, bool isComplete);

Vec2 sizeOfNotes(const std::vector<GeneralNote>& notes, double height);

/// The lowest free box of this size.
std::optional<Box2> findRoomForNotes(const Vec2& size, const Box2& frame, const Occupancy& occupancy);

/// One under the other, with the last at the bottom left of a box.
Ink drawNotes(const std::vector<GeneralNote>& notes, const Box2& box, double height);

} // namespace epura
