#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

namespace epura {

/// A helper program lies in a folder that has been added, or else in libexec/epura: beside this program,
/// beside its folder, or where it was to be installed.
std::optional<std::filesystem::path> findHelperProgram(std::string_view name);

/// It is searched before those that were added earlier. This may be called before main, and from any thread.
void addFolderOfHelpers(const std::filesystem::path& folder);

} // namespace epura
