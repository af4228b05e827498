#pragma once

#include "core/drawing/drawing.hpp"

namespace epura {

/// A whole DXF file of version 2007, in millimetres with y up, and everything in model space. Every length
/// is multiplied by `enlargement`, so that a view that was laid out to scale can be written full size.
std::string toDxf(const Drawing& drawing, double enlargement = 1);

} // namespace epura
