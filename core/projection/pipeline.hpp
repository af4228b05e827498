#pragma once

#include "core/projection/view.hpp"

namespace epura {

/// What follows the normalisation: "cube" to OpenGL's clip space, "clip", "divide", "flatten" and
/// "viewport". Clipping and dividing are no matrices, and hold the identity. The viewport is x, y,
/// width and height, with y up as in OpenGL.
std::vector<Stage> deviceStages(const Vec4& viewport);

/// One sentence on what a stage does. "world" names the start.
std::string_view purposeOf(std::string_view stage);

struct TracedPoint {
    std::string_view stage;
    Vec4 point;
    bool clipped; ///< By now, for lying outside the view volume.
};

/// A point in the world, and after each stage of the normalisation and of the device. The trace of a
/// point that is not before the eye ends with the clipping, since dividing would fold it into the picture.
std::vector<TracedPoint> trace(const View& view, const Vec4& viewport, const Vec3& point);

} // namespace epura
