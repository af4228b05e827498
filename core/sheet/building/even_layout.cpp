#include "core/sheet/building/even_layout.hpp"

#include "core/base/parallel.hpp"
#include "core/geometry/box_grid.hpp"

namespace epura {
namespace {

/// What a layout costs is how tight it is the tighter way, as a share of its room, and these.
constexpr double costOfEmptyCell = 0.15;
constexpr double costOfLeavingRightEmpty = 0.25;

/// Views in a grid. The anchors of a column line up, and so do those of a row.
class ViewGrid {
public:
    ViewGrid(const std::vector<Box2>& extents, std::size_t columns)
        : count_(extents.size()), columns_(columns) {
        bands_[0].resize(columns);
        bands_[1].resize((count_ + columns - 1) / columns);
        for (std::size_t i = 0; i < count_; ++i) {
            bands_[0][i % columns].extend(extents[i]);
            bands_[1][i / columns].extend(extents[i]);
        }
    }

    Vec2 size() const {
        Vec2 sum = Vec2::Zero();
        for (const std::size_t axis : {0U, 1U})
            for (const Box2& band : bands_[axis])
                sum[static_cast<int>(axis)] += band.sizes()[static_cast<int>(axis)];
        return sum;
    }

    std::size_t emptyCells() const { return bands_[1].size() * columns_ - count_; }

    /// With equal gaps between the bands and around them.
    std::vector<Vec2> anchorsIn(const Box2& room) const {
        std::vector<Vec2> anchors(count_);
        for (const int axis : {0, 1}) {
            const std::vector<Box2>& bands = bands_[static_cast<std::size_t>(axis)];
            const double gap = (room.sizes() - size())[axis] / static_cast<double>(bands.size() + 1);
            double start = room.min()[axis] + gap;
            for (std::size_t band = 0; band < bands.size(); ++band) {
                for (std::size_t i = 0; i < count_; ++i)
                    if ((axis == 0 ? i % columns_ : i / columns_) == band)
                        anchors[i][axis] = start - bands[band].min()[axis];
                start += bands[band].sizes()[axis] + gap;
            }
        }
        return anchors;
    }

private:
    std::size_t count_, columns_;
    std::array<std::vector<Box2>, 2> bands_; ///< Columns, and rows.
};

} // namespace

std::optional<std::vector<Vec2>> spreadInRows(const std::vector<Tile>& tiles, const SheetRoom& room) {
    std::vector<Box2> extents;
    std::vector<Vec2> pins;
    Box2 above(room.frame.min(), Vec2(room.frame.max().x(), room.taken.min().y()));
    Box2 left(room.frame.min(), Vec2(room.taken.min().x(), room.frame.max().y()));
    Box2 table;
    for (const Tile& tile : tiles) {
        if (!tile.pin) {
            extents.push_back(grown(tile.extent, room.padding.from));
            continue;
        }
        pins.push_back(*tile.pin);
        const Box2 box = tile.extent.translated(*tile.pin);
        if (table.intersects(box))
            return std::nullopt;
        // A table hangs from the top right corner, and notes stand on the title block.
        const bool isTable = box.min().y() <= room.frame.min().y();
        above.max()[isTable ? 0 : 1] = std::min(above.max()[isTable ? 0 : 1], box.min()[isTable ? 0 : 1]);
        left.max().x() = std::min(left.max().x(), box.min().x());
        table = box;
    }
    std::optional<std::vector<Vec2>> best;
    double least = HUGE_VAL;
    for (std::size_t columns = 1; columns <= extents.size(); ++columns) {
        const ViewGrid grid(extents, columns);
        for (const Box2* space : {&above, &left}) {
            const double tightness = grid.size().cwiseQuotient(space->sizes()).maxCoeff();
            const double cost = tightness + costOfEmptyCell * static_cast<double>(grid.emptyCells()) +
                                (space == &left ? costOfLeavingRightEmpty : 0);
            if (!space->isEmpty() && tightness <= 1 && cost < least) {
                least = cost;
                best = concatenate<Vec2>({grid.anchorsIn(*space), pins});
            }
        }
    }
    return best;
}

} // namespace epura
