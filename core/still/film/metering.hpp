#pragma once

#include "core/still/rgb.hpp"

#include <span>

namespace epura {

/// Means over the paths through one patch of a picture.
struct MeterReading {
    Rgb light = Rgb::Zero();     ///< All of it, but for the lamps and the sun's disc themselves.
    Rgb reflected = Rgb::Zero(); ///< The part of that which comes from faces.
    Rgb albedo = Rgb::Zero();    ///< Of those faces, times the share of the patch that they cover.
    Rgb emitted = Rgb::Zero();   ///< What comes straight from lamps.
    float modelShare = 0;        ///< That the model covers, and not the ground or the sky.
    float enclosedShare = 0;     ///< The part of that whose paths meet the model again.
};

/// What a light meter says of a picture.
struct Metering {
    float white = 1;              ///< In cd/m²: a white matt face in the picture's prevailing light.
    float adaptation = 1;         ///< In cd/m²: the geometric mean of the picture, to which an eye adapts.
    Rgb illuminant = Rgb::Ones(); ///< The colour of that light, with a luminance of 1.
};

/// It meters the light that falls on the faces, as a photographer's incident-light meter does. So white
/// things come out white and dark things dark, and a red wall is not taken for red light.
Metering meter(std::span<const MeterReading> patches);

/// The exposure value, for ISO 100, that shows this luminance as middle grey.
inline double ev100Of(double luminance) {
    constexpr double meterCalibration = 12.5;
    return std::log2(luminance * 100 / meterCalibration);
}

} // namespace epura
