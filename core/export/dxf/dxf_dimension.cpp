#include "core/export/dxf/dxf_dimension.hpp"

#include "core/base/text.hpp"
#include "core/drawing/symbols.hpp"
#include "core/geometry/angles.hpp"

namespace epura {
namespace {

/// What differs between the kinds of DIMENSION.
struct DimensionGeometry {
    int type;           ///< The low bits of group 70.
    Vec2 definingPoint; ///< Group 10.
    DxfTags subclass{};
};

DimensionGeometry dxfGeometryOf(const DrawnDimension& dimension) {
    const std::vector<Vec2>& points = dimension.points;
    const Vec2 run = points[1] - points[0];
    const double leader = (dimension.linePlace - points[1]).norm();
    DxfTags tags;
    switch (dimension.entity) {
    case DrawnDimension::Rotated:
        tags.subclass("AcDbAlignedDimension").point(13, points[0]).point(14, points[1]);
        return {0, dimension.linePlace, tags.real(50, dimension.degrees).subclass("AcDbRotatedDimension")};
    case DrawnDimension::Aligned:
        tags.subclass("AcDbAlignedDimension").point(13, points[0]).point(14, points[1]);
        // Readers that measure every linear dimension along its angle get that of an aligned one too.
        return {1, dimension.linePlace, tags.real(50, degrees(std::atan2(run.y(), run.x())))};
    case DrawnDimension::Angular: {
        // Between two lines, anticlockwise from the first. LibreCAD misreads the kind with three points.
        const bool anticlockwise = cross(run, points[2] - points[0]) >= 0;
        tags.subclass("AcDb2LineAngularDimension")
            .point(13, points[0])
            .point(14, points[anticlockwise ? 1 : 2]);
        return {2, points[anticlockwise ? 2 : 1], tags.point(15, points[0]).point(16, dimension.linePlace)};
    }
    case DrawnDimension::Diametric:
        return {3, points[0] - run,
                tags.subclass("AcDbDiametricDimension").point(15, points[1]).real(40, leader)};
    case DrawnDimension::Radial:
        return {4, points[0], tags.subclass("AcDbRadialDimension").point(15, points[1]).real(40, leader)};
    case DrawnDimension::Ordinate: {
        constexpr int ordinate = 6;
        constexpr int measuresX = 64;
        return {ordinate + (dimension.degrees == 0 ? measuresX : 0), points[0],
                tags.subclass("AcDbOrdinateDimension").point(13, points[1]).point(14, dimension.linePlace)};
    }
    case DrawnDimension::Note:
        break;
    }
    unreachable();
}

/// CAD programs' fonts lack the symbols of call-outs too.
std::string dxfLinesOf(const std::string& text) {
    const std::string spelled = withSymbolsSpelled(text);
    std::string lines;
    bool isFirst = true;
    for (const std::string_view line : split(spelled, '\n'))
        lines += (std::exchange(isFirst, false) ? "" : "\\P") + escapedForDimension(line);
    return lines;
}

/// "<>" stands for the reader's own measurement. Readers disagree on whether that has its Ø or R, and some
/// know only the header's factor, so in those cases the text is spelled out.
std::string dxfTextOf(const DrawnDimension& dimension, bool hasHeadersStyle) {
    const bool measuredByAll = dimension.showsValue && !measuresCircle(dimension) &&
                               (dimension.entity == DrawnDimension::Angular || hasHeadersStyle);
    return measuredByAll ? dxfLinesOf(dimension.before) + "<>" + dxfLinesOf(dimension.after)
                         : dxfLinesOf(dimension.words);
}

} // namespace

DimensionStyle dxfStyleOf(const DrawnDimension& dimension, double enlargement) {
    return {dimension.factor / enlargement, dimension.decimals, dimension.keepsZeros, dimension.isSlashed};
}

std::optional<DimensionStyle> commonestStyleOf(const Drawing& drawing, double enlargement) {
    std::vector<DimensionStyle> styles;
    forEachLayer(drawing, [&](const Layer& layer) {
        for (const DrawnDimension& dimension : layer.dimensions)
            if (dimension.entity != DrawnDimension::Note)
                styles.push_back(dxfStyleOf(dimension, enlargement));
    });
    const auto uses = [&](const DimensionStyle& style) {
        return std::count_if(styles.begin(), styles.end(),
                             [&](const auto& other) { return other.isSame(style); });
    };
    const auto commonest =
        std::max_element(styles.begin(), styles.end(),
                         [&](const auto& one, const auto& other) { return uses(one) < uses(other); });
    return commonest == styles.end() ? std::nullopt : std::optional(*commonest);
}

bool measuresCircle(const DrawnDimension& dimension) {
    return dimension.entity == DrawnDimension::Diametric || dimension.entity == DrawnDimension::Radial;
}

void defineDimension(const DrawnDimension& dimension, const Vec2& textMiddle, const DimensionStyle& style,
                     DxfSkeleton& skeleton, DxfTags& tags) {
    constexpr int ownBlockAndPlacedText = 32 + 128;
    constexpr int attachedAtMiddle = 5;
    const DimensionGeometry geometry = dxfGeometryOf(dimension);
    tags.point(10, geometry.definingPoint).point(11, textMiddle);
    tags.whole(70, geometry.type + ownBlockAndPlacedText).whole(71, attachedAtMiddle);
    tags.real(42, dimension.entity == DrawnDimension::Angular ? radians(dimension.value) : dimension.value);
    tags.text(1, dxfTextOf(dimension, skeleton.isHeadersStyle(style))).text(3, skeleton.styleOf(style));
    skeleton.addOverrides(tags.add(geometry.subclass), style);
}

} // namespace epura
