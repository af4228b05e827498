#pragma once

#include "core/photo/clues.hpp"
#include "core/photo/photo_camera.hpp"

namespace epura {

/// Three square directions along which most of a picture's segments run: a "Manhattan frame".
struct SquareFrame {
    PhotoCamera camera;              ///< In the site's coordinates, and without a place.
    std::vector<GuideLine> segments; ///< Those that run along an axis, each with that axis.
    double focalSpread = 0; ///< The uncertainty that they leave in the focal length, as a share of it.
    double error = 0;       ///< In pixels: the root of the mean square of their misses.
};

/// None for a picture without such structure. `focal` is what EXIF says, if anything.
std::optional<SquareFrame> findSquareFrame(const std::vector<GuideLine>& segments, const Vec2& pictureSize,
                                           std::optional<double> focal);

} // namespace epura
