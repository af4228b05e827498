#pragma once

#include "core/projection/sun.hpp"

#include <string_view>

namespace epura {

/// What a camera has noted of a photograph. Whatever is missing or makes no sense is left out.
struct Exif {
    int orientation = 1;                    ///< From 1 to 8.
    std::optional<double> equivalentLens{}; ///< In millimetres on a frame of 36 × 24.
    std::optional<SunClock> clock{};        ///< Where and when it was taken, if both are known.
    bool isZoneGuessed = false;      ///< Whether the clock's offset from UTC follows from the longitude.
    std::optional<double> bearing{}; ///< In which the camera looked: degrees clockwise from north.
};

/// `tiff` is PictureFile::exif.
Exif parseExif(std::string_view tiff);

/// Takes a place in a picture as it is stored to that in the upright one. `stored` is the first one's size.
Eigen::Affine2d uprightFromStored(int orientation, const Vec2& stored);

} // namespace epura
