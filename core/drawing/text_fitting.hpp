#pragma once

#include "core/drawing/drawing.hpp"

namespace epura {

/// From one baseline to the next, in heights of a capital.
inline constexpr double linePitch = 1.5;

/// In millimetres: ISO 3098's smallest lettering.
inline constexpr double smallestLettering = 1.8;

/// Text that is broken into lines, with nothing left out.
struct Paragraph {
    std::vector<std::string> lines;
    double height; ///< Of a capital.
};

/// The largest lettering, up to `height`, at which all of a text fits a box. Lines break at line feeds and
/// blanks, and within a word only where the lettering would otherwise be under the smallest.
Paragraph fitText(std::string_view text, double height, const Vec2& box);

/// Moves each text that crosses the page's edge back onto it, and shrinks one that is longer than the page.
void keepTextOnPage(Drawing& drawing);

} // namespace epura
