#pragma once

#include "core/geometry/angles.hpp"
#include "tests/support/documents.hpp"

namespace epura::test {

inline Document sunlit(const std::string& view, const SunAngles& angles) {
    Document document = documentShowing(view);
    document.sun.on = true;
    document.sun.angles = angles;
    return document;
}

} // namespace epura::test
