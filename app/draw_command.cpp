#include "app/commands.hpp"
#include "app/json.hpp"
#include "app/model_input.hpp"
#include "app/terminal.hpp"
#include "app/view_request.hpp"
#include "core/base/files.hpp"
#include "core/base/text.hpp"
#include "core/drawing/page_layout.hpp"
#include "core/drawing/svg_writer.hpp"
#include "core/projection/classification.hpp"

namespace epura {
namespace {

namespace fs = std::filesystem;

class Stopwatch {
public:
    /// Seconds since the last lap.
    double lap() {
        const auto before = std::exchange(last_, std::chrono::steady_clock::now());
        return std::chrono::duration<double>(last_ - before).count();
    }

private:
    std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
};

bool isSameFile(const fs::path& one, const fs::path& other) {
    std::error_code error;
    return fs::absolute(one, error).lexically_normal() == fs::absolute(other, error).lexically_normal() ||
           fs::equivalent(one, other, error);
}

void checkOutputs(const Options& options) {
    const fs::path output = *options.text("output");
    if (lowerCase(output.extension().string()) != ".svg")
        throw ParameterError("output", "\"" + printable(output.string()) + "\" must end in .svg");
    if (isSameFile(output, options.file))
        throw ParameterError("output", "it would overwrite the model");
    if (const auto report = options.text("report"))
        if (isSameFile(*report, options.file) || isSameFile(*report, output))
            throw ParameterError("report", "it would overwrite the model or the drawing");
}

Json reportOn(const std::string& name, const PageLayout& layout, UpAxis up) {
    const Mat4 matrix = layout.paperFromModel();
    return {{"name", name},
            {"classification", nameOf(classify(matrix, up))},
            {"scale", toJson(layout.scale)},
            {"model_to_page", toJson(matrix)},
            {"cut_area", nullptr}};
}

} // namespace

void runDraw(const Options& options) {
    checkOutputs(options);
    const ViewRequest view(options);
    const LineOptions lineOptions = lineOptionsOf(options);
    PageRequest page = pageRequestOf(options);

    TerminalProgress progress;
    Stopwatch watch;
    Json seconds;
    Mesh mesh = readModel(options, progress);
    page.up = mesh.up;
    page.units = mesh.units;
    seconds["read"] = watch.lap();

    const PreparedMesh prepared = prepare(mesh, progress);
    mesh = Mesh();
    seconds["prepare"] = watch.lap();

    const PageLayout layout =
        layOut(prepared, view.resolve({prepared.subject, page.up, page.cameraAspect()}), page);
    Linework linework = drawLines(prepared, layout.view, layout.size, lineOptions, progress);
    if (linework.visible.empty())
        complain("warning: the view shows no lines");
    seconds["lines"] = watch.lap();

    writeAtomically(*options.text("output"),
                    toSvg(drawingOf(options.file, view.name(), layout, std::move(linework))));
    seconds["write"] = watch.lap();

    if (const auto report = options.text("report"))
        writeAtomically(*report, toText({{"views", Json::array({reportOn(view.name(), layout, page.up)})},
                                         {"seconds", seconds}}));
}

} // namespace epura
