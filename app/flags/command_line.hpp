#pragma once

#include "core/document/flags/options.hpp"

#include <variant>

namespace epura {

enum ExitStatus : int { Done = 0, BadFile = 1, BadRequest = 2 };

/// Returns an exit status if it has answered --help or --version, or reported bad usage.
std::variant<Options, ExitStatus> parseCommandLine(int argc, char** argv);

} // namespace epura
