#pragma once

#include "core/geometry/geometry.hpp"

#include <numbers>

namespace epura {

/// Linear light, or a share of it, in the primaries of sRGB. As light its luminance is in cd/m².
using Rgb = Eigen::Array3f;

/// Light times its coverage, and the coverage.
using Rgba = Eigen::Array4f;

inline constexpr float pi = std::numbers::pi_v<float>;

/// The shares of luminance, by Rec. 709.
inline constexpr float luminanceOfRed = 0.2126F, luminanceOfGreen = 0.7152F, luminanceOfBlue = 0.0722F;

inline float luminanceOf(const Rgb& light) {
    return luminanceOfRed * light[0] + luminanceOfGreen * light[1] + luminanceOfBlue * light[2];
}

inline Rgba withAlpha(const Rgb& light, float alpha) {
    return {light[0], light[1], light[2], alpha};
}

/// Of a CIE chromaticity, with a luminance of 1.
inline Rgb rgbOfChromaticity(double x, double y) {
    const Eigen::Matrix3d rgbFromXyz{
        {3.2406, -1.5372, -0.4986}, {-0.9689, 1.8758, 0.0415}, {0.0557, -0.2040, 1.0570}};
    return (rgbFromXyz * Vec3(x / y, 1, (1 - x - y) / y)).cwiseMax(0).cast<float>();
}

/// In nanometres: the wavelengths that stand for red, green and blue where light interferes.
inline const Rgb wavelengths(610, 550, 465);

} // namespace epura
