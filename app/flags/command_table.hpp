#pragma once

#include "core/document/flags/flag.hpp"
#include "core/document/flags/options.hpp"

namespace epura {

struct FlagGroup {
    std::string heading;
    Flags flags;
};

struct CommandInfo {
    Command command;
    std::string name; ///< Empty for the window.
    std::string summary;
    std::string examples;
    std::vector<FlagGroup> groups; ///< No flag is in two.
};

/// The parser, the man page and the shell's completion are all made from these. The window comes last.
std::vector<CommandInfo> commandTable();

} // namespace epura
