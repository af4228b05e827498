#pragma once

#include "core/drawing/drawing.hpp"

namespace epura::test {

/// A text as HarfBuzz sets it from the font's file, which is how browsers and Qt will. Only the font's size,
/// which an SVG states, is Epura's.
struct Lettering {
    double width; ///< From the pen's start to its end.
    Box2 ink;     ///< On the page.
};

Lettering letteringOf(const Text& text);

} // namespace epura::test
