#include "core/sheet/dimensions/occupancy.hpp"

#include "core/drawing/typeface.hpp"
#include "core/geometry/box_grid.hpp"

namespace epura {
namespace {

/// In mm⁴, of the product of two areas: under this a line ends on another, and does not cross it.
constexpr double leastCrossing = 1e-9;

bool meets(const Segment2& line, const Box2& box) {
    Interval inside;
    for (int axis = 0; axis < 2; ++axis)
        if (!keepNonNegative(inside, line.from[axis] - box.min()[axis], line.to[axis] - box.min()[axis]) ||
            !keepNonNegative(inside, box.max()[axis] - line.from[axis], box.max()[axis] - line.to[axis]))
            return false;
    return true;
}

} // namespace

bool crosses(const Segment2& one, const Segment2& other) {
    const auto parts = [](const Segment2& line, const Segment2& ends) {
        return cross(line.to - line.from, ends.from - line.from) *
                   cross(line.to - line.from, ends.to - line.from) <
               -leastCrossing;
    };
    return parts(one, other) && parts(other, one);
}

Occupancy::Occupancy(const SheetViews& sheet)
    : frame_(grown(sheet.room.frame, -1.5)), boxes_{grown(sheet.room.taken, 1)} {
    for (const PlacedView& view : sheet.views)
        boxes_.push_back(grown(view.box, 2)); // As far as its centre lines reach.
}

void Occupancy::take(const Ink& ink) {
    for (const Text& text : ink.texts)
        boxes_.push_back(grown(boundsOf(text), 0.3));
    for (const Area& area : ink.areas)
        for (const Ring& ring : area.region)
            for (std::size_t i = 0; i < ring.size(); ++i)
                lines_.push_back({ring[i], ring[(i + 1) % ring.size()]});
    append(lines_, ink.paths.segments());
}

bool Occupancy::hasRoomFor(const Ink& ink, const PlacedView& own) const {
    const Box2 ownBox = grown(own.box, 2);
    const auto isClear = [&](const Segment2& line) {
        return frame_.contains(boxOf(line)) &&
               std::none_of(boxes_.begin(), boxes_.end(),
                            [&](const Box2& box) { return !box.isApprox(ownBox) && meets(line, box); });
    };
    const std::vector<Segment2> lines = ink.paths.segments();
    return std::all_of(ink.texts.begin(), ink.texts.end(),
                       [&](const Text& text) { return isFree(grown(boundsOf(text), 0.4)); }) &&
           std::all_of(lines.begin(), lines.end(), isClear);
}

bool Occupancy::isFree(const Box2& box) const {
    return frame_.contains(box) &&
           std::none_of(boxes_.begin(), boxes_.end(),
                        [&](const Box2& other) { return other.intersects(box); }) &&
           std::none_of(lines_.begin(), lines_.end(), [&](const Segment2& line) { return meets(line, box); });
}

int Occupancy::crossingsOf(const Segment2& line) const {
    return static_cast<int>(std::count_if(lines_.begin(), lines_.end(),
                                          [&](const Segment2& other) { return crosses(line, other); }));
}

} // namespace epura
