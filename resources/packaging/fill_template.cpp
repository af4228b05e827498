// Run by the build. It fills the @NAMES@ in the man page, the manual's page of flags, the completion and the
// desktop's files from the tables that the program itself goes by.
//
//   fill_template TEMPLATE OUT

#include "app/flags/command_table.hpp"
#include "core/base/files.hpp"
#include "core/base/text.hpp"
#include "core/import/import_format.hpp"
#include "ui/output/drawing_files.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <iostream>
#include <map>
#include <regex>

namespace epura {
namespace {

std::string replaced(std::string text, std::string_view from, std::string_view to) {
    for (std::size_t place = text.find(from); place != std::string::npos;
         place = text.find(from, place + to.size()))
        text.replace(place, from.size(), to);
    return text;
}

/// One line of text, or several with breaks between them. "\&" keeps a leading dot from being a request.
std::string asRoff(const std::string& text) {
    return "\\&" + replaced(replaced(replaced(text, "\\", "\\e"), "-", "\\-"), "\n", "\n.br\n\\&");
}

std::string titleOf(const CommandInfo& command) {
    return command.name.empty() ? "the window" : command.name;
}

struct ListedFlag {
    Flag flag;
    std::vector<std::string> commands; ///< The titles of those that take it.
};

struct ListedGroup {
    std::string heading;
    std::vector<ListedFlag> flags;
};

/// Each flag once, under the heading that it first has. One whose help differs between commands is listed for
/// each wording.
std::vector<ListedGroup> listedGroups() {
    std::vector<ListedGroup> groups;
    const auto entryOf = [&](const Flag& flag, const std::string& heading) -> ListedFlag& {
        for (ListedGroup& group : groups)
            for (ListedFlag& entry : group.flags)
                if (entry.flag.name == flag.name && entry.flag.help == flag.help)
                    return entry;
        const auto same = std::find_if(groups.begin(), groups.end(),
                                       [&](const ListedGroup& group) { return group.heading == heading; });
        ListedGroup& group = same != groups.end() ? *same : groups.emplace_back(ListedGroup{heading, {}});
        return group.flags.emplace_back(ListedFlag{flag, {}});
    };
    for (const CommandInfo& command : commandTable())
        for (const FlagGroup& group : command.groups)
            for (const Flag& flag : group.flags)
                entryOf(flag, group.heading).commands.push_back(titleOf(command));
    return groups;
}

std::string manOptions() {
    std::string text;
    for (const ListedGroup& group : listedGroups()) {
        text += ".SS " + group.heading + "\n";
        for (const auto& [flag, commands] : group.flags)
            text += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n.br\nFor {}.\n", asRoff("--" + flag.name),
                                asRoff(flag.placeholder), asRoff(flag.help), fmt::join(commands, ", "));
    }
    return text;
}

/// For the cell of a table, which has to be one line. The flags that the text names are set as code.
std::string asMarkdown(const std::string& text) {
    const std::string escaped = std::regex_replace(text, std::regex(R"([\\*_|<\[`])"), R"(\$&)");
    const std::string runOn = std::regex_replace(escaped, std::regex(R"(([,:])\n *)"), "$1 ");
    const std::string line = std::regex_replace(runOn, std::regex(R"(\n *)"), "; ");
    return std::regex_replace(line, std::regex("--[a-z][a-z0-9-]*"), "`$&`");
}

/// Alternatives are set apart, since readers of Markdown disagree on a bar within code in a table.
std::string markdownValue(const Flag& flag) {
    if (flag.form == Flag::Switch)
        return "switch";
    return fmt::format("`{}`{}", replaced(flag.placeholder, "|", "` or `"),
                       flag.form == Flag::Repeated ? " (repeats)" : "");
}

std::string markdownLink(const std::string& heading) {
    return fmt::format("[{}](#{})", heading, replaced(lowerCase(heading), " ", "-"));
}

/// A row for each command, with links to the groups that hold its flags.
std::string markdownCommands() {
    const std::vector<ListedGroup> groups = listedGroups();
    std::string text;
    for (const CommandInfo& command : commandTable()) {
        const auto isTaken = [title = titleOf(command)](const ListedFlag& entry) {
            return std::count(entry.commands.begin(), entry.commands.end(), title) > 0;
        };
        std::vector<std::string> links;
        for (const ListedGroup& group : groups)
            if (std::any_of(group.flags.begin(), group.flags.end(), isTaken))
                links.push_back(markdownLink(group.heading));
        text += fmt::format("| `{}` | {} | {} |\n", trimmed("epura " + command.name), command.summary,
                            fmt::join(links, ", "));
    }
    return text;
}

std::string markdownOptions() {
    const std::size_t commandCount = commandTable().size();
    std::string text;
    for (const ListedGroup& group : listedGroups()) {
        text += "## " + group.heading + "\n\n| Flag | Value | Meaning | Commands |\n|---|---|---|---|\n";
        for (const auto& [flag, commands] : group.flags)
            text += fmt::format(
                "| `--{}` | {} | {} | {} |\n", flag.name, markdownValue(flag), asMarkdown(flag.help),
                commands.size() == commandCount ? "all" : fmt::to_string(fmt::join(commands, ", ")));
        text += "\n";
    }
    return text;
}

/// The branches of a Bash case over "COMMAND FLAG", and over "COMMAND -" for the flags themselves.
std::string completionCases() {
    std::string text;
    for (const CommandInfo& command : commandTable()) {
        std::string flags = "--help";
        for (const FlagGroup& group : command.groups) {
            for (Flag flag : group.flags) {
                flags += " --" + flag.name +
                         (flag.form == Flag::Switch || flag.canBeOff ? " --no-" + flag.name : "");
                // Bash breaks words at a colon, and the rest would need quotes.
                std::erase_if(flag.words, [](const std::string& word) {
                    return word.find_first_of(": \"'") != std::string::npos;
                });
                if (!flag.words.empty())
                    text += fmt::format("    \"{} --{}\") words=\"{}\" ;;\n", command.name, flag.name,
                                        fmt::join(flag.words, " "));
            }
        }
        text += fmt::format("    \"{} -\") words=\"{}\" ;;\n", command.name, flags);
    }
    return text;
}

std::string globsOf(std::string_view mimeType) {
    std::string globs;
    for (const ImportFormat& format : importFormats())
        if (format.mimeType == mimeType)
            globs += fmt::format("    <glob pattern=\"*.{}\"/>\n", format.name);
    return globs;
}

std::map<std::string, std::string> templateValues() {
    std::map<std::string, std::string> values{{"VERSION", EPURA_VERSION},
                                              {"MAN_OPTIONS", manOptions()},
                                              {"MARKDOWN_COMMANDS", markdownCommands()},
                                              {"MARKDOWN_OPTIONS", markdownOptions()},
                                              {"COMPLETION_CASES", completionCases()},
                                              {"EXPORT_FORMATS", extensionsOf(allExportFormats())}};
    for (const CommandInfo& command : commandTable())
        values["COMMANDS"] += command.name.empty() ? "" : " " + command.name;
    std::vector<std::string> titles;
    for (const ImportFormat& format : importFormats()) {
        if (std::count(titles.begin(), titles.end(), format.title) > 0) // A further extension.
            continue;
        titles.emplace_back(format.title);
        values["MIME_TYPES"] += fmt::format("{};", format.mimeType);
        // The desktop knows the types that are registered. One that we have named is defined here.
        if (format.mimeType.starts_with("model/x-"))
            values["MIME_DEFINITIONS"] +=
                fmt::format("  <mime-type type=\"{}\">\n    <comment>{} model</comment>\n{}  </mime-type>\n",
                            format.mimeType, format.title, globsOf(format.mimeType));
    }
    values["IMPORT_FORMATS"] = listOfAlternatives(titles);
    return values;
}

void fillTemplate(const std::filesystem::path& from, const std::filesystem::path& to) {
    std::string text = Input(from).all();
    for (const auto& [name, value] : templateValues())
        text = replaced(text, fmt::format("@{}@", name), trimmed(value));
    writeAtomically(to, text);
}

} // namespace

} // namespace epura

int main(int argc, char** argv) {
    try {
        if (argc != 3)
            throw std::runtime_error("usage: fill_template TEMPLATE OUT");
        epura::fillTemplate(argv[1], argv[2]);
        return 0;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
