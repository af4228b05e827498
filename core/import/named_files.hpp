#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

namespace epura {

/// Finds the regular file that a model names, from `folder`. The name may come from another machine:
/// backslashes, a drive letter, folders that are not here, another letter case or another encoding.
std::optional<std::filesystem::path> findNamedFile(const std::filesystem::path& folder,
                                                   std::string_view name);

} // namespace epura
