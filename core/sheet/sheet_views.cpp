#include "core/sheet/sheet_views.hpp"

#include "core/sheet/page_fitting.hpp"

#include <Eigen/LU>

namespace epura {
namespace {

void trace(PlacedView& view, const SheetSpec& sheet, const Framer& framer, Progress& progress) {
    const SheetContext& context = framer.context();
    const bool building = sheet.preset == Preset::Building;
    const ArcFit fit = view.isSquare ? ArcFit::All : ArcFit::OfFaces;
    ViewStyle style{context.lines,
                    sheet.fitArcs ? fit : ArcFit::None,
                    context.faces,
                    framer.daylight(),
                    building,
                    {},
                    view.spec.radius().has_value()};
    style.lines.hidden = view.spec.hidden;
    if (building && view.isSquare)
        style.groundAxis = axisIndex(context.up);
    view.traced = traceView(view.geometry, view.layout, sheet.paper.size, style, progress);
    if (!building && view.isSquare)
        view.rounds = findRounds(view.traced, facesOf(framer.model(), progress), view.paperFromModel);
}

} // namespace

Unit SheetContext::unitsOf(const SheetSpec& sheet) const {
    const bool imperial = units == Unit::Inch || units == Unit::Foot;
    if (sheet.preset == Preset::Building)
        return sheet.dimensionUnits.value_or(imperial ? Unit::Foot : Unit::Metre);
    return sheet.dimensionUnits.value_or(imperial ? Unit::Inch : Unit::Millimetre);
}

bool PlacedView::isEmptyDetail() const {
    return spec.detail && isTraced() &&
           std::all_of(traced.layers.begin(), traced.layers.end(),
                       [](const Layer& layer) { return !layer.hasLines() && layer.areas.empty(); });
}

Vec3 PlacedView::inModel(const Vec2& place) const {
    const double depth = project(paperFromModel, geometry.prepared->hull.bounds().center()).z();
    return project(paperFromModel.inverse(), {place.x(), place.y(), depth});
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
                      Progress& progress) {
    Framer framer(model, sheet, context, progress);
    SheetViews views = fitPage(framer, sheet, progress).views;
    for (PlacedView& view : views.views)
        trace(view, sheet, framer, progress);
    return views;
}

bool haveSameViews(SheetSpec one, const SheetSpec& other) {
    one.title = other.title;
    one.dimensions = other.dimensions;
    one.deleted = other.deleted;
    return one == other;
}

std::string scaleText(double scale, Unit dimensionUnits) {
    return dimensionUnits == Unit::Foot ? formatImperialScale(scale) : formatScale(scale);
}

} // namespace epura
