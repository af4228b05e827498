#include "app/flags/command_line.hpp"

#include "app/flags/command_table.hpp"
#include "core/base/text.hpp"

#include <CLI/CLI.hpp>

namespace epura {
namespace {

/// Values are kept as text, in the order given; Options reads them.
void declareFlag(CLI::App& app, const Flag& flag, const std::string& heading, Options& options) {
    const auto declareBare = [&](const std::string& spelling, const char* value) {
        return app
            .add_flag_callback(
                spelling, [&options, flag, value] { options.take(flag, value); }, flag.help)
            ->trigger_on_parse();
    };
    if (flag.form == Flag::Switch || flag.canBeOff)
        declareBare("--no-" + flag.name, "off")->group(""); // Which keeps it out of --help.
    if (flag.form == Flag::Switch) {
        declareBare("--" + flag.name, "on")->group(heading);
        return;
    }
    const auto store = [&options, flag](const std::string& text) { options.take(flag, text); };
    const bool isOutput = flag.name == "output";
    app.add_option_function<std::string>((isOutput ? "-o,--" : "--") + flag.name, store, flag.help)
        ->type_name(flag.placeholder)
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast)
        ->trigger_on_parse()
        ->required(isOutput)
        ->group(heading);
}

/// Returns where the command's flags go.
CLI::App& declareCommand(CLI::App& app, const CommandInfo& info, Options& options) {
    if (info.command == Command::Window) {
        app.add_option("FILE", options.file, "The model or document to open in the window (a sample)")
            ->type_name("");
        return app;
    }
    CLI::App& sub = *app.add_subcommand(info.name, info.summary)->group("Commands");
    sub.preparse_callback([&options, command = info.command](std::size_t) { options.command = command; });
    const bool isMatch = info.command == Command::Match;
    sub.add_option(isMatch ? "PHOTO" : "FILE", options.file,
                   isMatch ? "A JPEG, a PNG or an .fspy project; or an .epura document that has one"
                           : "The model, or an .epura document")
        ->type_name("")
        ->required(info.command != Command::Explain);
    return sub;
}

void declare(CLI::App& app, Options& options) {
    app.set_version_flag("--version", "epura " EPURA_VERSION);
    app.get_formatter()->column_width(28);
    app.get_formatter()->label("SUBCOMMAND", "COMMAND");
    app.require_subcommand(0, 1);
    for (const CommandInfo& info : commandTable()) {
        CLI::App& command = declareCommand(app, info, options);
        command.footer(info.examples);
        for (const FlagGroup& group : info.groups)
            for (const Flag& flag : group.flags)
                declareFlag(command, flag, group.heading, options);
    }
}

} // namespace

std::variant<Options, ExitStatus> parseCommandLine(int argc, char** argv) {
    Options options;
    CLI::App app("Epura turns a 3D model into correct, to-scale views and drawings.", "epura");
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
