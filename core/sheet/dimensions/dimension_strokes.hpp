#pragma once

#include "core/drawing/text_fitting.hpp"

namespace epura {

// The strokes that the kinds of dimension share, after ISO 129-1. Lengths are page millimetres.

inline constexpr double letteringHeight = 3.5;
inline constexpr double arrowRoom = 8; ///< In less, the arrows point in from outside.

inline constexpr double frameHeight = 2 * letteringHeight; ///< Of a datum's box, and of a tolerance frame.

/// Where a line to a place within a box enters that.
Vec2 entryInto(const Box2& box, const Vec2& from, const Vec2& within);

/// The same line, running so that text along it reads from the bottom or the right.
Vec2 readingDirection(const Vec2& direction);

/// Just above a line that runs through `place`.
Text textAlong(const std::string& text, const Vec2& place, const Vec2& reading);

/// From just off `point` to just beyond `foot`.
void addExtensionLine(const Vec2& point, const Vec2& foot, Ink& ink);

/// A dimension line through `label` that runs `along` a unit vector, with its arrows and extension lines.
void inkLinear(DrawnDimension& drawn, const std::string& text, const Vec2& label, const Vec2& along);

/// The same from one of its two points alone. The line runs towards the other, to just beyond the text.
void inkOneSided(DrawnDimension& drawn, const std::string& text, const Vec2& label, const Vec2& along,
                 std::size_t point);

/// From an arrow to a knee, and on level beneath the text.
void inkLeader(DrawnDimension& drawn, const Paragraph& text, const Vec2& tip, const Vec2& knee);

/// A leader that points at a circle's centre, and ends on its rim.
void inkRound(DrawnDimension& drawn, const std::string& text, const Vec2& label);

/// An ordinate's leader runs straight for this far beyond its view, and again before its text.
inline constexpr double ordinateLead = 3;
inline constexpr double ordinateTail = 1.5;

/// A leader from the second point to `label`, with a jog outside the view, and its text beyond. It measures
/// along the page's `axis`.
void inkOrdinate(DrawnDimension& drawn, const std::string& text, const Vec2& label, int axis,
                 const Box2& view);

// Of a building's dimensions, in millimetres.
inline constexpr double chainLettering = 2;
inline constexpr double besideChainText = 0.8; ///< What a number needs of its line, besides its own width.

/// As inkLinear, but as architects do: with slashes, and on the line's other side a number that is too wide
/// for it. The extension lines of a link of a chain are only stubs.
void inkSlashed(DrawnDimension& drawn, const std::string& text, const Vec2& label, const Vec2& along,
                bool isLink);

} // namespace epura
