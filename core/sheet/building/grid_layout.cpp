#include "core/sheet/building/grid_layout.hpp"

namespace epura {

void layInRows(std::vector<Tile>& tiles, const SheetRoom& room) {
    const int count = static_cast<int>(
        std::count_if(tiles.begin(), tiles.end(), [](const Tile& tile) { return !tile.pin; }));
    std::vector<Tile> best = tiles;
    double least = HUGE_VAL;
    for (int columns = 1; columns <= count; ++columns) {
        const int rows = (count + columns - 1) / columns;
        Eigen::VectorXd widths = Eigen::VectorXd::Zero(columns);
        Eigen::VectorXd depths = Eigen::VectorXd::Zero(rows);
        int number = 0;
        for (Tile& tile : tiles) {
            if (tile.pin)
                continue;
            const Eigen::Vector2i cell(number % columns, number / columns);
            ++number;
            tile.cell = cell;
            widths[cell.x()] = std::max(widths[cell.x()], tile.extent.sizes().x());
            depths[cell.y()] = std::max(depths[cell.y()], tile.extent.sizes().y());
        }
        // How tight it is the tighter way, and a little for each cell that stays empty.
        constexpr double perEmptyCell = 0.1;
        const double tightness =
            Vec2(widths.sum(), depths.sum()).cwiseQuotient(room.frame.sizes()).maxCoeff() +
            perEmptyCell * (rows * columns - count);
        if (tightness < least && canArrange(tiles, room)) {
            least = tightness;
            best = tiles;
        }
    }
    tiles = std::move(best);
}

} // namespace epura
