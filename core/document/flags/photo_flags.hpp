#pragma once

#include "core/document/flags/options.hpp"
#include "core/photo/photo_match.hpp"

namespace epura {

/// What "epura match" is told of a photograph.
Flags clueFlags();

/// --photo and --no-photo.
Flag photoFlag();

/// Whether the flags say anything that could change the camera.
bool statesClues(const Options& options);

/// Each kind of clue that is given takes the place of those that there were. Throws ParameterError.
void applyClueFlags(const Options& options, UpAxis up, PhotoMatch& match);

/// Where there is no model to say: which of y and z is upright in the picture, by the lines given.
UpAxis upAxisOfLines(const Options& options, const Vec2& pictureSize);

} // namespace epura
