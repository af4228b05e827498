// Run by the build. It fills the @NAMES@ in the man page, the completion and the desktop's files from the
// tables that the program itself goes by.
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
#include <set>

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

/// Each flag once, under its heading, with the commands that take it.
std::string manOptions() {
    struct Entry {
        std::string heading;
        Flag flag;
        std::vector<std::string> commands;
    };
    std::vector<Entry> entries;
    std::vector<std::string> headings;
    for (const CommandInfo& command : commandTable()) {
        for (const FlagGroup& group : command.groups) {
            if (std::count(headings.begin(), headings.end(), group.heading) == 0)
                headings.push_back(group.heading);
            for (const Flag& flag : group.flags) {
                const auto same = std::find_if(entries.begin(), entries.end(), [&](const Entry& entry) {
                    return entry.flag.name == flag.name && entry.flag.help == flag.help;
                });
                (same != entries.end() ? *same : entries.emplace_back(Entry{group.heading, flag, {}}))
                    .commands.push_back(titleOf(command));
            }
        }
    }
    std::string text;
    for (const std::string& heading : headings) {
        text += ".SS " + heading + "\n";
        for (const Entry& entry : entries)
            if (entry.heading == heading)
                text += fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}\n.br\nFor {}.\n",
                                    asRoff("--" + entry.flag.name), asRoff(entry.flag.placeholder),
                                    asRoff(entry.flag.help), fmt::join(entry.commands, ", "));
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
