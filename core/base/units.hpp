#pragma once

#include <array>
#include <cstddef>
#include <string_view>

namespace epura {

enum class UpAxis { Y, Z };
enum class Unit { Millimetre, Centimetre, Metre, Inch, Foot };

struct UnitInfo {
    Unit unit;
    std::string_view symbol;
    double millimetres;
};

inline constexpr std::array<UnitInfo, 5> allUnits{{
    {Unit::Millimetre, "mm", 1},
    {Unit::Centimetre, "cm", 10},
    {Unit::Metre, "m", 1000},
    {Unit::Inch, "in", 25.4},
    {Unit::Foot, "ft", 304.8},
}};

constexpr const UnitInfo& describe(Unit unit) {
    return allUnits[static_cast<std::size_t>(unit)];
}

constexpr std::string_view nameOf(UpAxis up) {
    return up == UpAxis::Y ? "y" : "z";
}

/// 0 for x, 1 for y, 2 for z.
constexpr int axisIndex(UpAxis up) {
    return up == UpAxis::Y ? 1 : 2;
}

} // namespace epura
