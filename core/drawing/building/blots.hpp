#pragma once

#include "core/geometry/geometry.hpp"

#include <vector>

namespace epura {

/// On the page.
struct PennedLine {
    Segment2 line;
    double width;
    bool mayGo;
};

/// For each line, whether it may go and would run together with a heavier or a longer one that stays.
std::vector<bool> findBlots(const std::vector<PennedLine>& lines);

} // namespace epura
