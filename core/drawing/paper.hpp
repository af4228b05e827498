#pragma once

#include "core/geometry/geometry.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace epura {

struct Paper {
    std::string name = "A3";
    Vec2 size{420, 297}; ///< In millimetres.

    bool operator==(const Paper&) const = default;
};

/// Reads "A3", "A4-portrait", "ANSI B" or "Letter", in any case. Landscape unless stated. Throws
/// ParameterError.
Paper parsePaper(std::string_view text);

/// The names that parsePaper reads, without -portrait.
std::vector<std::string_view> paperNames();

/// Reads "1:50", "2:1", "1/50" or 1/4" = 1'-0" as page length over real length. Throws ParameterError.
double parseScale(std::string_view text);

/// A warning for one such as "1:1.000", whose point is read as a decimal point and may have been meant to
/// group.
std::optional<std::string> doubtAboutScale(std::string_view text);

/// "1:50" or "2:1".
std::string formatScale(double scale);

/// The largest of 1, 2 and 5 times a power of ten that is not above `limit`.
double roundDownToStandard(double limit);

/// The same among architects' and engineers' scales in feet, such as 1:48 and 1:240.
double roundDownToImperial(double limit);

/// Whether it is one of those.
bool isImperialScale(double scale);

/// As 1/4" = 1'-0" or 1" = 20'-0" where the scale is one of those, else as a ratio.
std::string formatImperialScale(double scale);

} // namespace epura
