#pragma once

#include "core/drawing/drawing.hpp"

namespace epura {

/// A see-through layer of a view, such as its shadows, as opaque areas that look the same: mixed with the
/// white of the paper, and with each fill that they fall on.
Layer madeOpaque(const Layer& layer, const DrawnView& view, const Vec2& paperSize);

} // namespace epura
