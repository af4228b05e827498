#pragma once

#include "core/sheet/sheet_views.hpp"

namespace epura {

/// In page millimetres: places that lie nearer are one, since no pen could tell them apart.
inline constexpr double onSnap = 0.01;

struct Snap {
    enum Kind { Centre, End, Middle };

    Vec2 place;
    Kind kind;
};

/// The ends, midpoints and centres of a view's lines. The far points of a circle count as ends.
std::vector<Snap> snapsOf(const PlacedView& view);

std::optional<Snap> snapNear(const std::vector<Snap>& snaps, const Vec2& place, double reach);
std::optional<Arc> arcNear(const PlacedView& view, const Vec2& place, double reach);

/// The point of the model that a place on the paper shows: on the nearest edge there, if there is one.
Vec3 modelPointAt(const PlacedView& view, const Vec2& place);

/// Whether the view still has a snap or a vertex at each of a dimension's points.
bool hasItsPoints(const Dimension& dimension, const PlacedView& view, const std::vector<Snap>& snaps);

/// Whether it still has the arc that a dimension's centre and rim point give.
bool hasItsCircle(const Dimension& dimension, const PlacedView& view, const std::vector<Snap>& snaps);

} // namespace epura
