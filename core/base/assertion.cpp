#include "core/base/assertion.hpp"

#include <fmt/format.h>

#include <cstdlib>
#include <filesystem>

namespace epura {

void failAssertion(const char* condition, const char* file, int line) {
    throw InternalError(fmt::format("this is a fault in Epura: \"{}\" does not hold at {}:{}", condition,
                                    std::filesystem::path(file).filename().string(), line));
}

void unreachable(const char* file, int line) {
    failAssertion("the value is one of its enumeration's", file, line);
}

bool isAuditing() {
    static const bool auditing = std::getenv("EPURA_AUDIT") != nullptr;
    return auditing;
}

} // namespace epura
