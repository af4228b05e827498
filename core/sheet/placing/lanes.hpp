#pragma once

#include "core/sheet/placing/board.hpp"

namespace epura {

// In millimetres, from a view to its first row of dimensions, and on to each next one.
inline constexpr double firstRow = 8.5;
inline constexpr double rowPitch = 7;
inline constexpr int mostRows = 9;

/// A span as one lane would have it.
struct LaneEntry {
    Index statement;
    Span span;
    std::array<Vec3, 2> points; ///< Those of its two places that lie nearest to the lane.
    std::array<double, 2> at;   ///< Their places along it, on the page.
    Showing showing;

    double length() const { return std::abs(at[1] - at[0]); }
};

/// The strip along one side of a view.
struct Lane {
    std::size_t view;
    int axis;                ///< Of the page, that it measures along.
    double side;             ///< -1 above or left of the view, and 1 below or right of it.
    double start = firstRow; ///< Further out where a cutting line ends, or an arrow stands.
    std::vector<LaneEntry> rows{}, ordinates{}; ///< That are yet to be drawn.

    /// The point this far along it, and this far out from a view's box.
    Vec2 pointAt(const Box2& box, double along, double out) const {
        Vec2 point;
        point[axis] = along;
        point[1 - axis] = (side < 0 ? box.min() : box.max())[1 - axis] + side * out;
        return point;
    }
};

/// Short ones inside long ones, each in the first row that has room.
void layRows(Board& board, const Lane& lane);

/// With a zero at their datum, and their texts spread as little as keeps them apart.
void layOrdinates(Board& board, const Lane& lane);

/// Whether a lane's ordinates can be spread without long jogs.
bool canSpread(const std::vector<LaneEntry>& ordinates);

/// The places nearest to some that are in order, with at least `pitch` from each to the next.
std::vector<double> spreadOut(const std::vector<double>& wished, double pitch);

} // namespace epura
