#pragma once

#include "core/photo/photo_match.hpp"

#include <QString>

namespace epura {

/// A point of a photograph's clues or mask that can be dragged.
struct PhotoHandle {
    enum Kind { OfLine, OfPin, OfKnownLength, OfMask };

    Kind kind = OfLine;
    std::size_t number = 0; ///< Of its line, pin or outline.
    std::size_t corner = 0; ///< Which of that one's points it is.

    bool operator==(const PhotoHandle&) const = default;
};

/// Pins come first, and so win where handles lie on each other.
std::vector<PhotoHandle> handlesOf(const PhotoMatch& match);

/// The handle must be one of the match's.
Vec2 placeOf(const PhotoHandle& handle, const PhotoMatch& match);
void moveHandle(const PhotoHandle& handle, const Vec2& pixel, PhotoMatch& match);

/// Removes the whole line, pin, length or outline.
void removeOwnerOf(const PhotoHandle& handle, PhotoMatch& match);

/// As "Line", for "Undo Move Line".
QString nameOfOwner(const PhotoHandle& handle);

} // namespace epura
