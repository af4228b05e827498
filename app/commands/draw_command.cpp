#include "app/commands/commands.hpp"
#include "app/commands/report.hpp"
#include "core/base/files.hpp"
#include "core/linework/linework.hpp"
#include "core/sheet/choice/settle.hpp"
#include "ui/output/drawing_files.hpp"
#include "ui/output/headless.hpp"
#include "ui/output/missing_glyphs.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

void writePages(const std::vector<Drawing>& pages, const std::filesystem::path& path, const PageSetup& page,
                double enlargement = 1) {
    const ExportFormat& format = exportFormatOf(path);
    const auto qt = format.needsQt || needsOtherFonts(pages) ? std::make_unique<Headless>() : nullptr;
    warnOf(warningsOfMissingGlyphs(pages));
    writeAtomically(path, format.encode(pages, {enlargement, page.pixels, page.dpi}));
}

bool hasLines(const Drawing& drawing) {
    bool found = false;
    forEachLayer(drawing, [&](const Layer& layer) { found = found || layer.hasLines(); });
    return found;
}

void warnOfIdlePlane(const ModelGeometry& geometry) {
    if (geometry.planeMisses())
        complain("warning: the section's plane misses the model");
}

/// The page alone does not tell, and an enlarged drawing is easily taken for a full-size one.
void sayScaleIfChosen(const PageSetup& page, const std::optional<double>& scale) {
    if (!scale || page.scale || page.preset == Preset::Cut)
        return;
    complain(*scale == 1 ? "drawn at 1:1, full size"
                         : "drawn at " + formatScale(*scale) +
                               ", the largest standard scale that fits; choose another with --scale");
}

void warnOfFlagsWithoutEffect(const Options& options, const PageSetup& page) {
    for (const std::string flag : {"hidden", "faces", "sun", "time", "cut-fill"})
        if (const auto value = options.text(flag);
            page.preset == Preset::Cut && value && value != "off" && value != "none")
            complain("warning: --" + flag + " has no effect, since --preset cut draws contours alone");
}

void warnOfUndefined(const Sheet& sheet, const Options& options) {
    const std::size_t count = sheet.undefined.size();
    if (count == 0)
        return;
    complain(fmt::format(
        "warning: {} without a size or a place, and left to the 3D model; {}--report lists {}",
        count == 1 ? "1 feature is" : fmt::format("{} features are", count),
        options.text("paper") == automaticPaper ? "" : "--paper auto may find room for more, and ",
        count == 1 ? "it" : "them"));
}

} // namespace

void runDraw(const Options& options) {
    const std::filesystem::path output = options.text("output").value();
    const ExportFormat& format = exportFormatOf(output);
    Report report;
    Invocation invocation(options);
    TerminalProgress progress;
    invocation.read(progress);
    report.lap("read");

    const ModelGeometry geometry = geometryFor(invocation.mesh, invocation.document, progress);
    markedFor(geometry, invocation.document.lines, progress); // It does not depend on the view.
    report.lap("prepare");

    ViewDrawing drawn =
        drawActivePane(geometry, invocation.document, invocation.modelPath, std::nullopt, progress);
    warnOfIdlePlane(geometry);
    warnOfFlagsWithoutEffect(options, invocation.document.page);
    warnOf(drawn.warnings);
    if (!hasLines(drawn.drawing))
        complain("warning: the view shows no lines");
    report.lap("lines");

    const double enlargement = enlargementOf(drawn, invocation.document.page, format);
    std::vector<Drawing> pages;
    pages.push_back(std::move(drawn.drawing));
    writePages(pages, output, invocation.document.page, enlargement);
    invocation.save();
    report.lap("write");

    ViewFacts& view = drawn.views.front();
    view.paperFromModel.topRows<2>() *= enlargement;
    view.scale = enlargement != 1 ? 1 : view.scale;
    sayScaleIfChosen(invocation.document.page, view.scale);
    report.write(options, invocation.document, drawn.views);
}

void runSheet(const Options& options) {
    const std::filesystem::path output = options.text("output").value();
    const bool allSheets = exportFormatOf(output).holdsManyPages && !options.has("sheet");
    Report report;
    Invocation invocation(options);
    TerminalProgress progress;
    invocation.read(progress);
    report.lap("read");

    const ModelGeometry geometry = geometryOf(invocation.mesh, progress);
    report.lap("prepare");

    Document& document = invocation.document;
    std::vector<Drawing> pages;
    std::vector<ViewFacts> facts;
    for (std::size_t number = 0; number < document.sheets.size(); ++number) {
        if (!allSheets && number != document.activeSheet)
            continue;
        SheetSpec& spec = document.sheets[number];
        spec = settled(geometry, spec, sheetContextOf(document), progress);
        const SheetViews views = placeViews(geometry, spec, sheetContextOf(document), progress);
        Sheet sheet = finishSheet(views, document.numberedSheet(number));
        warnOf(sheet.warnings);
        warnOfUndefined(sheet, options);
        report.add(sheet);
        for (const PlacedView& view : views.views)
            facts.push_back(factsOf(view.spec.name, view.geometry, view.layout));
        pages.push_back(std::move(sheet.drawing));
    }
    report.lap("lines");

    writePages(pages, output, document.page);
    invocation.save();
    report.lap("write");
    report.write(options, document, facts);
}

} // namespace epura
