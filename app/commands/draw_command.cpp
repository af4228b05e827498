#include "app/commands/commands.hpp"
#include "app/commands/pages.hpp"
#include "app/commands/report.hpp"
#include "core/linework/linework.hpp"
#include "ui/output/drawing_files.hpp"
#include "ui/output/over_photo.hpp"

namespace epura {
namespace {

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

} // namespace

void runDraw(const Options& options) {
    const std::filesystem::path output = options.text("output").value();
    const ExportFormat& format = exportFormatOf(output);
    Report report;
    Invocation invocation(options);
    TerminalProgress progress;
    invocation.read(progress);
    invocation.checkPhoto();
    const std::optional<PhotoBehind> photo =
        invocation.showsPhoto() ? photoBehind(invocation.document) : std::nullopt;
    report.lap("read");

    if (options.isOn("survey-coordinates") && !format.isFullSize)
        complain("warning: --survey-coordinates has no effect, since only DXF can keep them");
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
    if (photo)
        photo->layUnder(drawn.drawing);
    if (photo && !format.holdsPhotograph)
        complain("warning: " + remarkOnLinesAlone(format));
    if (photo && options.has("dpi"))
        complain("warning: --dpi has no effect, since the photograph keeps its own pixels; use --size");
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

} // namespace epura
