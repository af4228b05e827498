#include "core/sheet/dimensions/dimension_ink.hpp"

#include "core/base/text.hpp"
#include "core/drawing/symbols.hpp"
#include "core/sheet/dimensions/snaps.hpp"
#include "core/sheet/dimensions/tolerance_text.hpp"

namespace epura {

DimensionDraft::DimensionDraft(const Dimension& stated, const PlacedView& view, const LengthFormat& format,
                               double unitMillimetres, bool isAstray)
    : dimension(stated), label(labelOf(stated, view)), view_(view), format_(format),
      unitMillimetres_(unitMillimetres), isAstray_(isAstray) {
    EPURA_ASSERT(dimension.points.size() == dimension.kind->pointCount);
    for (const Vec3& point : dimension.points)
        drawn.points.push_back(view_.onPaper(point));
    drawn.factor = unitMillimetres_ / millimetresIn(format_.unit) / view_.pagePerUnit;
    drawn.decimals = format_.decimals;
    drawn.keepsZeros = format_.unit == Unit::Metre;
    // A CAD program would measure across a break on the page, and would write a decimal point.
    drawn.showsValue = dimension.text.empty() && view_.isSquare && format_.unit != Unit::Foot &&
                       !format_.hasComma && view_.shortening.gaps().empty() &&
                       dimension.toleranceForm != ToleranceForm::Limits;
}

Vec3 DimensionDraft::reach(std::size_t point) const {
    const Vec2 flat = view_.runBetween(dimension.points[0], dimension.points[point]);
    return isTrueToScale() ? Vec3(flat.x(), flat.y(), 0)
                           : Vec3(dimension.points[point] - dimension.points[0]);
}

std::string DimensionDraft::stateLength(double length, const std::string& symbol) {
    drawn.value = length * unitMillimetres_ / millimetresIn(format_.unit);
    return lettering(symbol, format_.textOf(length * unitMillimetres_));
}

std::string DimensionDraft::lettering(const std::string& symbol, const std::string& measurement) {
    const std::string limits = tolerancedSize(dimension, drawn.value, format_).limits;
    std::string line =
        around(dimension.text.empty() || !limits.empty() ? symbol + (limits.empty() ? measurement : limits)
                                                         : printable(dimension.text));
    drawn.words = unstacked(line);
    return line;
}

std::string DimensionDraft::around(const std::string& words) {
    const TolerancedSize size = tolerancedSize(dimension, drawn.value, format_);
    std::string after = (dimension.kind->isMark ? unstacked(size.after) : size.after) + doubt();
    bool isFirst = true;
    for (const std::string_view line : split(dimension.remark, '\n'))
        after += (std::exchange(isFirst, false) ? "" : "\n") + printable(line);
    drawn.doubt = size.doubt;
    drawn.before = printable(dimension.prefix);
    drawn.after = unstacked(after);
    return drawn.before + words + after;
}

void DimensionDraft::inkLength(const std::string& text, const Vec2& along) {
    if (view_.building)
        return inkSlashed(drawn, text, label, along, !dimension.replaces.empty());
    const bool mayLackSide = dimension.prefix.ends_with("Ø") &&
                             (view_.spec.radius() || view_.spec.window || !view_.strips.empty());
    const std::vector<Segment2> lines =
        mayLackSide ? view_.straightLines(LineClass::Hidden) : std::vector<Segment2>();
    const auto isDrawn = [&](const Vec2& point) {
        return std::any_of(lines.begin(), lines.end(), [&](const Segment2& line) {
            return std::max(std::abs(along.dot(line.from - point)), std::abs(along.dot(line.to - point))) <
                   onSnap;
        });
    };
    if (isDrawn(drawn.points[0]) == isDrawn(drawn.points[1]))
        inkLinear(drawn, text, label, along);
    else
        inkOneSided(drawn, text, label, along, isDrawn(drawn.points[0]) ? 0 : 1);
}

DrawnDimension Dimensioner::draw(const Dimension& dimension, bool isAstray) const {
    DimensionDraft draft(dimension, view_, format_, unitMillimetres_, isAstray);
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

std::optional<Vec3> directionMeasuredBy(const Dimension& dimension, const PlacedView& view) {
    using namespace dimension_kinds;
    const bool isAcrossPage = dimension.kind == horizontal() || dimension.kind == ordinateX();
    const bool isUpPage = dimension.kind == vertical() || dimension.kind == ordinateY();
    if (!isAcrossPage && !isUpPage && dimension.kind != aligned())
        return std::nullopt;
    if (!view.isSquare)
        return (dimension.points[1] - dimension.points[0]).normalized();
    if (dimension.kind == aligned())
        return view.directionInModel(view.runBetween(dimension.points[0], dimension.points[1]).normalized());
    return view.directionInModel(isAcrossPage ? Vec2(1, 0) : Vec2(0, -1));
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
