#pragma once

#include "core/drawing/drawing.hpp"

namespace epura {

/// The symbols of hole call-outs. The typeface lacks them, so they are drawn as strokes.
namespace symbols {
inline constexpr std::string_view counterbore = "⌴", countersink = "⌵", depth = "↧";
}

/// Adds a line of level text, with those symbols as strokes between its words.
void addLettering(const Text& line, Ink& ink);

/// With a word for each symbol, for programs that letter a text themselves.
std::string withSymbolsSpelled(std::string text);

} // namespace epura
