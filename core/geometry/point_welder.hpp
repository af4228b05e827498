#pragma once

#include "core/geometry/geometry.hpp"

#include <bit>
#include <cmath>
#include <vector>

namespace epura {

/// Spatial hashing with linear probing. Gives one number to points that lie within a radius of the first of
/// them. Coordinates must stay under about 1e18 radii.
template <int Dimension>
class PointWelder {
public:
    using Point = Eigen::Matrix<double, Dimension, 1>;

    /// Takes at most `capacity` distinct points.
    PointWelder(double radius, std::size_t capacity)
        : radius_(radius), cellsPerUnit_(1 / (cellRadii * radius)),
          slots_(std::bit_ceil(capacity + capacity / 2 + 2), noIndex) {
        points_.reserve(capacity);
    }

    /// Of several that are near, the oldest counts, so that equal points always get one number.
    Index add(const Point& point) {
        const Cell low = cellOf(point.array() - radius_);
        const Cell high = cellOf(point.array() + radius_);
        unsigned straddled = 0;
        for (int axis = 0; axis < Dimension; ++axis)
            straddled |= low[axis] != high[axis] ? 1U << axis : 0U;
        // Visits every subset of the axes along which the point's reach crosses into the next cell.
        Index oldest = noIndex;
        for (unsigned axes = straddled;; axes = (axes - 1) & straddled) {
            Cell cell = low;
            for (int axis = 0; axis < Dimension; ++axis)
                cell[axis] += (axes >> axis) & 1U;
            oldest = std::min(oldest, firstNear(point, cell));
            if (axes == 0)
                break;
        }
        if (oldest != noIndex)
            return oldest;
        EPURA_ASSERT(points_.size() + 1 < slots_.size()); // Probing ends only at a free slot.
        std::size_t slot = firstSlot(straddled == 0 ? low : cellOf(point));
        while (slots_[slot] != noIndex)
            slot = nextSlot(slot);
        points_.push_back(point);
        return slots_[slot] = static_cast<Index>(points_.size() - 1);
    }

    /// Starts to fetch the slots of a point that is soon to be added, since slots lie scattered in memory.
    /// Unless it is inlined at once, GCC finds that it has no effect and drops the call.
    [[gnu::always_inline]] void expect(const Point& point) const {
        __builtin_prefetch(&slots_[firstSlot(cellOf(point.array() - radius_))]);
        __builtin_prefetch(&slots_[firstSlot(cellOf(point.array() + radius_))]);
    }

    /// The distinct points, by number.
    std::vector<Point> takePoints() { return std::move(points_); }

private:
    using Cell = Eigen::Matrix<std::int64_t, Dimension, 1>;

    /// Wide cells make a look into a neighbour rare.
    static constexpr double cellRadii = 32;

    Index firstNear(const Point& point, const Cell& cell) const {
        std::size_t slot = firstSlot(cell);
        while (slots_[slot] != noIndex && (points_[slots_[slot]] - point).squaredNorm() > radius_ * radius_)
            slot = nextSlot(slot);
        return slots_[slot];
    }

    Cell cellOf(const Point& point) const {
        constexpr double offset = 0.381966; // Keeps round coordinates away from the cell walls.
        Cell cell;
        for (int axis = 0; axis < Dimension; ++axis) {
            const double place = point[axis] * cellsPerUnit_ + offset;
            cell[axis] = static_cast<std::int64_t>(place) - (place < 0 ? 1 : 0);
        }
        return cell;
    }

    std::size_t firstSlot(const Cell& cell) const {
        std::uint64_t hash = 0;
        for (int axis = 0; axis < Dimension; ++axis) {
            hash = (hash + static_cast<std::uint64_t>(cell[axis])) * 0x9E3779B97F4A7C15U;
            hash ^= hash >> 32U;
        }
        return hash & (slots_.size() - 1);
    }

    std::size_t nextSlot(std::size_t slot) const { return (slot + 1) & (slots_.size() - 1); }

    double radius_;
    double cellsPerUnit_;
    std::vector<Index> slots_;
    std::vector<Point> points_;
};

} // namespace epura
