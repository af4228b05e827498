#include "core/import/named_files.hpp"

#include "core/base/text.hpp"

#include <algorithm>
#include <span>

namespace epura {
namespace {

namespace fs = std::filesystem;

/// The first entry, by name, that differs from `name` at most in letter case and encoding.
std::optional<fs::path> looseMatch(const fs::path& folder, std::string_view name) {
    const std::string wanted = lowerCase(toUtf8(name));
    std::optional<fs::path> found;
    std::error_code error;
    for (fs::directory_iterator entry(folder.empty() ? "." : folder, error);
         !error && entry != fs::directory_iterator(); entry.increment(error)) {
        const fs::path candidate = entry->path().filename();
        if (lowerCase(toUtf8(candidate.native())) == wanted && (!found || candidate < *found))
            found = candidate;
    }
    return found;
}

std::optional<fs::path> follow(fs::path path, std::span<const std::string_view> steps) {
    std::error_code error;
    for (const std::string_view step : steps) {
        const auto next = fs::exists(path / step, error) ? fs::path(step) : looseMatch(path, step);
        if (!next)
            return std::nullopt;
        path /= *next;
    }
    return fs::is_regular_file(path, error) ? std::optional(path) : std::nullopt;
}

} // namespace

std::optional<fs::path> findNamedFile(const fs::path& folder, std::string_view name) {
    constexpr std::size_t longestPath = 4096;
    if (name.size() > 2 && name.starts_with('"') && name.ends_with('"'))
        name = name.substr(1, name.size() - 2);
    if (name.size() > longestPath)
        return std::nullopt;
    std::string path(name);
    std::replace(path.begin(), path.end(), '\\', '/');
    std::error_code error;
    if (fs::is_regular_file(folder / path, error))
        return folder / path;

    // Drops leading folders one by one, down to the bare name beside the model.
    std::vector<std::string_view> steps = split(path, '/');
    std::erase(steps, "");
    for (std::size_t first = 0; first < steps.size(); ++first)
        if (auto found = follow(folder, std::span(steps).subspan(first)))
            return found;
    const std::string decoded = percentDecoded(name); // glTF and COLLADA name files by URI.
    return decoded == name ? std::nullopt : findNamedFile(folder, decoded);
}

} // namespace epura
