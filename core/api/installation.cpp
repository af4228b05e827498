#include "core/base/version.generated.hpp"
#include "core/import/helper_programs.hpp"

#include <epura/epura.hpp>

namespace epura {

std::string version() {
    return EPURA_CORE_VERSION;
}

void addHelperFolder(const std::filesystem::path& folder) {
    addFolderOfHelpers(folder);
}

} // namespace epura
