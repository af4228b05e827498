#include "core/sheet/sheet_views.hpp"

#include "core/drawing/ink.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/sheet/page_fitting.hpp"
#include "core/sheet/view_tracing.hpp"

#include <Eigen/LU>

namespace epura {

Unit SheetContext::unitsOf(const SheetSpec& sheet) const {
    const bool imperial = units == Unit::Inch || units == Unit::Foot;
    if (sheet.preset == Preset::Building) {
        // A scale that belongs to one system decides, so that a scale rule of that system reads the marks.
        const double scale = sheet.scale.value_or(1);
        const bool isMetricScale =
            scale < 1 && std::abs(roundDownToStandard(scale) / scale - 1) < tolerance::ofScale;
        return sheet.dimensionUnits.value_or(
            !isMetricScale && (imperial || (scale < 1 && isImperialScale(scale))) ? Unit::Foot : Unit::Metre);
    }
    return sheet.dimensionUnits.value_or(imperial ? Unit::Inch : Unit::Millimetre);
}

bool ViewStrip::holds(const Vec3& point) const {
    return std::all_of(sides.begin(), sides.end(), [&](const Vec4& side) {
        return side.dot(homogeneous(point)) >= -2 * geometry.prepared->surface.epsilon;
    });
}

bool PlacedView::isEmptyDetail() const {
    return (spec.detail || spec.window) && isTraced() &&
           std::all_of(traced.layers.begin(), traced.layers.end(),
                       [](const Layer& layer) { return !layer.hasLines() && layer.areas.empty(); });
}

Vec3 PlacedView::inModel(const Vec2& place) const {
    const double depth = project(paperFromModel, geometry.prepared->hull.bounds().center()).z();
    return shortening.undone(project(paperFromModel.inverse(), {place.x(), place.y(), depth}));
}

const ModelGeometry& PlacedView::geometryAt(const Vec3& point) const {
    const auto strip =
        std::find_if(strips.begin(), strips.end(), [&](const ViewStrip& each) { return each.holds(point); });
    return strip == strips.end() ? geometry : strip->geometry;
}

bool PlacedView::keeps(const Vec3& point) const {
    return !geometryAt(point).hasCutAway(point) && !shortening.hides(point) && !cropsAway(onPaper(point));
}

void PlacedView::moveBy(const Vec2& offset) {
    layout.margin += offset;
    paperFromModel = layout.paperFromModel();
    box.translate(offset);
    anchor += offset;
    tears.moveBy(offset);
    epura::moveBy(traced.layers, offset);
    const auto moveArcs = [&](std::vector<Arc>& arcs) {
        for (Arc& arc : arcs)
            arc.centre += offset;
    };
    moveArcs(traced.visibleArcs);
    moveArcs(traced.hiddenArcs);
    for (Round& round : rounds) {
        round.centre += offset;
        moveArcs(round.visible);
    }
}

std::vector<Segment2> PlacedView::straightLines(LineClass lowest) const {
    std::vector<Segment2> lines;
    for (const Layer& layer : traced.layers) {
        if (layer.lineClass < lowest)
            continue;
        append(lines, layer.paths.segments());
        for (const Curve& curve : layer.curves)
            for (std::size_t piece = 0; piece < curve.bulges.size(); ++piece)
                if (curve.bulges[piece] == 0)
                    lines.push_back({curve.points[piece], curve.points[piece + 1]});
    }
    return lines;
}

const PlacedView* SheetViews::find(std::string_view name) const {
    const auto found = std::find_if(views.begin(), views.end(),
                                    [&](const PlacedView& view) { return view.spec.name == name; });
    return found == views.end() ? nullptr : &*found;
}

SheetViews placeViews(const ModelGeometry& model, const SheetSpec& sheet, const SheetContext& context,
                      Progress& progress, Overflow overflow) {
    // A view that is new finds its room among the others as they lie now.
    SheetSpec laid = sheet;
    if (!laid.placesEveryView())
        laid.foldMoves();
    Framer framer(model, laid, context, progress);
    SheetViews views = fitPage(framer, laid, progress, overflow).views;
    parallelAttempts(views.views.size(), [&](std::size_t i) {
        traceOnSheet(views.views[i], laid, framer, progress);
        views.views[i].spec.moved.setZero();
    });
    return withMovesOf(laid, std::move(views));
}

bool haveSameViews(SheetSpec one, const SheetSpec& other) {
    one.title = other.title;
    one.logo = other.logo;
    if (one.sectionsElsewhere.empty() == other.sectionsElsewhere.empty()) // Their marks take the same room.
        one.sectionsElsewhere = other.sectionsElsewhere;
    one.itemNames = other.itemNames;
    one.dimensions = other.dimensions;
    one.deleted = other.deleted;
    for (std::size_t i = 0; one.placesEveryView() && i < std::min(one.views.size(), other.views.size()); ++i)
        one.views[i].moved = other.views[i].moved;
    return one == other;
}

SheetViews withMovesOf(const SheetSpec& sheet, SheetViews views) {
    for (std::size_t i = 0; sheet.placesEveryView() && i < views.views.size(); ++i)
        if (PlacedView& view = views.views[i]; view.spec.moved != sheet.views[i].moved)
            view.moveBy(sheet.views[i].moved - std::exchange(view.spec.moved, sheet.views[i].moved));
    return views;
}

std::string scaleText(double scale, Unit dimensionUnits) {
    return dimensionUnits == Unit::Foot ? formatImperialScale(scale) : formatScale(scale);
}

double roundDownScale(double limit, Unit dimensionUnits) {
    return dimensionUnits == Unit::Foot ? roundDownToImperial(limit) : roundDownToStandard(limit);
}

double nextSmallerScale(double scale, Unit dimensionUnits) {
    constexpr double justUnder = 0.999;
    return roundDownScale(justUnder * scale, dimensionUnits);
}

} // namespace epura
