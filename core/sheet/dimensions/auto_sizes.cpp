#include "core/sheet/dimensions/auto_sizes.hpp"

#include "core/drawing/typeface.hpp"
#include "core/geometry/angles.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/geometry/tolerance.hpp"

#include <numeric>

namespace epura {
namespace {

// In millimetres on the page.
constexpr double firstRow = 8;
constexpr double rowPitch = 7.5;
constexpr double samePlace = 0.02; ///< Holes whose centres differ by less line up.
constexpr double onExtreme =
    2 * tolerance::pageMillimetres; ///< A corner this near an end of a view is at it.

constexpr std::size_t mostPositions = 5;

/// Views look along the sheet's axes, so two lanes are either parallel or square to each other.
constexpr double parallelCosine = 0.99;

/// Along a lane: the left or top end, and the right or bottom one.
enum class End { Low, High };

/// Across a lane, as the sign of the way there: above or left of the view, and below or right of it.
constexpr double nearSide = -1, farSide = 1;

/// What a set of rows beside a view states.
struct Rows {
    bool holePositions = false;
    bool overallSize = false;
};

/// One direction of one view: along the page's x, which is axis 0, or its y.
struct Lane {
    const PlacedView* view;
    int axis;
    std::vector<Vec2> corners; ///< The model's vertices, and the far points of its arcs.
    Box2 extent;

    Vec3 direction() const { return view->paperFromModel.block<1, 3>(axis, 0).normalized(); }

    /// As near to one side as can be.
    Vec2 endOf(End which, double side) const {
        const double limit = (which == End::High ? extent.max() : extent.min())[axis];
        const auto merit = [&](const Vec2& corner) {
            return std::abs(corner[axis] - limit) < onExtreme ? side * corner[1 - axis] : -HUGE_VAL;
        };
        Vec2 end = *std::max_element(corners.begin(), corners.end(),
                                     [&](const Vec2& a, const Vec2& b) { return merit(a) < merit(b); });
        end[axis] = limit;
        return end;
    }

    bool isSpannedByCircle() const {
        return std::any_of(view->rounds.begin(), view->rounds.end(), [&](const Round& round) {
            return round.isCircle() && !round.visible.empty() &&
                   std::abs(2 * round.radius - extent.sizes()[axis]) < samePlace;
        });
    }

    /// The centres of the holes that show, one for each place along the lane.
    std::vector<Vec2> holes(double side) const {
        std::vector<Vec2> centres;
        for (const Round& round : view->rounds)
            if (round.isHole && round.hasCentreMark() && !round.visible.empty() &&
                extent.contains(round.centre) && (round.centre - extent.center()).norm() > samePlace)
                centres.push_back(round.centre);
        std::sort(centres.begin(), centres.end(),
                  [&](const Vec2& a, const Vec2& b) { return a[axis] < b[axis]; });
        std::vector<Vec2> kept;
        for (const Vec2& centre : centres) {
            if (kept.empty() || centre[axis] - kept.back()[axis] > samePlace)
                kept.push_back(centre);
            else if (side * (centre - kept.back())[1 - axis] > 0)
                kept.back() = centre;
        }
        return kept.size() <= mostPositions ? kept : std::vector{kept.front(), kept.back()};
    }
};

Lane laneOf(const PlacedView& view, int axis) {
    Lane lane{&view, axis, {}, {}};
    const Surface& surface = view.geometry.prepared->surface;
    for (const Vec3& point : surface.points)
        lane.corners.push_back(view.onPaper(point + surface.origin));
    for (const Vec3& point : view.extremes)
        lane.corners.push_back(view.onPaper(point));
    // Only a true round reaches beyond its corners: other arcs just smooth a free curve.
    for (const Round& round : view.rounds)
        for (const Arc& arc : round.visible)
            for (int quarter = 0; quarter < 4; ++quarter)
                if (round.degrees > 85 && arc.spans(radians(90.0 * quarter)))
                    lane.corners.push_back(arc.at(radians(90.0 * quarter)));
    lane.extent = boundsOf(lane.corners);
    return lane;
}

/// The most holes first, and then the longest. Lanes that are equal but for rounding keep their order.
void putBestFirst(std::vector<Lane>& lanes) {
    std::vector<LaneMerit> merits;
    merits.reserve(lanes.size());
    for (const Lane& lane : lanes)
        merits.push_back({lane.holes(farSide).size(), lane.extent.sizes()[lane.axis]});
    std::vector<Lane> sorted;
    sorted.reserve(lanes.size());
    for (const std::size_t place : orderByMerit(merits))
        sorted.push_back(std::move(lanes[place]));
    lanes = std::move(sorted);
}

class SizeFinder {
public:
    SizeFinder(const SheetViews& sheet, const LengthFormat& format, Occupancy& occupancy)
        : sheet_(sheet), format_(format), occupancy_(occupancy) {
        for (const char* name : {"front", "top", "left", "right", "back", "bottom"})
            if (const PlacedView* view = sheet.find(name))
                lanes_.insert(lanes_.end(), {laneOf(*view, 0), laneOf(*view, 1)});
    }

    std::vector<Dimension> run() {
        while (!lanes_.empty()) {
            const Vec3 direction = lanes_.front().direction();
            const auto rest = std::stable_partition(lanes_.begin(), lanes_.end(), [&](const Lane& lane) {
                return std::abs(lane.direction().dot(direction)) > parallelCosine;
            });
            addAlong({lanes_.begin(), rest});
            lanes_.erase(lanes_.begin(), rest);
        }
        return std::move(found_);
    }

private:
    /// For all the lanes that show one direction of the model.
    void addAlong(std::vector<Lane> lanes) {
        bool sized = std::any_of(lanes.begin(), lanes.end(), std::mem_fn(&Lane::isSpannedByCircle));
        double whole = 0;
        for (const Lane& lane : lanes)
            whole = std::max(whole, lane.extent.sizes()[lane.axis]);
        // A section may show only a part of the model.
        std::erase_if(lanes, [&](const Lane& lane) {
            return lane.view->spec.section && lane.extent.sizes()[lane.axis] < whole - 0.5;
        });
        putBestFirst(lanes);
        sized = sized || whole < samePlace;
        for (const Lane& lane : lanes)
            if (!lane.holes(farSide).empty() && addRows(lane, {.holePositions = true, .overallSize = !sized}))
                sized = true;
        for (const Lane& lane : lanes)
            sized = sized || addRows(lane, {.overallSize = true});
    }

    Dimension sizeOf(const Lane& lane, const Vec2& from, const Vec2& to, double level, int beside) const {
        const Dimensioner dimensioner(*lane.view, format_, sheet_.context.unitMillimetres());
        const double length = std::abs((to - from)[lane.axis]);
        const double width = widthOf(dimensioner.textOf(length), letteringHeight);
        Vec2 label = (from + to) / 2;
        label[1 - lane.axis] = level;
        if (width + 2 > length)
            label[lane.axis] += beside * ((length + width) / 2 + 4.5);
        return dimensioner.between(
            lane.axis == 0 ? dimension_kinds::horizontal() : dimension_kinds::vertical(), {from, to}, label);
    }

    /// From the edge to the first hole, and on from hole to hole. One too near the last is left out.
    std::vector<Dimension> positionsOf(const Lane& lane, double side, double level) const {
        const Dimensioner dimensioner(*lane.view, format_, sheet_.context.unitMillimetres());
        std::vector<Vec2> holes = lane.holes(side);
        const bool fromHigh = lane.axis == 1; // Heights count from the bottom.
        if (fromHigh)
            std::reverse(holes.begin(), holes.end());
        std::vector<Dimension> row;
        Vec2 last = lane.endOf(fromHigh ? End::High : End::Low, side);
        for (const Vec2& hole : holes) {
            const double length = std::abs((hole - last)[lane.axis]);
            const bool fits =
                length >= std::max(8.0, widthOf(dimensioner.textOf(length), letteringHeight) + 2);
            if (!fits && (!row.empty() || length < 1.5))
                continue;
            row.push_back(sizeOf(lane, last, hole, level, fromHigh ? 1 : -1));
            last = hole;
        }
        return row;
    }

    bool addRows(const Lane& lane, const Rows& wanted) {
        const int across = 1 - lane.axis;
        for (const double skipped : {0.0, 0.5, 1.0, 2.0}) {
            for (const double side : {farSide, nearSide}) {
                const double edge = (side > 0 ? lane.view->box.max() : lane.view->box.min())[across];
                const double level = edge + side * (firstRow + skipped * rowPitch);
                std::vector<Dimension> rows =
                    wanted.holePositions ? positionsOf(lane, side, level) : std::vector<Dimension>();
                if (wanted.overallSize)
                    rows.push_back(sizeOf(lane, lane.endOf(End::Low, side), lane.endOf(End::High, side),
                                          level + (rows.empty() ? 0 : side * rowPitch),
                                          skipped == 0.5 ? -1 : 1));
                if (take(rows, *lane.view))
                    return true;
            }
        }
        return false;
    }

    /// All of them or none.
    bool take(const std::vector<Dimension>& rows, const PlacedView& view) {
        Occupancy trial = occupancy_;
        for (const Dimension& dimension : rows) {
            const Ink ink = Dimensioner(view, format_, sheet_.context.unitMillimetres()).draw(dimension).ink;
            const Box2 line = grown(Box2(ink.paths[0][0]).extend(ink.paths[0][1]), 0.8);
            if (!trial.hasRoomFor(ink, view) || !occupancy_.isFree(line))
                return false;
            trial.take(ink);
        }
        occupancy_ = std::move(trial);
        append(found_, rows);
        return true;
    }

    const SheetViews& sheet_;
    LengthFormat format_;
    Occupancy& occupancy_;
    std::vector<Lane> lanes_;
    std::vector<Dimension> found_;
};

} // namespace

std::vector<std::size_t> orderByMerit(std::vector<LaneMerit> merits) {
    // "Nearly equal" is not transitive, so no comparator may use it. Such lengths are made equal first.
    std::vector<std::size_t> order(merits.size());
    std::iota(order.begin(), order.end(), 0);
    std::vector<std::size_t> longestFirst = order;
    std::sort(longestFirst.begin(), longestFirst.end(),
              [&](std::size_t a, std::size_t b) { return merits[a].length > merits[b].length; });
    double kept = HUGE_VAL;
    for (const std::size_t lane : longestFirst) {
        kept = kept - merits[lane].length > onExtreme ? merits[lane].length : kept;
        merits[lane].length = kept;
    }
    std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
        return std::pair(merits[a].holes, merits[a].length) > std::pair(merits[b].holes, merits[b].length);
    });
    return order;
}

std::vector<Dimension> findSizes(const SheetViews& sheet, const LengthFormat& format, Occupancy& occupancy) {
    return SizeFinder(sheet, format, occupancy).run();
}

} // namespace epura
