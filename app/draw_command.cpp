#include "app/commands.hpp"
#include "app/report.hpp"
#include "core/base/files.hpp"
#include "ui/paper/drawing_files.hpp"
#include "ui/paper/headless.hpp"

namespace epura {
namespace {

void writePages(const std::vector<Drawing>& pages, const std::filesystem::path& path, const PageSetup& page,
                double enlargement = 1) {
    const DrawingFormat format = drawingFormatOf(path);
    const auto qt =
        format == DrawingFormat::Pdf || format == DrawingFormat::Png ? std::make_unique<Headless>() : nullptr;
    writeAtomically(path, encode(pages, format, page, enlargement));
}

bool hasLines(const Drawing& drawing) {
    bool found = false;
    forEachLayer(drawing,
                 [&](const Layer& layer) { found = found || !layer.paths.empty() || !layer.curves.empty(); });
    return found;
}

void warnOfIdlePlane(const Figure& figure) {
    if (figure.cut && figure.prepared->features.cuts.empty())
        complain("warning: the section's plane misses the model");
}

} // namespace

void runDraw(const Options& options) {
    const std::filesystem::path output = options.text("output").value();
    const DrawingFormat format = drawingFormatOf(output);
    Report report;
    Job job(options);
    TerminalProgress progress;
    job.read(progress);
    report.lap("read");

    const Figure figure = figureFor(job.mesh, job.document, progress);
    report.lap("prepare");

    Plate plate = drawActivePane(figure, job.document, job.modelPath, std::nullopt, progress);
    warnOfIdlePlane(figure);
    if (!hasLines(plate.drawing))
        complain("warning: the view shows no lines");
    report.lap("lines");

    const double enlargement = enlargementOf(plate, job.document.page, format);
    std::vector<Drawing> pages;
    pages.push_back(std::move(plate.drawing));
    writePages(pages, output, job.document.page, enlargement);
    job.save();
    report.lap("write");

    ViewFacts& view = plate.views.front();
    view.paperFromModel.topRows<2>() *= enlargement;
    view.scale = enlargement != 1 ? 1 : view.scale;
    report.write(options, job.document, plate.views);
}

void runSheet(const Options& options) {
    const std::filesystem::path output = options.text("output").value();
    const bool allSheets = drawingFormatOf(output) == DrawingFormat::Pdf && !options.has("sheet");
    Report report;
    Job job(options);
    TerminalProgress progress;
    job.read(progress);
    report.lap("read");

    const Figure figure = figureOf(job.mesh, progress);
    report.lap("prepare");

    const Document& document = job.document;
    std::vector<Drawing> pages;
    std::vector<ViewFacts> facts;
    for (std::size_t number = 0; number < document.sheets.size(); ++number) {
        if (!allSheets && number != document.activeSheet)
            continue;
        const SheetViews views =
            placeViews(figure, document.sheets[number], sheetSettingOf(document), progress);
        Sheet sheet = finishSheet(views, document.numberedSheet(number));
        for (const SheetDimension& dimension : sheet.dimensions)
            if (!dimension.attached)
                complain("warning: the model no longer has the points of the dimension " +
                         dimension.drawn.ink.texts.front().text);
        for (const PlacedView& view : views.views) {
            warnOfIdlePlane(view.figure);
            facts.push_back(factsOf(view.spec.name, view.figure, view.layout));
        }
        pages.push_back(std::move(sheet.drawing));
    }
    report.lap("lines");

    writePages(pages, output, document.page);
    job.save();
    report.lap("write");
    report.write(options, document, facts);
}

} // namespace epura
