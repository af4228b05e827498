#pragma once

#include "core/document/flags/options.hpp"

#include <filesystem>

namespace epura {

bool isSameFile(const std::filesystem::path& one, const std::filesystem::path& other);

/// Before any work, so that a command does not write one file and then fail on the next. Throws
/// ParameterError for outputs that would overwrite an input or each other, and FileError for one whose
/// folder cannot be written to.
void checkOutputs(const Options& options);

} // namespace epura
