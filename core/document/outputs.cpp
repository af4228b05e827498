#include "core/document/outputs.hpp"

#include "core/document/building_page.hpp"
#include "core/drawing/cut_contours.hpp"
#include "core/drawing/pens.hpp"
#include "core/drawing/text_fitting.hpp"
#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/projection/classification.hpp"
#include "core/recognition/building/floor_levels.hpp"
#include "core/sheet/assembly/drawing_set.hpp"
#include "core/sheet/building/building_set.hpp"
#include "core/sheet/choice/settle.hpp"
#include "core/still/light/above_ground.hpp"
#include "core/still/optics/lens_camera.hpp"
#include "core/still/optics/prescription.hpp"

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

std::string nameOfPane(const Document& document, const ViewSpec& spec, const View& view) {
    const std::string& name = document.panes[document.active].name;
    return name.empty() ? std::string(wordFor(spec, view, document.up, document.turn)) : name;
}

/// Squares the building up, unless the document turns it itself, and cuts the plan of its entrance floor.
void beginBuildingSheet(const Mesh& mesh, const Document& document, SheetSpec& sheet) {
    Progress unwatched;
    const std::shared_ptr<const Building> building =
        mesh.building
            ? mesh.building
            : recogniseBuilding(mesh, document.up, document.unitMillimetres(), document.overrules, unwatched)
                  .building;
    if (document.turn == 0 && building->turn != 0)
        sheet.axes = standingAxes(document.up, building->turn);
    sheet.addSection(planSectionOf(*building, building->entrance), sheetContextOf(document).axesOf(sheet));
    sheet.open.views = true;
    if (mesh.stated) {
        sheet.title.project = mesh.stated->project;
        sheet.title.client = mesh.stated->client;
    }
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
    if (building && layout.scale)
        addBuildingMarks(*building, document, layout, drawn);
    addCaptionOfHours(document.sun, drawn.drawing);
    if (document.page.keepsCoordinates)
        drawn.drawing.survey = surveyFrameOf(*geometry.whole, document, layout);
    keepTextOnPage(drawn.drawing);
    return drawn;
}

Pixels stillSizeOf(const Document& document) {
    const PageSetup& page = document.page;
    if (document.looksThroughPhoto()) {
        const Vec2& own = document.photo->clues.size;
        return (own * page.pixels.value_or(own).cwiseQuotient(own).minCoeff())
            .array()
            .round()
            .max(1)
            .cast<int>();
    }
    const Vec2 ofPaper =
        page.paper ? Vec2(page.paper->size * 1920 / page.paper->size.maxCoeff()) : Vec2(1920, 1080);
    return page.pixels.value_or(ofPaper).array().round().cast<int>();
}

void requirePaintable(const Vec2& pixels, const char* parameter) {
    constexpr double longestSide = 32000; // Qt paints in coordinates of 16 bits.
    constexpr double mostPixels = 4e8;
    require(pixels.maxCoeff() <= longestSide && pixels.prod() <= mostPixels, parameter,
            "a picture has at most 32,000 pixels to a side, and 400 million in all");
}

double enlargementOf(const ViewDrawing& drawn, const PageSetup& page, const ExportFormat& format) {
    return format.isFullSize && !page.scale ? 1 / drawn.views.front().scale.value_or(1) : 1;
}

View stillViewOf(const Document& document, const BoundingHull& hull) {
    const Pixels size = stillSizeOf(document);
    const double aspect = static_cast<double>(size.x()) / size.y();
    ViewSpec spec = document.viewOf(document.active, hull);
    if (const StillSettings& still = document.still;
        still.optics.isGlass() && isPointPerspective(spec.kind) && !document.looksThroughPhoto()) {
        // Such a lens has its own angle of view, for which a camera that frames the model has to stand back.
        const double focalLength = Paraxial(prescriptionOf(still.optics)).focalLength();
        constexpr Interval framedAngles{1, 120};
        spec.fov = std::clamp(2 * degrees(std::atan(filmSizeOf(still, aspect).y() / 2 / focalLength)),
                              framedAngles.from, framedAngles.to);
        spec.lens.reset();
        spec.frameAspect = aspect;
    }
    return makeView(spec, document.contextFor(hull, aspect));
}

StillRequest stillRequestFor(const ModelGeometry& geometry, const Document& document) {
    const Pixels size = stillSizeOf(document);
    requirePaintable(size.cast<double>(), "size");
    const View view = stillViewOf(document, geometry.prepared->hull);
    const bool isTile = document.still.tile != StillSettings().tile; // A poster's tile may be all sky.
    if (const auto reason = isTile ? std::nullopt : whyNothingIsSeen(geometry.prepared->surface, view))
        throw ParameterError("view", std::string(*reason));
    // Grey is good to look around in, but a still of a model without colours is better white.
    const Mesh& mesh = *geometry.whole;
    StillSettings settings = document.still;
    settings.clay = settings.clay ||
                    (mesh.colours.empty() &&
                     std::none_of(mesh.materials.begin(), mesh.materials.end(), [](const Material& material) {
                         return material.colour || material.texture || material.finish.metalness > 0;
                     }));
    if (document.looksThroughPhoto()) {
        settings.transparent = true;
        if (settings.optics.isGlass()) // It has an angle of view of its own, which is not the photograph's.
            settings.optics = {OpticsKind::Pinhole};
    }
    return {view, size, settings, document.sun, document.up, document.unitMillimetres()};
}

SheetContext sheetContextOf(const Document& document) {
    return {document.up,         document.units,         document.modelScale,
            document.turn,       document.lines,         document.page.faces,
            document.sun,        document.parts.explode, document.buildingStyle,
            document.dashedParts};
}

Section planSection(const Mesh& mesh, const Document& document, double floor) {
    if (mesh.building)
        return planSectionOf(*mesh.building, floorAt(*mesh.building, floor));
    return {Vec3::Unit(axisIndex(document.up)),
            floor + planHeight(boundsOf(mesh), document.up, document.unitMillimetres()), CutFill::Solid};
}

Section entrancePlanOf(const Mesh& mesh, const Document& document) {
    if (mesh.building)
        return planSectionOf(*mesh.building, mesh.building->entrance);
    return planSection(mesh, document, floorLevels(mesh, document.up, document.unitMillimetres()).front());
}

SheetSpec sheetFor(const Mesh& mesh, const Document& document, Preset preset,
                   const std::filesystem::path& model) {
    SheetSpec sheet = newSheet(preset, preset == Preset::Building ? Method::ThirdAngle : document.method,
                               model.stem().string());
    if (preset == Preset::Building)
        beginBuildingSheet(mesh, document, sheet);
    else
        sheet.subject.reset();
    if (document.section) {
        sheet.addSection(*document.section, sheetContextOf(document).axesOf(sheet));
        sheet.open = {};
    } else if (preset == Preset::Part)
        sheet.open = {.front = document.turn == 0, .views = true, .hiddenLines = true};
    return sheet;
}

DrawnSheet drawSheet(const ModelGeometry& model, Document& document, std::size_t number, Progress& progress) {
    SheetSpec& spec = document.sheets[number];
    const SheetContext context = sheetContextOf(document);
    const ModelGeometry subject = subjectOf(model, spec, progress);
    spec = settled(subject, spec, context, progress);
    DrawnSheet drawn{placeViews(subject, spec, context, progress), {}};
    drawn.sheet = finishSheet(drawn.views, document.numberedSheet(number));
    return drawn;
}

void drawSheets(const ModelGeometry& model, Document& document, const std::vector<std::size_t>& numbers,
                Progress& progress, const TakeSheet& take) {
    struct Job {
        std::size_t number = 0;
        SheetSpec settled;
        DrawnSheet drawn;
        std::exception_ptr error;
    };
    const Document before = document; // So that no sheet depends on which others are done.
    std::vector<Job> jobs(2 * threadCount());
    auto next = numbers.begin();
    parallelPipeline(
        jobs.size(),
        [&](std::size_t slot) {
            if (next == numbers.end())
                return false;
            jobs[slot].number = *next++;
            return true;
        },
        [&](std::size_t slot) {
            Job& job = jobs[slot];
            Document own = before;
            try {
                job.drawn = drawSheet(model, own, job.number, progress);
            } catch (...) {
                job.error = std::current_exception();
            }
            job.settled = own.sheets[job.number];
        },
        [&](std::size_t slot) {
            Job job = std::exchange(jobs[slot], {});
            document.sheets[job.number] = job.settled;
            take(job.number, [&] {
                if (job.error)
                    std::rethrow_exception(job.error);
                return std::move(job.drawn);
            });
        });
}

std::string_view wordFor(const ViewSpec& spec, const View& view, UpAxis up, double turn) {
    return principalName(spec).value_or(
        nameOf(classify(planeFromModel(view) * modelFromSquared(up, turn), up)));
}

} // namespace epura
