#include "app/commands.hpp"
#include "app/job.hpp"
#include "app/terminal.hpp"
#include "ui/window/launch.hpp"

namespace epura {

ExitStatus runWindow(const Options& options, char* programName) {
    Job job(options);
    const auto setUp = [&](Document& document, const std::filesystem::path& path,
                           const std::shared_ptr<const Mesh>& model) {
        if (options.has("method"))
            job.document.showLayout(Layout::Multiview);
        job.modelPath = path;
        job.applyFlags(model);
        if (options.has("explore"))
            job.document.workspace = options.isOn("explore") ? Workspace::Explorer : Workspace::Panes;
        job.save();
        document = job.document;
    };
    return launchWindow({options.file, setUp, complain, EPURA_VERSION}, programName) ? Done : BadFile;
}

} // namespace epura
