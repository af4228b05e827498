#include "core/base/units.hpp"

#include "core/base/text.hpp"

#include <cmath>

namespace epura {
namespace {

/// Relative: files state an inch or a foot in single precision, or to five digits.
constexpr double sameUnit = 1e-4;

} // namespace

std::optional<Unit> unitNamed(std::string_view word) {
    constexpr std::array<std::string_view, allUnits.size()> spellings{
        "mm millimeter millimeters millimetre millimetres",
        "cm centimeter centimeters centimetre centimetres", "m meter meters metre metres", "in inch inches",
        "ft foot feet"};
    const std::string lower = lowerCase(word);
    for (std::size_t i = 0; i < spellings.size(); ++i)
        for (const std::string_view spelling : split(spellings[i], ' '))
            if (spelling == lower)
                return allUnits[i].unit;
    return std::nullopt;
}

std::optional<Unit> unitOfLength(double millimetres) {
    for (const UnitInfo& info : allUnits)
        if (std::abs(millimetres / info.millimetres - 1) < sameUnit)
            return info.unit;
    return std::nullopt;
}

} // namespace epura
