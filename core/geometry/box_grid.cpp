#include "core/geometry/box_grid.hpp"

#include "core/base/distinct.hpp"
#include "core/geometry/tolerance.hpp"

#include <algorithm>

namespace epura {

template <class Visit>
void BoxGrid::forEachCell(const Box2& box, const Visit& visit) const {
    const auto cellOf = [&](const Vec2& point) -> Eigen::Array2i {
        return ((point - bounds_.min()).array() / bounds_.sizes().array().max(tolerance::tiny) * across_)
            .max(0)
            .min(across_ - 1)
            .cast<int>();
    };
    const Eigen::Array2i low = cellOf(box.min());
    const Eigen::Array2i high = cellOf(box.max());
    for (int row = low.y(); row <= high.y(); ++row)
        for (int column = low.x(); column <= high.x(); ++column)
            visit(static_cast<std::size_t>(row) * static_cast<std::size_t>(across_) +
                  static_cast<std::size_t>(column));
}

BoxGrid::BoxGrid(std::vector<Box2> boxes) : boxes_(std::move(boxes)) {
    for (const Box2& box : boxes_)
        bounds_.extend(box);
    // Large boxes make the grid coarser, so that each lies in a few cells on average.
    const auto count = static_cast<double>(boxes_.size());
    double covered = tolerance::tiny;
    for (const Box2& box : boxes_)
        covered +=
            box.isEmpty() ? 0 : box.volume() / std::max(bounds_.volume(), tolerance::tiny * tolerance::tiny);
    across_ = static_cast<int>(std::clamp(std::sqrt(std::min(count, 8 * count / covered)), 1.0, 256.0));
    cells_.resize(static_cast<std::size_t>(across_) * static_cast<std::size_t>(across_));
    for (Index i = 0; i < boxes_.size(); ++i)
        if (!boxes_[i].isEmpty())
            forEachCell(boxes_[i], [&](std::size_t cell) { cells_[cell].push_back(i); });
}

std::vector<Index> BoxGrid::meeting(const Box2& box) const {
    std::vector<Index> found;
    if (bounds_.isEmpty() || box.isEmpty() || !bounds_.intersects(box))
        return found;
    forEachCell(box, [&](std::size_t cell) {
        for (const Index i : cells_[cell])
            if (boxes_[i].intersects(box))
                found.push_back(i);
    });
    sortAndDropRepeats(found);
    return found;
}

} // namespace epura
