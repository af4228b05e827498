#pragma once

#include "core/drawing/drawing.hpp"

namespace epura {

/// A whole SVG file in millimetres, with an Inkscape layer for each view and each class of line.
std::string toSvg(const Drawing& drawing);

} // namespace epura
