#pragma once

#include "core/still/rgb.hpp"

namespace epura {

// Models of natural light. Altitudes are in degrees, and directions are unit vectors with z up.

/// In lux, on a face that looks straight at a sun above the horizon, through clear air.
Rgb sunIlluminance(double altitude);

/// In lux, on level ground, from a clear sky alone as the sun gets low and sets. By day it is an upper limit.
double duskIlluminance(double altitude);

/// The clear sky of Preetham, Shirley and Smits, "A Practical Analytic Model for Daylight" (1999).
class PreethamSky {
public:
    /// The model ends at sunset, so a lower sun is taken to be on the horizon.
    explicit PreethamSky(const Vec3& toSun);

    Rgb luminance(const Vec3& way) const;

private:
    /// Perez's distribution, for the luminance and the two chromaticities.
    Eigen::Array3d distribution(double zenithCosine, double sunCosine) const;

    Vec3 toSun_;
    Eigen::Array3d scale_;
};

/// The look of the sky after sunset, in no unit: deep blue, with an afterglow over the sun. It is drawn by
/// eye, and is no published model.
Rgb twilightSky(const Vec3& way, const Vec3& toSun);

} // namespace epura
