#include "core/sheet/placing/occupancy.hpp"

#include "core/drawing/typeface.hpp"

namespace epura {
namespace {

// In millimetres.
constexpr double textToLine = 0.6;
constexpr double textToText = 0.9;
constexpr double centreLineReach = 2; ///< Beyond a view's box.

bool meets(const Segment2& line, const Box2& box) {
    return stretchWithin(box, line).has_value();
}

/// Nothing is put within a pictorial, so its lines do not count.
std::vector<Segment2> withLinesOf(const SheetViews& sheet, std::vector<Segment2> lines) {
    for (const PlacedView& view : sheet.views)
        for (const Layer& layer : view.traced.layers)
            if (view.isSquare && view.sightings && layer.lineClass >= LineClass::Hatch)
                append(lines, segmentsOf(layer));
    return lines;
}

std::vector<Box2> boxesOf(const std::vector<Segment2>& lines) {
    std::vector<Box2> boxes(lines.size());
    std::transform(lines.begin(), lines.end(), boxes.begin(),
                   [](const Segment2& line) { return boxOf(line); });
    return boxes;
}

} // namespace

Occupancy::Occupancy(const SheetViews& sheet, std::vector<Segment2> more)
    : frame_(grown(sheet.room.frame, -1.5)), firstView_(sheet.views.data()),
      drawn_(withLinesOf(sheet, std::move(more))), drawnGrid_(boxesOf(drawn_)) {
    for (const PlacedView& view : sheet.views)
        blocks_.push_back(grown(view.box, centreLineReach));
    for (const Box2& block : concatenate<Box2>({{sheet.room.taken, sheet.notesBox}, sheet.tableBoxes}))
        if (!block.isEmpty())
            blocks_.push_back(grown(block, 1));
}

void Occupancy::take(const Ink& ink, Role role) {
    for (const Text& text : ink.texts)
        texts_.push_back({boundsOf(text), text});
    for (const Segment2& line : segmentsOf(ink))
        lines_.push_back({boxOf(line), line, role});
}

void Occupancy::take(const DrawnDimension& dimension) {
    const DrawnDimension::Entity entity = dimension.entity;
    const bool isLinear = entity == DrawnDimension::Rotated || entity == DrawnDimension::Aligned;
    const std::size_t first = lines_.size();
    take(dimension.ink, isLinear || entity == DrawnDimension::Angular ? Measure : Leader);
    // Paths come first. All of an angle's are extension lines, all but the first of a linear dimension's, and
    // the first piece of an ordinate's.
    std::size_t extensions = isLinear || entity == DrawnDimension::Angular ? dimension.ink.paths.size() : 0;
    extensions += entity == DrawnDimension::Ordinate ? 1 : 0;
    for (std::size_t i = isLinear ? 1 : 0; i < extensions; ++i)
        lines_[first + i].role = Extension;
}

bool Occupancy::hasRoomFor(const Text& text, const PlacedView& own) const {
    const Box2 bounds = boundsOf(text);
    const Box2 near = grown(bounds, textToLine);
    const Box2* ownBlock = &blocks_[static_cast<std::size_t>(&own - firstView_)];
    if (!frame_.contains(near) ||
        std::any_of(blocks_.begin(), blocks_.end(),
                    [&](const Box2& block) { return &block != ownBlock && block.intersects(near); }) ||
        std::any_of(texts_.begin(), texts_.end(),
                    [apart = grown(bounds, textToText)](const TakenText& other) {
                        return other.bounds.intersects(apart);
                    }) ||
        std::any_of(lines_.begin(), lines_.end(), [&](const TakenLine& other) {
            return other.bounds.intersects(near) && touches(other.line, text, textToLine);
        }))
        return false;
    const std::vector<Index> lines = drawnGrid_.meeting(near);
    return std::none_of(lines.begin(), lines.end(),
                        [&](Index line) { return touches(drawn_[line], text, textToLine); });
}

bool Occupancy::hasRoomFor(const Segment2& line, const PlacedView& own) const {
    const Box2 near = grown(boxOf(line), textToLine);
    const Box2* ownBlock = &blocks_[static_cast<std::size_t>(&own - firstView_)];
    return frame_.contains(boxOf(line)) &&
           std::none_of(blocks_.begin(), blocks_.end(),
                        [&](const Box2& block) { return &block != ownBlock && meets(line, block); }) &&
           std::none_of(texts_.begin(), texts_.end(), [&](const TakenText& other) {
               return other.bounds.intersects(near) && touches(line, other.text, textToLine);
           });
}

bool Occupancy::hasRoomFor(const Ink& ink, const PlacedView& own) const {
    if (!std::all_of(ink.texts.begin(), ink.texts.end(),
                     [&](const Text& text) { return hasRoomFor(text, own); }))
        return false;
    const std::vector<Segment2> lines = segmentsOf(ink);
    return std::all_of(lines.begin(), lines.end(),
                       [&](const Segment2& line) { return hasRoomFor(line, own); });
}

bool Occupancy::isBetweenViews(const Box2& box) const {
    return frame_.contains(box) && std::none_of(blocks_.begin(), blocks_.end(),
                                                [&](const Box2& block) { return block.intersects(box); });
}

bool Occupancy::hasTextIn(const Box2& box) const {
    return std::any_of(texts_.begin(), texts_.end(),
                       [&](const TakenText& other) { return other.bounds.intersects(box); });
}

bool Occupancy::isFree(const Box2& box, Role least) const {
    return isBetweenViews(box) && !hasTextIn(box) &&
           std::none_of(lines_.begin(), lines_.end(), [&](const TakenLine& other) {
               return other.role >= least && other.bounds.intersects(box) && meets(other.line, box);
           });
}

int Occupancy::crossingsOf(const Segment2& line, Role least) const {
    return static_cast<int>(
        std::count_if(lines_.begin(), lines_.end(), [&, box = boxOf(line)](const TakenLine& other) {
            return other.role >= least && other.bounds.intersects(box) && crosses(line, other.line);
        }));
}

int Occupancy::clutterAlong(const Segment2& line) const {
    const std::vector<Index> near = drawnGrid_.meeting(boxOf(line));
    return static_cast<int>(
        std::count_if(near.begin(), near.end(), [&](Index other) { return crosses(line, drawn_[other]); }));
}

void Occupancy::rollBack(const Mark& to) {
    texts_.erase(texts_.begin() + static_cast<std::ptrdiff_t>(to.texts), texts_.end());
    lines_.erase(lines_.begin() + static_cast<std::ptrdiff_t>(to.lines), lines_.end());
}

} // namespace epura
