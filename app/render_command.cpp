#include "app/commands.hpp"
#include "app/report.hpp"
#include "core/base/files.hpp"
#include "core/base/text.hpp"
#include "ui/paper/drawing_files.hpp"
#include "ui/paper/headless.hpp"
#include "ui/paper/still_picture.hpp"

namespace epura {

void runRender(const Options& options) {
    const std::filesystem::path output = options.text("output").value();
    require(lowerCase(output.extension().string()) == ".png", "output", "a still must end in .png");
    Report report;
    Job job(options);
    TerminalProgress progress;
    job.read(progress);
    report.lap("read");

    const Headless qt;
    Model model = modelOf(job.modelPath, job.source, progress);
    for (const Warning& warning : std::span(model.warnings).subspan(job.source->warnings.size()))
        complain("warning: " + warning.message);
    const ModelPtr shown =
        shaped(std::move(model), shapingOf(job.document, job.document.activePane().cut), progress);
    const StillRequest request = stillRequestFor(*shown, job.document);
    const StillPicture picture(shown, request, job.document.lines);
    report.lap("prepare");

    const QImage image = picture.render(request.settings.quality, progress);
    report.lap("lines");

    writeAtomically(output, toPng(image));
    job.save();
    report.lap("write");
    const PaneState& pane = job.document.activePane();
    const std::string name =
        pane.name.empty() ? std::string(wordFor(pane.view, request.view, job.document.up, job.document.turn))
                          : pane.name;
    report.write(options, job.document,
                 {factsOf(name, *shown, {request.view, request.size.cast<double>(), std::nullopt})});
}

} // namespace epura
