#include "core/document/building_page.hpp"
#include "core/document/outputs.hpp"
#include "core/drawing/cut_contours.hpp"
#include "core/drawing/pens.hpp"
#include "core/drawing/text_fitting.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/projection/classification.hpp"
#include "core/still/light/above_ground.hpp"

namespace epura {
namespace {

PageRequest pageRequestOf(const Document& document) {
    const PageSetup& page = document.page;
    PageRequest request{document.up,  document.units, page.scale,         page.paper,
                        std::nullopt, document.turn,  document.modelScale};
    if (const auto pixels = document.looksThroughPhoto() ? document.photo->clues.size : page.pixels)
        request.aspect = pixels->x() / pixels->y();
    if (page.preset == Preset::Cut)
        request.scale = page.scale.value_or(1);
    request.imperial = page.preset == Preset::Building && markFormatOf(document).unit == Unit::Foot;
    return request;
}

/// The tips of the shadows on the ground, unless a view sees that edge-on.
std::vector<Vec3> shadowTipsOf(const PreparedMesh& mesh, const std::vector<Daylight>& daylights,
                               const View& view) {
    std::vector<Vec3> tips;
    for (const Daylight& daylight : daylights)
        if (!mesh.surface.points.empty() &&
            std::abs(centreOfProjection(view)[daylight.upAxis]) > tolerance::direction)
            append(tips, daylight.shadowsOf(BoundingHull(mesh.surface.points, mesh.surface.origin).points(),
                                            longestShadow * mesh.hull.size()));
    return tips;
}

void addCaptionOfHours(const Sun& sun, Drawing& drawing) {
    if (const std::string caption = captionOfHours(sun); !caption.empty())
        drawing.frame.emplace_back(Layer{{}, LineClass::Frame, 0.25}).texts.push_back({caption, {6, 7}, 2.5});
}

ViewDrawing drawCuttingFile(const ModelGeometry& geometry, const Document& document, const ViewSpec& view,
                            const std::filesystem::path& model, Progress& progress) {
    require(!isPerspective(view), "preset",
            "contours to cut need a parallel view, since a perspective has no scale");
    const PageLayout layout = layOut(*geometry.prepared, view, pageRequestOf(document));
    CutContours contours =
        traceCutContours(geometry, layout, document.lines, document.page.fitArcs, progress);
    const std::string name = nameOfPane(document, view, layout.view);
    return {drawingOf(model, name, layout, {std::move(contours.layer)}),
            {factsOf(name, geometry, layout)},
            std::move(contours.warnings)};
}

/// A photograph's own ground hides what is under it, as a still's does.
ModelGeometry standingInPhoto(const ModelGeometry& geometry, const Document& document, Progress& progress) {
    if (!document.sun.ground)
        return geometry;
    const Site site = siteOf(geometry, document.up, document.unitMillimetres(), progress);
    if (!isSeenFromAbove(document.photo->camera->viewOf(geometry.prepared->hull), site))
        return geometry;
    return geometryAbove(geometry, document.up, site.ground, document.unitMillimetres(), progress)
        .value_or(geometry);
}

} // namespace

ModelGeometry geometryFor(const std::shared_ptr<const Mesh>& mesh, const Document& document,
                          Progress& progress) {
    return document.section && document.panes[document.active].cut
               ? cutGeometry(mesh, *document.section, document.unitMillimetres(), progress)
               : geometryOf(mesh, progress);
}

double cameraAspectOf(const Document& document) {
    return pageRequestOf(document).cameraAspect();
}

ViewDrawing drawActivePane(const ModelGeometry& ofPane, const Document& document,
                           const std::filesystem::path& model, std::optional<double> aspect,
                           Progress& progress) {
    const bool isOverPhoto = document.looksThroughPhoto();
    const ModelGeometry shown = isOverPhoto ? standingInPhoto(ofPane, document, progress) : ofPane;
    const PaneState& pane = document.panes[document.active];
    const ViewSpec view = document.viewOf(document.active, shown.prepared->hull);
    if (document.page.preset == Preset::Cut)
        return drawCuttingFile(shown, document, view, model, progress);
    const auto building =
        document.page.preset == Preset::Building ? buildingViewOf(shown, document, view, progress) : nullptr;
    const ModelGeometry& geometry = building ? building->geometry : shown;
    const BoundingHull& hull = geometry.prepared->hull;
    const Box3 standing = isOverPhoto ? boundsOf(*shown.whole) : hull.bounds();
    ViewStyle style{document.lines,
                    document.page.fitArcs ? ArcFit::All : ArcFit::None,
                    document.page.faces,
                    daylightsOf(document.sun, document.up,
                                building ? building->shadowGround() : standing.min()[axisIndex(document.up)]),
                    building,
                    document.dashedParts};
    style.lines.hidden = pane.style == Style::HiddenDashed || pane.style == Style::Wireframe;

    PageRequest request = pageRequestOf(document);
    request.aspect = request.aspect ? request.aspect : aspect;
    request.alsoShown =
        shadowTipsOf(*geometry.prepared, style.daylights, makeView(view, document.contextFor(hull, 1)));
    if (building) {
        append(request.alsoShown, building->extent());
        request.margin = marginForMarks(*building, document);
    }
    const PageLayout layout = layOut(*geometry.prepared, view, request);
    const std::string name = nameOfPane(document, view, layout.view);
    ViewDrawing drawn{
        drawingOf(model, name, layout, traceView(geometry, layout, layout.size, style, progress).layers),
        {factsOf(name, geometry, layout)}};
    if (building)
        append(drawn.warnings, building->building->warnings);
    if (building && layout.scale)
        addBuildingMarks(*building, document, layout, drawn);
    addCaptionOfHours(document.sun, drawn.drawing);
    if (document.page.keepsCoordinates)
        drawn.drawing.survey = surveyFrameOf(*geometry.whole, document, layout);
    keepTextOnPage(drawn.drawing);
    return drawn;
}

double enlargementOf(const ViewDrawing& drawn, const PageSetup& page, const ExportFormat& format) {
    return format.isFullSize && !page.scale ? 1 / drawn.views.front().scale.value_or(1) : 1;
}

std::string_view wordFor(const ViewSpec& spec, const View& view, UpAxis up, double turn) {
    return principalName(spec).value_or(
        nameOf(classify(planeFromModel(view) * modelFromSquared(up, turn), up)));
}

std::string nameOfPane(const Document& document, const ViewSpec& spec, const View& view) {
    const std::string& name = document.panes[document.active].name;
    return name.empty() ? std::string(wordFor(spec, view, document.up, document.turn)) : name;
}

} // namespace epura
