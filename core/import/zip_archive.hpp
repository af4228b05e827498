#pragma once

#include "core/base/files.hpp"
#include "core/base/progress.hpp"

#include <memory>
#include <vector>

struct zip;

namespace epura {

/// The files in a ZIP archive. Nothing is unpacked to disk. Every failure is a FileError.
class ZipArchive {
public:
    /// `kind` is what a message calls the whole, as "a 3MF file".
    ZipArchive(const Input& input, std::string_view kind, Progress& progress);

    const std::filesystem::path& path() const { return path_; }
    std::vector<std::string> names() const;

    /// Negative if there is none. Letter case, a leading slash and percent-encoding do not matter.
    std::int64_t find(std::string_view name) const;
    std::string unpack(std::int64_t entry, std::string_view name) const;

private:
    std::filesystem::path path_;
    std::string bytes_;
    std::unique_ptr<zip, void (*)(zip*)> archive_;
    Progress& progress_;
};

} // namespace epura
