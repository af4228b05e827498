#pragma once

#include <cstddef>
#include <functional>

namespace epura {

/// Calls `draw(first, count)` to draw triangles or lines in the current OpenGL context.
///
/// Mesa's software renderer sorts all that it is sent into tiles before it paints, at some 200 bytes for each
/// triangle, and keeps that memory. So it gets them in portions, and may be only one portion behind.
void drawPaced(std::size_t count, const std::function<void(std::size_t first, std::size_t count)>& draw);

} // namespace epura
