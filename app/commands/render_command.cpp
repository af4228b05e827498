#include "app/commands/commands.hpp"
#include "app/commands/report.hpp"
#include "core/base/files.hpp"
#include "core/document/outputs.hpp"
#include "ui/output/headless.hpp"
#include "ui/output/still_files.hpp"
#include "ui/output/still_tracer.hpp"

namespace epura {
namespace {

/// Refuses what cannot be made, and warns of flags that would change nothing.
void checkStillFlags(const Options& options, const StillSettings& still, StillFormat format) {
    if (const auto reason = whyNotAs(format, still.transparent, still.lines))
        throw ParameterError("output", *reason);
    require(!options.isOn("flare") || still.optics.isGlass(), "flare",
            "only a lens of glass has ghosts; add --optics double-gauss");
    const auto warnIf = [&](bool isIdle, std::initializer_list<const char*> flags,
                            const std::string& reason) {
        for (const char* flag : flags)
            if (isIdle && options.has(flag))
                complain(std::string("warning: --") + flag + " changes nothing: " + reason);
    };
    const bool isEye = still.development.vision == Vision::Eye;
    warnIf(still.optics.isGlass(), {"lens", "fov"},
           "a lens of glass has its own focal length; --sensor sets how much it shows");
    warnIf(still.optics.kind == OpticsKind::Pinhole, {"f-number"}, "a pinhole has no aperture");
    warnIf(!isEye, {"adaptation"}, "it is for --vision eye");
    warnIf(isEye, {"ev100"}, "the eye has --adaptation in its place");
    warnIf(format == StillFormat::OpenExr, {"exposure", "ev100", "white-balance"},
           "an .exr holds the light before it is exposed");
}

void warnAbout(std::span<const Warning> warnings) {
    for (const Warning& warning : warnings)
        complain("warning: " + warning.message);
}

} // namespace

void runRender(const Options& options) {
    const std::filesystem::path output = options.text("output").value();
    const StillFormat format = stillFormatOf(output);
    Report report;
    Invocation invocation(options);
    const Document& document = invocation.document;
    checkStillFlags(options, document.still, format);
    TerminalProgress progress;
    invocation.read(progress);
    invocation.checkPhoto();
    report.lap("read");

    const Headless qt;
    Model model = modelOf(invocation.modelPath, invocation.source, progress);
    model.shaping.building = buildingReadingOf(document); // It is recognised already.
    warnAbout(std::span(model.warnings).subspan(invocation.source->warnings.size()));
    const ModelPtr shown = shaped(std::move(model), activePaneShapingOf(document), progress);
    StillRequest request = stillRequestFor(*shown, document);
    const StillPhoto photo = photoForStill(document, request);
    warnOf(photo.remarks);
    if (photo.behind && format == StillFormat::OpenExr)
        complain("warning: an .exr holds the model and its shadow, but neither the photograph nor its mask");
    const StillTracer tracer(shown, request.up, request.unitMillimetres, progress);
    warnAbout(tracer.warnings());
    report.lap("prepare");

    TracedStill still = tracer.trace(request, document.lines, progress);
    still.setInto(photo.behind);
    if (const char* remark = remarkOnDarkness(still.negative))
        complain(std::string("warning: ") + remark);
    report.add(still.negative.metering, request.settings.development);
    report.lap("lines");

    writeAtomically(output, encodedStill(still, request.settings.development, format, progress));
    invocation.save();
    report.lap("write");
    const std::string name = nameOfPane(document, document.panes[document.active].view, request.view);
    invocation.document.sun = request.sun; // A photograph's is reported, but its place is not saved.
    report.write(options, document,
                 {factsOf(name, *shown, {request.view, request.size.cast<double>(), std::nullopt})});
}

} // namespace epura
