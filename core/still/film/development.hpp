#pragma once

#include "core/base/progress.hpp"
#include "core/still/film/film.hpp"
#include "core/still/film/metering.hpp"
#include "core/still/still_settings.hpp"

#include <span>

namespace epura {

/// A traced picture, with all that is needed to develop it.
struct Negative {
    Film film;
    Metering metering{};
    double degreesPerPixel = 1;
    bool isCutOut = false; ///< Otherwise it is opaque.
};

/// What to tell the user of a picture that is black all over, or else null.
const char* remarkOnDarkness(const Negative& negative);

/// With at most so many pixels to a side.
Negative reduced(const Negative& negative, int longestSide);

/// In cd/m²: what the eye has adapted to.
double adaptationOf(const Metering& metering, const Development& development);

/// In cd/m²: what a camera shows as middle grey, with its correction.
double middleGreyOf(const Metering& metering, const Development& development);

/// The light after the eye's glare. Only the adaptation of `development` matters.
Negative onRetina(const Negative& negative, const Development& development, Progress& progress);

/// Exposes and balances a negative, and compresses its highlights. For the eye, it is the one on the retina.
/// Fills `rgba` with sRGB and straight alpha, four bytes to the pixel.
void develop(const Negative& negative, const Development& development, std::span<std::uint8_t> rgba);

} // namespace epura
