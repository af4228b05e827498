#include "core/import/helper_programs.hpp"

#include <unistd.h>

#include <mutex>
#include <vector>

namespace epura {
namespace {

struct HelperFolders {
    std::mutex lock;
    std::vector<std::filesystem::path> inOrder;

    HelperFolders() {
        std::error_code error;
        const std::filesystem::path own =
            std::filesystem::read_symlink("/proc/self/exe", error).parent_path();
        for (const std::filesystem::path& prefix :
             {own, own.parent_path(), std::filesystem::path(EPURA_PREFIX)})
            inOrder.push_back(prefix / "libexec/epura");
    }
};

HelperFolders& helperFolders() {
    static HelperFolders folders;
    return folders;
}

} // namespace

std::optional<std::filesystem::path> findHelperProgram(std::string_view name) {
    HelperFolders& folders = helperFolders();
    const std::lock_guard guard(folders.lock);
    for (const std::filesystem::path& folder : folders.inOrder)
        if (folder.is_absolute() && ::access((folder / name).c_str(), X_OK) == 0)
            return folder / name;
    return std::nullopt;
}

void addFolderOfHelpers(const std::filesystem::path& folder) {
    HelperFolders& folders = helperFolders();
    const std::lock_guard guard(folders.lock);
    folders.inOrder.insert(folders.inOrder.begin(), std::filesystem::absolute(folder));
}

} // namespace epura
