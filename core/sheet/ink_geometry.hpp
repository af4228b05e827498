#pragma once

#include "core/drawing/drawing.hpp"

namespace epura {

/// Of its paths and curves, and round its areas.
std::vector<Segment2> segmentsOf(const Ink& ink);
Box2 boundsOf(const Ink& ink);

bool crosses(const Segment2& one, const Segment2& other);

/// Whether a text of either touches a text or a line of the other.
bool obscure(const Ink& one, const Ink& other);

/// Whether a line comes within `gap` of a text, at any angle.
bool touches(const Segment2& line, const Text& text, double gap);

} // namespace epura
