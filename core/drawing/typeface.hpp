#pragma once

#include "core/drawing/drawing.hpp"

namespace epura {

// Text is measured by the metrics of Liberation Sans, with its kerning. A character that it lacks counts as
// a square of the font's size, which is what Chinese, Japanese and Korean characters fill.

bool isInTypeface(char32_t character);

/// The font size that gives capitals of this height.
double fontSizeFor(double height);

/// `height` is that of a capital.
double widthOf(std::string_view text, double height);

/// Around a text at any angle: at least from its baseline to its capitals, and around all that is higher or
/// lower.
Box2 boundsOf(const Text& text);

} // namespace epura
