#include "core/sheet/sheet.hpp"

#include "core/drawing/pens.hpp"
#include "core/drawing/text_fitting.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/linework/merge.hpp"
#include "core/sheet/building/building_marks.hpp"
#include "core/sheet/centre_lines.hpp"
#include "core/sheet/dimensions/auto_callouts.hpp"
#include "core/sheet/dimensions/auto_sizes.hpp"
#include "core/sheet/dimensions/snaps.hpp"
#include "core/sheet/sheet_frame.hpp"
#include "core/sheet/view_marks.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

LengthFormat formatOf(const SheetViews& views, const SheetSpec& spec) {
    return LengthFormat(views.context.unitsOf(spec), spec.decimals);
}

/// Level marks go to their views; the scale bar and the north arrow stand over the title block.
Layer addBuildingMarks(const SheetViews& views, const SheetSpec& spec, std::vector<ViewMarks>& marks) {
    const SheetContext& context = views.context;
    const int up = axisIndex(context.up);
    Layer layer{{}, LineClass::Frame, 0.25};
    const Box2& block = views.room.taken;
    addScaleBar(block.min() + Vec2(2, -4), 110, views.scale, context.unitsOf(spec), layer);
    for (std::size_t i = 0; i < views.views.size(); ++i) {
        const PlacedView& view = views.views[i];
        if (view.isSquare && !view.spec.detail && std::abs(view.toViewer()[up]) < tolerance::direction)
            LevelMarks{views.floors, up, context.unitMillimetres(), formatOf(views, spec)}.add(
                view.paperFromModel, view.box, marks[i].ink);
        if (view.isSquare && view.toViewer()[up] > tolerance::alongAxisCosine && layer.curves.empty())
            addNorthArrow({block.max().x() - 10, block.min().y() - 7.5},
                          (view.paperFromModel.topLeftCorner<2, 3>() *
                           directionOf({0, 0}, context.sun.north, context.up))
                              .normalized(),
                          layer);
    }
    return layer;
}

std::vector<SheetDimension> dimensionsOf(const SheetViews& views, const SheetSpec& spec,
                                         Occupancy& occupancy) {
    std::vector<SheetDimension> all;
    for (const PlacedView& view : views.views) {
        std::vector<Snap> snaps;
        for (std::size_t i = 0; i < spec.dimensions.size(); ++i) {
            Dimension shown = spec.dimensions[i];
            if (shown.view != view.spec.name)
                continue;
            if (snaps.empty())
                snaps = snapsOf(view);
            const bool attached = shown.kind->isAttached(shown, view, snaps);
            shown.tolerance += attached ? "" : "(?)";
            all.push_back({spec.dimensions[i], dimensionerFor(view, views, spec).draw(shown), i, attached});
            occupancy.take(all.back().drawn.ink);
        }
    }
    if (!spec.automaticDimensions)
        return all;
    for (const auto find : {findSizes, findCallouts})
        for (const Dimension& dimension : find(views, formatOf(views, spec), occupancy))
            all.push_back({dimension,
                           dimensionerFor(*views.find(dimension.view), views, spec).draw(dimension),
                           std::nullopt});
    return all;
}

DrawnView drawnView(const PlacedView& view, const SheetViews& views, const SheetSpec& spec,
                    const ViewMarks& marks, const std::vector<SheetDimension>& dimensions) {
    DrawnView drawn{view.spec.name, view.traced.layers};
    Layer centre = layerFor(LineClass::Centre, spec.paper.size);
    centre.paths = marks.cuttingLines;
    for (const auto& [from, to] :
         withoutOverlaps(centreLinesOf(view, views).segments(), marks.cuttingLines.segments(), 0.05))
        centre.paths.add({from, to});
    const auto above = [](const Layer& layer) { return layer.lineClass > LineClass::Centre; };
    if (!centre.paths.empty())
        drawn.layers.insert(std::find_if(drawn.layers.begin(), drawn.layers.end(), above), std::move(centre));

    Layer notes = layerFor(LineClass::Dimension, spec.paper.size);
    static_cast<Ink&>(notes) = marks.ink;
    for (const SheetDimension& dimension : dimensions)
        if (dimension.dimension.view == view.spec.name)
            notes.dimensions.push_back(dimension.drawn);
    if (!notes.texts.empty() || !notes.dimensions.empty())
        drawn.layers.push_back(std::move(notes));
    return drawn;
}

void warnOfWhatIsStale(const SheetViews& views, Sheet& sheet) {
    for (const PlacedView& view : views.views) {
        const std::string& letter = view.spec.letter;
        if (view.isIdleSection())
            sheet.warnings.push_back(
                letter.empty() ? "the plane of the plan misses the model"
                               : fmt::format("the plane of section {0}–{0} misses the model", letter));
        if (view.isEmptyDetail())
            sheet.warnings.push_back("detail " + letter + " shows nothing of the model");
    }
    for (const SheetDimension& dimension : sheet.dimensions) {
        if (dimension.attached)
            continue;
        const std::string& text = dimension.drawn.ink.texts.front().text;
        sheet.warnings.push_back(dimension.drawn.entity == DrawnDimension::Note
                                     ? "the model is no longer where this note points: " + text
                                     : "the model no longer has the points of the dimension " + text);
    }
}

} // namespace

Sheet finishSheet(const SheetViews& views, const SheetSpec& spec) {
    const Unit units = views.context.unitsOf(spec);
    const std::string scale = scaleText(views.scale, units);
    Sheet sheet{{spec.title.title + ", " + scale, spec.paper.size, {}}, {}};
    sheet.drawing.frame = frameOf(spec, scale, symbolOf(units), sheet.warnings);
    std::vector<ViewMarks> marks = findViewMarks(views, spec);
    Occupancy occupancy(views);
    if (spec.preset == Preset::Building)
        occupancy.take(sheet.drawing.frame.emplace_back(addBuildingMarks(views, spec, marks)));
    for (const ViewMarks& ofView : marks)
        occupancy.take(ofView.ink);
    sheet.dimensions = dimensionsOf(views, spec, occupancy);
    for (std::size_t i = 0; i < views.views.size(); ++i)
        sheet.drawing.views.push_back(drawnView(views.views[i], views, spec, marks[i], sheet.dimensions));
    keepTextOnPage(sheet.drawing);
    warnOfWhatIsStale(views, sheet);
    return sheet;
}

Dimensioner dimensionerFor(const PlacedView& view, const SheetViews& views, const SheetSpec& spec) {
    return {view, formatOf(views, spec), views.context.unitMillimetres()};
}

std::size_t adoptDimension(const Sheet& sheet, std::size_t wanted, SheetSpec& spec) {
    EPURA_ASSERT(wanted < sheet.dimensions.size());
    if (const auto own = sheet.dimensions[wanted].own)
        return *own;
    std::size_t place = 0;
    for (std::size_t i = 0; i < sheet.dimensions.size(); ++i) {
        place = i == wanted ? spec.dimensions.size() : place;
        if (!sheet.dimensions[i].own)
            spec.dimensions.push_back(sheet.dimensions[i].dimension);
    }
    spec.automaticDimensions = false;
    return place;
}

} // namespace epura
