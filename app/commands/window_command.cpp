#include "app/commands/commands.hpp"
#include "app/commands/invocation.hpp"
#include "app/commands/terminal.hpp"
#include "ui/window/launch.hpp"

namespace epura {

ExitStatus runWindow(const Options& options, char* programName) {
    Invocation invocation(options);
    const auto setUp = [&](Document& document, const std::filesystem::path& path,
                           const std::shared_ptr<const Mesh>& model) {
        if (options.has("method"))
            invocation.document.showLayout(Layout::Multiview);
        invocation.modelPath = path;
        invocation.applyFlags(model);
        if (options.has("explore"))
            invocation.document.workspace = options.isOn("explore") ? Workspace::Explorer : Workspace::Panes;
        invocation.save();
        document = invocation.document;
    };
    return launchWindow({options.file, setUp, complain, EPURA_VERSION}, programName) ? Done : BadFile;
}

} // namespace epura
