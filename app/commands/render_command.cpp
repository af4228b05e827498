#include "app/commands/commands.hpp"
#include "app/commands/report.hpp"
#include "core/base/files.hpp"
#include "core/base/text.hpp"
#include "ui/output/drawing_files.hpp"
#include "ui/output/headless.hpp"
#include "ui/output/still_picture.hpp"

namespace epura {

void runRender(const Options& options) {
    const std::filesystem::path output = options.text("output").value();
    require(lowerCase(output.extension().string()) == ".png", "output", "a still must end in .png");
    Report report;
    Invocation invocation(options);
    TerminalProgress progress;
    invocation.read(progress);
    report.lap("read");

    const Headless qt;
    Model model = modelOf(invocation.modelPath, invocation.source, progress);
    model.shaping.building = buildingReadingOf(invocation.document); // It is recognised already.
    for (const Warning& warning : std::span(model.warnings).subspan(invocation.source->warnings.size()))
        complain("warning: " + warning.message);
    const ModelPtr shown = shaped(std::move(model), activePaneShapingOf(invocation.document), progress);
    const StillRequest request = stillRequestFor(*shown, invocation.document);
    const StillPicture picture(shown, request, invocation.document.lines);
    report.lap("prepare");

    const QImage image = picture.render(request.settings.quality, progress);
    report.lap("lines");

    writeAtomically(output, toPng(image));
    invocation.save();
    report.lap("write");
    const PaneState& pane = invocation.document.activePane();
    const std::string name =
        pane.name.empty()
            ? std::string(wordFor(pane.view, request.view, invocation.document.up, invocation.document.turn))
            : pane.name;
    report.write(options, invocation.document,
                 {factsOf(name, *shown, {request.view, request.size.cast<double>(), std::nullopt})});
}

} // namespace epura
