#include "core/sheet/dimensions/dimension_ink.hpp"

#include "core/base/text.hpp"

namespace epura {

DimensionDraft::DimensionDraft(const Dimension& stated, const PlacedView& view, const LengthFormat& format,
                               double unitMillimetres)
    : dimension(stated), label(labelOf(stated, view)), view_(view), format_(format),
      unitMillimetres_(unitMillimetres) {
    EPURA_ASSERT(dimension.points.size() == dimension.kind->pointCount);
    for (const Vec3& point : dimension.points)
        drawn.points.push_back(view_.onPaper(point));
    drawn.factor = unitMillimetres_ / millimetresIn(format_.unit) / view_.pagePerUnit;
    drawn.decimals = format_.decimals;
    drawn.keepsZeros = format_.unit == Unit::Metre;
    drawn.before = printable(dimension.prefix);
    drawn.after = dimension.tolerance.empty() ? "" : " " + printable(dimension.tolerance);
    bool isFirst = true;
    for (const std::string_view line : split(dimension.remark, '\n'))
        drawn.after += (std::exchange(isFirst, false) ? "" : "\n") + printable(line);
    drawn.showsValue = dimension.text.empty() && view_.isSquare && format_.unit != Unit::Foot;
}

Vec3 DimensionDraft::reach(std::size_t point) const {
    const Vec2 flat = (drawn.points[point] - drawn.points[0]) / view_.pagePerUnit;
    return isTrueToScale() ? Vec3(flat.x(), flat.y(), 0)
                           : Vec3(dimension.points[point] - dimension.points[0]);
}

std::string DimensionDraft::stateLength(double length, const std::string& symbol) {
    drawn.value = length * unitMillimetres_ / millimetresIn(format_.unit);
    return lettering(symbol + format_.textOf(length * unitMillimetres_));
}

std::string DimensionDraft::lettering(const std::string& measurement) {
    return drawn.words = drawn.before + (dimension.text.empty() ? measurement : printable(dimension.text)) +
                         drawn.after;
}

DrawnDimension Dimensioner::draw(const Dimension& dimension) const {
    DimensionDraft draft(dimension, view_, format_, unitMillimetres_);
    dimension.kind->draw(draft);
    return std::move(draft.drawn);
}

Dimension Dimensioner::between(const DimensionKind* kind, const std::vector<Vec2>& places,
                               const Vec2& label) const {
    Dimension dimension{kind, view_.spec.name, {}};
    for (const Vec2& place : places)
        dimension.points.push_back(view_.inModel(place));
    moveLabel(dimension, view_, label);
    return dimension;
}

Vec2 labelOf(const Dimension& dimension, const PlacedView& view) {
    // The anchor was set within the view. It stays there when the model shrinks or moves away from it.
    return view.onPaper(dimension.anchor).cwiseMax(view.box.min()).cwiseMin(view.box.max()) +
           dimension.offset;
}

void moveLabel(Dimension& dimension, const PlacedView& view, const Vec2& place) {
    const Vec2 within = place.cwiseMax(view.box.min()).cwiseMin(view.box.max());
    dimension.anchor = view.inModel(within);
    dimension.offset = place - within;
}

} // namespace epura
