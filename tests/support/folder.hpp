#pragma once

#include "core/base/files.hpp"

#include <cstdlib>
#include <stdexcept>

namespace epura::test {

inline const std::filesystem::path sourceFolder = EPURA_SOURCE_DIR;

/// Real models that others made. They are no part of the project, so tests skip where they are absent.
inline const std::filesystem::path sharedModels = sourceFolder.parent_path() / "shared" / "models";
inline const std::filesystem::path sharedParts = sourceFolder.parent_path() / "shared" / "parts";

/// A new, empty folder, removed with all that it holds.
class Folder {
public:
    Folder() {
        std::string pattern = (std::filesystem::temp_directory_path() / "epura-test-XXXXXX").string();
        if (mkdtemp(pattern.data()) == nullptr)
            throw std::runtime_error("cannot make a temporary folder");
        path_ = pattern;
    }

    Folder(const Folder&) = delete;
    Folder& operator=(const Folder&) = delete;

    ~Folder() {
        std::error_code ignored;
        std::filesystem::remove_all(path_, ignored);
    }

    const std::filesystem::path& path() const { return path_; }
    std::filesystem::path operator/(const std::string& name) const { return path_ / name; }

    std::filesystem::path write(const std::string& name, std::string_view bytes) const {
        std::filesystem::create_directories((path_ / name).parent_path());
        writeAtomically(path_ / name, bytes);
        return path_ / name;
    }

    std::string read(const std::string& name) const { return Input(path_ / name).all(); }

private:
    std::filesystem::path path_;
};

} // namespace epura::test
