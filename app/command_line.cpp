#include "app/command_line.hpp"

#include "core/base/text.hpp"
#include "core/projection/camera_form.hpp"
#include "core/projection/parameters.hpp"

#include <CLI/CLI.hpp>

namespace epura {
namespace {

constexpr const char* generalExamples = R"(Examples:
  epura                                       open the window on a sample
  epura house.obj --up z --units m            open a model in every projection
  epura draw part.obj -o front.svg --view front --hidden
  epura info part.obj --json
  epura explain --view cabinet

"epura COMMAND --help" lists a command's flags.
Exit status: 0 done, 1 bad input or failed output, 2 bad usage or an impossible view.)";

constexpr const char* drawExamples = R"(Examples:
  epura draw part.obj -o iso.svg
  epura draw part.obj -o front.svg --view front --hidden --scale 2:1
  epura draw part.obj -o oblique.svg --view cabinet --angle 30
  epura draw house.obj -o plan.svg --up z --units m --view military --scale 1:100
  epura draw house.obj -o street.svg --view two-point --eye 14,1.6,18 --target 0,3,0 --lens 28)";

constexpr const char* infoExamples = R"(Examples:
  epura info house.obj
  epura info house.obj --json | jq .bounds)";

constexpr const char* explainExamples = R"(Examples:
  epura explain --view dimetric
  epura explain --ratios 0.9,1,0.6 --json
  epura explain --vrp -2,0,-2 --vpn 1,0,1 --prp 2,0,2 --window -2,2,-4,2 --clip 0,-10 --point 1,2,1
  epura explain --camera gl-perspective --eye 3,2,5 --fov 60 --near-far 1,20
  epura explain house.obj --view two-point --as threejs)";

const char* placeholderFor(ParameterUnit unit) {
    constexpr std::array<const char*, 4> placeholders{"DEG", "RATIO", "MM", "LENGTH"};
    return placeholders[static_cast<std::size_t>(unit)];
}

/// Declares the flags of one command. Values are kept as text; Options reads them.
class Flags {
public:
    Flags(CLI::App& app, Options& options) : app_(app), options_(options) {}

    void model() {
        group_ = "Model";
        value("up", "y|z", "The file's up axis (as the file says, else y)");
        value("units", "UNIT", "The file's unit: mm, cm, m, in or ft (as the file says, else mm)");
    }

    void view() {
        group_ = "View";
        value("view", "NAME",
              "front, back, left, right, top, bottom, isometric, dimetric, trimetric,\n"
              "cavalier, cabinet, military, one-point, two-point or three-point");
        for (const ViewParameter& parameter : viewParameters())
            value(parameter.name, placeholderFor(parameter.unit), parameter.help);
        toggle("true-length", "Enlarge an axonometric until its longest axis is true");
        value("ratios", "X,Y,Z", "The axonometric whose axes are foreshortened in these proportions");
        value("axis-angles", "DEG,DEG", "The one whose width and depth lie so far off the horizontal");
        value("eye", "X,Y,Z", "Where a placed camera stands");
        value("target", "X,Y,Z", "What it looks at (the middle of the model)");
        forms();
    }

    void forms() {
        group_ = "Camera forms";
        std::string help = "How the flags state the camera (the first form that has them all):";
        for (const FormInfo& form : cameraForms()) {
            help += "\n" + std::string(form.name) + ":";
            const auto made = form.make();
            for (const Field& field : made->fields())
                help += " --" + std::string(field.info.name);
        }
        value("camera", "FORM", help);
        for (const FieldInfo& field : cameraFields())
            if (app_.get_option_no_throw("--" + std::string(field.name)) == nullptr)
                value(std::string(field.name), std::string(field.parts), field.help);
    }

    void lines() {
        group_ = "Lines";
        toggle("hidden", "Draw hidden lines, dashed");
        value("crease", "DEG", "Faces that differ by more meet in a line (30)");
        value("seams", "show|hide", "Lines where solids meet flush (show)");
    }

    void page() {
        group_ = "Page";
        value("scale", "1:N", "Page length to real length (the largest standard scale that fits)");
        value("paper", "NAME", "A4 to A0 or ANSI-A to ANSI-E, also as A4-portrait (cropped to the model)");
        value("size", "WxH", "The proportions of a camera's picture, as 1920x1080 (those of the paper)");
    }

    void other() {
        group_ = "Other";
        value("threads", "N", "Use at most this many threads (all)");
    }

    void strictness() { toggle("strict", "Fail if any of the file's geometry has to be left out"); }

    CLI::Option* value(const std::string& name, const std::string& placeholder, const std::string& help,
                       const std::string& letter = "") {
        Options& options = options_;
        const auto store = [&options, name](const std::string& text) { options.set(name, text); };
        return app_.add_option_function<std::string>(letter + "--" + name, store, help)
            ->type_name(placeholder)
            ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast)
            ->group(group_);
    }

    /// A switch with its --no- form; the last one given counts.
    void toggle(const std::string& name, const std::string& help) {
        Options& options = options_;
        for (const bool on : {true, false})
            app_.add_flag_callback((on ? "--" : "--no-") + name,
                                   [&options, name, on] { options.setSwitch(name, on); }, help)
                ->trigger_on_parse()
                ->group(on ? group_ : "");
    }

private:
    CLI::App& app_;
    Options& options_;
    std::string group_ = "Options";
};

CLI::App& addCommand(CLI::App& app, Options& options, Command command, const char* name, const char* summary,
                     const char* examples) {
    CLI::App& sub = *app.add_subcommand(name, summary)->footer(examples)->group("Commands");
    sub.preparse_callback([&options, command](std::size_t) { options.command = command; });
    sub.add_option("FILE", options.file, "The model")->type_name("")->required(command != Command::Explain);
    return sub;
}

void declare(CLI::App& app, Options& options) {
    app.set_version_flag("--version", "epura " EPURA_VERSION);
    app.get_formatter()->column_width(28);
    app.get_formatter()->label("SUBCOMMAND", "COMMAND");
    app.require_subcommand(0, 1);

    Flags draw(addCommand(app, options, Command::Draw, "draw", "Draw one view as lines", drawExamples),
               options);
    draw.value("output", "OUT.svg", "The drawing to write", "-o,")->required();
    draw.model();
    draw.view();
    draw.lines();
    draw.page();
    draw.other();
    draw.strictness();
    draw.value("report", "FILE.json", "Write the view's matrix, scale and timings");

    Flags info(addCommand(app, options, Command::Info, "info", "Say what a file holds", infoExamples),
               options);
    info.toggle("json", "Answer in JSON");
    info.model();
    info.other();
    info.strictness();

    Flags explain(addCommand(app, options, Command::Explain, "explain",
                             "Show how a view is built, stage by stage", explainExamples),
                  options);
    explain.toggle("json", "Answer in JSON");
    explain.value("point", "X,Y,Z", "Trace this point through every stage");
    explain.value("viewport", "X,Y,W,H", "The arguments of glViewport (--size, else 1000 pixels high)");
    explain.value("as", "DIALECT", "Print only code for the view: opengl, glm, threejs, latex or command");
    explain.model();
    explain.view();
    explain.page();
    explain.other();

    app.footer(generalExamples);
    app.add_option("FILE", options.file, "The model to open in the window (a sample)")->type_name("");
    Flags window(app, options);
    window.model();
    window.view();
    window.lines();
    window.value("method", "first|third", "The angle of the multiview layout (first)");
    window.toggle("explore", "Open the explorer, which shows how the view is built");
    window.other();
}

} // namespace

std::variant<Options, ExitStatus> parseCommandLine(int argc, char** argv) {
    Options options;
    CLI::App app("Epura turns a mesh into correct, to-scale views and drawings.", "epura");
    declare(app, options);
    try {
        app.parse(argc, argv);
        return options;
    } catch (const CLI::Success& answer) {
        app.exit(answer);
        return Done;
    } catch (const CLI::ParseError& error) {
        const auto commands = app.get_subcommands();
        std::cerr << "epura: " << printable(error.what()) << "\nSee \"epura "
                  << (commands.empty() ? "" : commands.front()->get_name() + " ") << "--help\".\n";
        return BadRequest;
    }
}

} // namespace epura
