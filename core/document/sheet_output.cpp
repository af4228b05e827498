#include "core/document/outputs.hpp"
#include "core/recognition/building/floor_levels.hpp"
#include "core/sheet/assembly/drawing_set.hpp"
#include "core/sheet/building/building_set.hpp"
#include "core/sheet/choice/settle.hpp"

namespace epura {
namespace {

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

} // namespace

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

} // namespace epura
