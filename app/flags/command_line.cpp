#include "app/flags/command_line.hpp"

#include "app/flags/flags.hpp"
#include "core/base/text.hpp"

#include <CLI/CLI.hpp>

namespace epura {
namespace {

constexpr const char* generalExamples = R"(Examples:
  epura                                       open the window on a sample
  epura house.obj --up z --units m            open a model in every projection
  epura draw part.obj -o front.svg --view front --hidden
  epura sheet part.obj -o part.pdf
  epura render house.obj -o house.png --view two-point --sun 220,35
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

constexpr const char* sheetExamples = R"(Examples:
  epura sheet part.obj -o part.pdf
  epura sheet part.obj -o part.dxf --method third --paper ANSI-B --dimension-units in
  epura sheet part.obj -o part.svg --section x=0 --title "Bearing block" --material S235
  epura sheet house.obj -o house.pdf --up z --units m --preset building --paper A1)";

constexpr const char* renderExamples = R"(Examples:
  epura render house.obj -o street.png --view two-point --eye 14,1.6,18 --target 0,3,0 --sun 220,35
  epura render house.obj -o cutaway.png --view military --floor 0 --clay --lines
  epura render house.obj -o noon.png --latitude 48.2 --longitude 16.4 --date 2026-06-21 --time 12:00 --utc-offset 2)";

constexpr const char* infoExamples = R"(Examples:
  epura info house.obj
  epura info house.obj --json | jq .bounds)";

constexpr const char* explainExamples = R"(Examples:
  epura explain --view dimetric
  epura explain --ratios 0.9,1,0.6 --json
  epura explain --vrp -2,0,-2 --vpn 1,0,1 --prp 2,0,2 --window -2,2,-4,2 --clip 0,-10 --point 1,2,1
  epura explain --camera gl-perspective --eye 3,2,5 --fov 60 --near-far 1,20
  epura explain house.obj --view two-point --as threejs)";

CLI::App& addCommand(CLI::App& app, Options& options, Command command, const char* name, const char* summary,
                     const char* examples) {
    CLI::App& sub = *app.add_subcommand(name, summary)->footer(examples)->group("Commands");
    sub.preparse_callback([&options, command](std::size_t) { options.command = command; });
    sub.add_option("FILE", options.file, "The model, or an .epura document")
        ->type_name("")
        ->required(command != Command::Explain);
    return sub;
}

void declareOutputs(CLI::App& app, Options& options) {
    Flags draw(addCommand(app, options, Command::Draw, "draw", "Draw one view as lines", drawExamples),
               options);
    draw.output("OUT", "The drawing to write: .svg, .pdf, .dxf or .png");
    draw.model().view().lines().arcs().section().sun().page().drawing().other().results();

    Flags sheet(
        addCommand(app, options, Command::Sheet, "sheet", "Make a dimensioned drawing sheet", sheetExamples),
        options);
    sheet.output("OUT", "The sheet to write: .svg, .pdf, .dxf or .png");
    sheet.model().sheet().lines().arcs().section().sun().page().drawing().titleBlock().other().results();

    Flags render(addCommand(app, options, Command::Render, "render", "Render a shaded still", renderExamples),
                 options);
    render.output("OUT.png", "The picture to write");
    render.model().view().still().lines().section().sun().page().other().results();
}

void declare(CLI::App& app, Options& options) {
    app.set_version_flag("--version", "epura " EPURA_VERSION);
    app.get_formatter()->column_width(28);
    app.get_formatter()->label("SUBCOMMAND", "COMMAND");
    app.require_subcommand(0, 1);
    declareOutputs(app, options);

    Flags info(addCommand(app, options, Command::Info, "info", "Say what a file holds", infoExamples),
               options);
    info.toggle("json", "Answer in JSON");
    info.model().other().strictness();

    Flags explain(addCommand(app, options, Command::Explain, "explain",
                             "Show how a view is built, stage by stage", explainExamples),
                  options);
    explain.toggle("json", "Answer in JSON");
    explain.value("point", "X,Y,Z", "Trace this point through every stage");
    explain.value("viewport", "X,Y,W,H", "The arguments of glViewport (--size, else 1000 pixels high)");
    explain.value("as", "DIALECT", "Print only code for the view: opengl, glm, threejs, latex or command");
    explain.model().view().page().other();

    app.footer(generalExamples);
    app.add_option("FILE", options.file, "The model or document to open in the window (a sample)")
        ->type_name("");
    Flags window(app, options);
    window.value("method", "first|third", "Open the multiview layout, in this angle (first)");
    window.toggle("explore", "Open the explorer, which shows how the view is built");
    window.model().view().lines().section().sun().other();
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
        if (commands.empty() && argc > 2 && argv[1][0] != '-' && argv[2][0] != '-' &&
            !std::filesystem::exists(argv[1])) {
            std::cerr << "epura: there is no command \"" << printable(argv[1])
                      << "\".\nSee \"epura --help\".\n";
            return BadRequest;
        }
        std::cerr << "epura: " << printable(error.what()) << "\nSee \"epura "
                  << (commands.empty() ? "" : commands.front()->get_name() + " ") << "--help\".\n";
        return BadRequest;
    }
}

} // namespace epura
