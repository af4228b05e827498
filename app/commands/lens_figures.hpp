#pragma once

#include "app/commands/json.hpp"
#include "core/projection/view.hpp"
#include "core/still/still_settings.hpp"

namespace epura {

/// What `explain` says of a lens, in millimetres.
struct LensFigures {
    double focalLength, backFocalLength, fNumber;
    double pupilDiameter;
    double pupilPosition; ///< Behind the first vertex.
    double filmDistance;  ///< Behind the last, at the stated focus or else at infinity.
    std::size_t ghosts;
};

/// None for a pinhole, and for a thin lens that has no f-number or no perspective.
std::optional<LensFigures> lensFiguresOf(const StillSettings& settings, const View& view,
                                         double unitMillimetres);

Json lensAsJson(const LensFigures& lens);
std::string lensAsText(const LensFigures& lens);

} // namespace epura
