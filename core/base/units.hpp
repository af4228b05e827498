#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

namespace epura {

enum class UpAxis { Y, Z };
enum class Unit { Millimetre, Centimetre, Metre, Inch, Foot };

struct UnitInfo {
    Unit unit;
    std::string_view symbol;
    double millimetres;
    const char* title; ///< As a unit of dimensions.
};

inline constexpr std::array<UnitInfo, 5> allUnits{{
    {Unit::Millimetre, "mm", 1, "Millimetres"},
    {Unit::Centimetre, "cm", 10, "Centimetres"},
    {Unit::Metre, "m", 1000, "Metres"},
    {Unit::Inch, "in", 25.4, "Inches"},
    {Unit::Foot, "ft", 304.8, "Feet and inches"},
}};

constexpr const UnitInfo& infoOf(Unit unit) {
    return *std::find_if(allUnits.begin(), allUnits.end(),
                         [&](const UnitInfo& info) { return info.unit == unit; });
}

constexpr std::string_view symbolOf(Unit unit) {
    return infoOf(unit).symbol;
}

constexpr double millimetresIn(Unit unit) {
    return infoOf(unit).millimetres;
}

/// The unit that a word such as "mm", "metres" or "Inches" names.
std::optional<Unit> unitNamed(std::string_view word);

/// In millimetres, a length that is typed with its unit: "12mm", "1,2 m", "3/4 in", 5'-6 1/2". None for a
/// bare number, or anything else.
std::optional<double> parseLength(std::string_view text);

/// The unit that is this long, if there is one.
std::optional<Unit> unitOfLength(double millimetres);

constexpr std::string_view nameOf(UpAxis up) {
    return up == UpAxis::Y ? "y" : "z";
}

/// 0 for x, 1 for y, 2 for z.
constexpr int axisIndex(UpAxis up) {
    return up == UpAxis::Y ? 1 : 2;
}

} // namespace epura
