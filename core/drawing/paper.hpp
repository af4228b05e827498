#pragma once

#include "core/base/geometry.hpp"

#include <string>
#include <string_view>

namespace epura {

struct Paper {
    std::string name = "A3";
    Vec2 size{420, 297}; ///< In millimetres.
};

/// Reads "A3", "A4-portrait" or "ANSI-B". Landscape unless stated. Throws ParameterError.
Paper parsePaper(std::string_view text);

/// Reads "1:50", "2:1" or "1/50" as page length over real length. Throws ParameterError.
double parseScale(std::string_view text);

/// "1:50" or "2:1".
std::string formatScale(double scale);

/// The largest of 1, 2 and 5 times a power of ten that is not above `limit`.
double roundDownToStandard(double limit);

} // namespace epura
