#include "app/commands.hpp"
#include "app/terminal.hpp"
#include "app/view_request.hpp"
#include "ui/window/launch.hpp"

namespace epura {

ExitStatus runWindow(const Options& options, char* programName) {
    const ViewRequest view(options);
    const LineOptions lines = lineOptionsOf(options);
    const std::optional<UpAxis> up = options.up();
    const std::optional<Unit> units = options.units();
    const std::optional<std::size_t> method = options.choice("method", {"first", "third"});

    const auto setUp = [&](Document& document, const Subject& subject) {
        document.up = up.value_or(document.up);
        document.units = units.value_or(document.units);
        document.lines = {false, lines.creaseDegrees, lines.seams};
        if (method) {
            document.method = static_cast<Method>(*method);
            document.showLayout(Layout::Multiview);
        }
        if (view.isStated()) {
            document.showLayout(Layout::Single);
            document.choose(document.active,
                            view.resolve({subject, document.up, PageRequest().cameraAspect()}));
            document.activePane().form = view.formName();
        }
        document.exploring = options.isOn("explore");
        if (lines.hidden)
            for (PaneState& pane : document.panes)
                pane.style = Style::HiddenDashed;
    };
    return launchWindow({options.file, setUp, complain, EPURA_VERSION}, programName) ? Done : BadFile;
}

} // namespace epura
