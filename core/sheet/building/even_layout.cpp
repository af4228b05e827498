#include "core/sheet/building/even_layout.hpp"

#include "core/base/parallel.hpp"
#include "core/geometry/box_grid.hpp"

#include <numeric>
#include <span>

namespace epura {
namespace {

// A layout is worth the square root of its narrowest gap in millimetres, so that air counts most where there
// is little, and these.
constexpr double ampleGap = 20; ///< A wider one only breaks a tie.
constexpr double perFurtherMillimetre = 0.005;
constexpr double forSecondBlock = -0.6;
constexpr double forSplitGroup = -0.6;
constexpr double perMixedRow = -0.8;
constexpr double forRaggedRows = -0.8;

/// In the first of two blocks, which is that of the plans.
constexpr std::size_t mostInFirstBlock = 4;

struct GroupedView {
    Box2 extent; ///< About its anchor.
    int group;
    std::size_t tile;
};

using ViewRow = std::span<const GroupedView>;

/// Rows of views. The anchors of a row are level, and so are those of a column if all rows are full.
class RowBlock {
public:
    /// `keepsGroupsApart` starts a new row for each group.
    RowBlock(ViewRow views, std::size_t mostInRow, bool keepsGroupsApart) {
        for (std::size_t first = 0, end = 0; first < views.size(); first = end) {
            while (end < views.size() && end - first < mostInRow &&
                   (!keepsGroupsApart || views[end].group == views[first].group))
                ++end;
            rows_.push_back(views.subspan(first, end - first));
        }
    }

    int firstGroup() const { return rows_.front().front().group; }
    int lastGroup() const { return rows_.back().back().group; }

    double width() const {
        double widest = 0;
        for (const ViewRow& row : rows_)
            widest = std::max(widest, widthOf(extentsOf(row)));
        return widest;
    }

    double penalty() const {
        const auto mixed = std::count_if(rows_.begin(), rows_.end(), [](const ViewRow& row) {
            return row.front().group != row.back().group;
        });
        return perMixedRow * static_cast<double>(mixed) + (isGrid() ? 0 : forRaggedRows);
    }

    /// With equal gaps, and clear of the obstacles. Returns the narrowest gap, which is negative if the views
    /// do not fit.
    double spread(const Box2& space, const std::vector<Box2>& obstacles, std::vector<Vec2>& anchors) const {
        std::vector<Box2> bands;
        double height = 0;
        for (const ViewRow& row : rows_) {
            Box2& band = bands.emplace_back();
            for (const GroupedView& view : row)
                band.extend(view.extent);
            height += band.sizes().y();
        }
        const double gap = (space.sizes().y() - height) / static_cast<double>(rows_.size() + 1);
        std::vector<double> rightEnds;
        double top = space.min().y() + gap;
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            const Box2 strip(Vec2(space.min().x(), top), Vec2(space.max().x(), top + bands[row].sizes().y()));
            double& right = rightEnds.emplace_back(space.max().x());
            for (const Box2& obstacle : obstacles)
                right = obstacle.intersects(strip) ? std::min(right, obstacle.min().x()) : right;
            for (const GroupedView& view : rows_[row])
                anchors[view.tile].y() = top - bands[row].min().y();
            top = strip.max().y() + gap;
        }
        return std::min(gap, spreadAcross(space.min().x(), rightEnds, anchors));
    }

private:
    static std::vector<Box2> extentsOf(const ViewRow& row) {
        std::vector<Box2> extents;
        for (const GroupedView& view : row)
            extents.push_back(view.extent);
        return extents;
    }

    static double widthOf(const std::vector<Box2>& extents) {
        return std::accumulate(extents.begin(), extents.end(), 0.0,
                               [](double sum, const Box2& extent) { return sum + extent.sizes().x(); });
    }

    bool isGrid() const {
        return std::all_of(rows_.begin(), rows_.end(),
                           [&](const ViewRow& row) { return row.size() == rows_[0].size(); });
    }

    double spreadAcross(double left, const std::vector<double>& rightEnds, std::vector<Vec2>& anchors) const {
        std::vector<Box2> columns(isGrid() ? rows_[0].size() : 0);
        for (const ViewRow& row : rows_)
            for (std::size_t i = 0; i < columns.size(); ++i)
                columns[i].extend(row[i].extent);
        const double narrowest = *std::min_element(rightEnds.begin(), rightEnds.end());
        const bool linesUp = !columns.empty() && widthOf(columns) <= narrowest - left;
        double least = HUGE_VAL;
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            const std::vector<Box2> cells = linesUp ? columns : extentsOf(rows_[row]);
            const double gap = ((linesUp ? narrowest : rightEnds[row]) - left - widthOf(cells)) /
                               static_cast<double>(cells.size() + 1);
            double start = left + gap;
            for (std::size_t i = 0; i < cells.size(); ++i) {
                anchors[rows_[row][i].tile].x() = start - cells[i].min().x();
                start += cells[i].sizes().x() + gap;
            }
            least = std::min(least, gap);
        }
        return least;
    }

    std::vector<ViewRow> rows_;
};

std::vector<RowBlock> blocksOf(ViewRow views) {
    std::vector<RowBlock> blocks;
    for (std::size_t mostInRow = 1; mostInRow <= views.size(); ++mostInRow) {
        blocks.emplace_back(views, mostInRow, true);
        if (views.front().group != views.back().group)
            blocks.emplace_back(views, mostInRow, false);
    }
    return blocks;
}

/// Tries layouts, and keeps the best.
class LayoutSearch {
public:
    LayoutSearch(std::vector<Vec2> anchors, const SheetRoom& room, std::vector<Box2> obstacles)
        : anchors_(std::move(anchors)), frame_(room.frame), obstacles_(std::move(obstacles)) {}

    void tryBlock(const RowBlock& block) { judge(spreadWithin(block, frame_), block.penalty()); }

    void tryBlocks(const RowBlock& first, const RowBlock& second) {
        const double spare = frame_.sizes().x() - first.width() - second.width();
        if (spare < 0)
            return;
        // The second block may have to end at a table.
        for (const double share : {0.5, 0.15}) {
            Box2 left = frame_;
            Box2 right = frame_;
            left.max().x() = right.min().x() = frame_.min().x() + first.width() + share * spare;
            judge(std::min(spreadWithin(first, left), spreadWithin(second, right)),
                  forSecondBlock + (first.lastGroup() == second.firstGroup() ? forSplitGroup : 0) +
                      first.penalty() + second.penalty());
        }
    }

    std::optional<std::vector<Vec2>> best;

private:
    /// The block may reach down beside an obstacle, or keep clear of it altogether.
    double spreadWithin(const RowBlock& block, const Box2& space) {
        std::vector<Box2> spaces{space};
        for (const Box2& obstacle : obstacles_) {
            for (Box2 less : std::vector(spaces)) {
                if (!obstacle.intersects(less))
                    continue;
                if (obstacle.min().y() > frame_.min().y())
                    less.max().y() = obstacle.min().y() - tolerance;
                else
                    less.min().y() = obstacle.max().y() + tolerance;
                spaces.push_back(less);
            }
        }
        Box2 widest = space;
        double most = -HUGE_VAL;
        for (const Box2& trial : spaces) {
            if (const double gap = block.spread(trial, obstacles_, anchors_); gap > most) {
                most = gap;
                widest = trial;
            }
        }
        return block.spread(widest, obstacles_, anchors_);
    }

    void judge(double gap, double penalty) {
        const double worth = std::sqrt(std::clamp(gap, 0.0, ampleGap)) + perFurtherMillimetre * gap + penalty;
        if (gap >= 0 && worth > worth_) {
            worth_ = worth;
            best = anchors_;
        }
    }

    static constexpr double tolerance = 0.01; ///< In millimetres: boxes that touch count as meeting.

    std::vector<Vec2> anchors_;
    Box2 frame_;
    std::vector<Box2> obstacles_;
    double worth_ = -HUGE_VAL;
};

} // namespace

std::optional<std::vector<Vec2>> spreadInRows(const std::vector<Tile>& tiles, const std::vector<int>& groups,
                                              const SheetRoom& room) {
    std::vector<GroupedView> views;
    std::vector<Vec2> anchors;
    std::vector<Box2> obstacles{room.taken};
    for (const Tile& tile : tiles) {
        if (tile.pin) {
            const Box2 box = tile.extent.translated(*tile.pin);
            if (obstacles.size() > 1 && obstacles.back().intersects(box))
                return std::nullopt;
            obstacles.push_back(box);
        } else {
            views.push_back({grown(tile.extent, room.padding.from), groups[anchors.size()], anchors.size()});
        }
        anchors.push_back(tile.pin.value_or(Vec2::Zero()));
    }
    std::stable_sort(views.begin(), views.end(),
                     [](const auto& a, const auto& b) { return a.group < b.group; });

    LayoutSearch search(std::move(anchors), room, std::move(obstacles));
    for (const RowBlock& block : blocksOf(views))
        search.tryBlock(block);
    // One group alone stays in one block, where its order is plain.
    for (std::size_t split = 1;
         split < views.size() && split <= mostInFirstBlock && views.front().group != views.back().group;
         ++split) {
        const std::vector<RowBlock> seconds = blocksOf(ViewRow(views).subspan(split));
        for (const RowBlock& first : blocksOf(ViewRow(views).first(split)))
            for (const RowBlock& second : seconds)
                search.tryBlocks(first, second);
    }
    return search.best;
}

} // namespace epura
