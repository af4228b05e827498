#include "core/sheet/building/overall_sizes.hpp"

#include "core/drawing/typeface.hpp"
#include "core/geometry/tolerance.hpp"

#include <numeric>

namespace epura {
namespace {

// In millimetres on the page.
constexpr std::array sizeRows{8.0, 11.75, 15.5, 23.0};
constexpr double onExtreme =
    2 * tolerance::pageMillimetres; ///< A corner this near an end of a view is at it.
constexpr double leastSize = 0.02;
constexpr double cutShort = 0.5; ///< A section that falls short by more shows only a part of the model.

/// Views look along the sheet's axes, so two directions are either parallel or square to each other.
constexpr double parallelCosine = 0.99;

/// One direction of one view: along the page's x, which is axis 0, or its y.
struct Reach {
    const PlacedView* view;
    int axis;
    std::vector<Vec2> corners; ///< The model's vertices.
    Box2 extent;

    Vec3 direction() const { return view->pageAxis(axis); }
    double length() const { return extent.sizes()[axis]; }
    double lengthAt(double scale) const { return length() * scale / view->scale; }

    /// The corner at one of its limits that is nearest to one side.
    Vec2 endAt(double limit, double side) const {
        const auto merit = [&](const Vec2& corner) {
            return std::abs(corner[axis] - limit) < onExtreme ? side * corner[1 - axis] : -HUGE_VAL;
        };
        Vec2 end = *std::max_element(corners.begin(), corners.end(),
                                     [&](const Vec2& a, const Vec2& b) { return merit(a) < merit(b); });
        end[axis] = limit;
        return end;
    }
};

Reach reachOf(const PlacedView& view, int axis) {
    Reach reach{&view, axis, {}, {}};
    const Surface& surface = view.geometry.prepared->surface;
    for (const Vec3& point : surface.points)
        reach.corners.push_back(view.onPaper(point + surface.origin));
    for (const Vec3& point : view.extremes)
        reach.corners.push_back(view.onPaper(point));
    reach.extent = boundsOf(reach.corners);
    return reach;
}

/// In the first row that has room: below or right of the view, or else above or left of it.
std::optional<Dimension> overallSizeOf(const Reach& reach, const Dimensioner& dimensioner,
                                       Occupancy& occupancy) {
    const int axis = reach.axis;
    const double width = widthOf(dimensioner.textOf(reach.length()), letteringHeight);
    for (const double row : sizeRows) {
        for (const double side : {1.0, -1.0}) {
            const Vec2 from = reach.endAt(reach.extent.min()[axis], side);
            const Vec2 to = reach.endAt(reach.extent.max()[axis], side);
            Vec2 label = (from + to) / 2;
            label[1 - axis] =
                (side > 0 ? reach.view->box.max() : reach.view->box.min())[1 - axis] + side * row;
            if (width + 2 > reach.length())
                label[axis] += (row == sizeRows[1] ? -1 : 1) * ((reach.length() + width) / 2 + 4.5);
            const Dimension dimension = dimensioner.between(lengthKindAlong(axis), {from, to}, label);
            const DrawnDimension drawn = dimensioner.draw(dimension);
            if (occupancy.hasRoomFor(drawn.ink, *reach.view) &&
                occupancy.isFree(grown(Box2(drawn.ink.paths[0][0]).extend(drawn.ink.paths[0][1]), 0.8))) {
                occupancy.take(drawn);
                return dimension;
            }
        }
    }
    return std::nullopt;
}

} // namespace

std::vector<std::size_t> longestFirst(std::vector<double> lengths) {
    // "Nearly equal" is not transitive, so no comparator may use it. Such lengths are made equal first.
    std::vector<std::size_t> order(lengths.size());
    std::iota(order.begin(), order.end(), 0);
    const auto isLonger = [&](std::size_t a, std::size_t b) { return lengths[a] > lengths[b]; };
    std::vector<std::size_t> exactly = order;
    std::sort(exactly.begin(), exactly.end(), isLonger);
    double kept = HUGE_VAL;
    for (const std::size_t place : exactly) {
        kept = kept - lengths[place] > onExtreme ? lengths[place] : kept;
        lengths[place] = kept;
    }
    std::stable_sort(order.begin(), order.end(), isLonger);
    return order;
}

std::vector<Dimension> findOverallSizes(const SheetViews& sheet, const LengthFormat& format,
                                        Occupancy& occupancy) {
    std::vector<Reach> reaches;
    for (const char* name : {"front", "top", "left", "right", "back", "bottom"})
        if (const PlacedView* view = sheet.find(name);
            view != nullptr && !view->exploded && !view->spec.window)
            reaches.insert(reaches.end(), {reachOf(*view, 0), reachOf(*view, 1)});
    std::vector<Dimension> found;
    while (!reaches.empty()) {
        const Vec3 direction = reaches.front().direction();
        const auto rest = std::stable_partition(reaches.begin(), reaches.end(), [&](const Reach& reach) {
            return std::abs(reach.direction().dot(direction)) > parallelCosine;
        });
        std::vector<double> lengths;
        std::transform(reaches.begin(), rest, std::back_inserter(lengths),
                       [&](const Reach& reach) { return reach.lengthAt(sheet.scale); });
        const double whole = *std::max_element(lengths.begin(), lengths.end());
        for (const std::size_t place : longestFirst(lengths)) {
            const Reach& reach = reaches[place];
            if (whole < leastSize ||
                (reach.view->spec.section && reach.lengthAt(sheet.scale) < whole - cutShort))
                continue;
            if (const auto size =
                    overallSizeOf(reach, {*reach.view, format, sheet.context.unitMillimetres()}, occupancy)) {
                found.push_back(*size);
                break;
            }
        }
        reaches.erase(reaches.begin(), rest);
    }
    return found;
}

} // namespace epura
