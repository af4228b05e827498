#pragma once

#include "core/drawing/drawing.hpp"

namespace epura {

/// Whether any text has a character that Epura's own typeface lacks.
bool needsOtherFonts(std::span<const Drawing> pages);

/// One warning that names the characters which no installed font has, or none. If needsOtherFonts, there must
/// be a QGuiApplication.
std::vector<std::string> warningsOfMissingGlyphs(std::span<const Drawing> pages);

} // namespace epura
