#pragma once

#include "core/export/dxf/dxf_skeleton.hpp"

namespace epura {

DimensionStyle dxfStyleOf(const DrawnDimension& dimension, double enlargement);

/// The style that most of a drawing's dimensions have; none if it has none.
std::optional<DimensionStyle> commonestStyleOf(const Drawing& drawing, double enlargement);

/// Whether it is a diameter or a radius.
bool measuresCircle(const DrawnDimension& dimension);

/// Writes the rest of a DIMENSION entity after its block's name: all that a CAD program needs to measure and
/// draw it again. Its points, its line's place and `textMiddle` are in the file's coordinates.
void defineDimension(const DrawnDimension& dimension, const Vec2& textMiddle, const DimensionStyle& style,
                     DxfSkeleton& skeleton, DxfTags& tags);

} // namespace epura
