#include "core/base/units.hpp"

#include "core/base/text.hpp"

#include <cmath>

namespace epura {
namespace {

/// Relative: files state an inch or a foot in single precision, or to five digits.
constexpr double sameUnit = 1e-4;

/// A number, a fraction, or both, as in "1 1/2".
std::optional<double> parseMixedNumber(std::string_view text) {
    text = trimmed(text);
    const std::size_t slash = text.find('/');
    if (text.starts_with('-') || text.starts_with('+'))
        return std::nullopt;
    if (slash == std::string_view::npos)
        return parseTypedNumber(text);
    const std::size_t gap = text.find_last_of(" -", slash);
    const auto whole = gap == std::string_view::npos ? 0 : parseNumber(trimmed(text.substr(0, gap)));
    const auto numerator = parseNumber(text.substr(gap + 1, slash - gap - 1));
    const auto denominator = parseNumber(text.substr(slash + 1));
    if (!whole || !numerator || !denominator || *denominator <= 0)
        return std::nullopt;
    return *whole + *numerator / *denominator;
}

struct LengthTerm {
    double number;
    Unit unit;
};

/// Takes a number and its unit off the front of `text`.
std::optional<LengthTerm> takeLengthTerm(std::string_view& text) {
    constexpr std::string_view unitLetters = "abcdefghijklmnopqrstuvwxyz'\"";
    constexpr std::string_view firstLetters = "cfim'\""; // So that the e of 1e3 begins no unit.
    const std::size_t start = text.find_first_of(firstLetters);
    if (start == std::string_view::npos)
        return std::nullopt;
    const std::string_view word = text.substr(start, text.find_first_not_of(unitLetters, start) - start);
    const std::optional<Unit> unit = word == "'" ? Unit::Foot : (word == "\"" ? Unit::Inch : unitNamed(word));
    const std::optional<double> number = parseMixedNumber(text.substr(0, start));
    text = trimmed(text.substr(start + word.size()));
    return unit && number ? std::optional(LengthTerm{*number, *unit}) : std::nullopt;
}

} // namespace

std::optional<double> parseLength(std::string_view text) {
    const std::string lower = lowerCase(trimmed(text));
    std::string_view rest = lower;
    const double sign = rest.starts_with('-') ? -1 : 1;
    rest.remove_prefix(rest.starts_with('-') || rest.starts_with('+') ? 1 : 0);
    const std::optional<LengthTerm> first = takeLengthTerm(rest);
    if (!first)
        return std::nullopt;
    double millimetres = first->number * millimetresIn(first->unit);
    if (first->unit == Unit::Foot && !rest.empty()) {
        rest.remove_prefix(rest.starts_with('-') ? 1 : 0);
        const std::optional<LengthTerm> inches = takeLengthTerm(rest);
        if (!inches || inches->unit != Unit::Inch)
            return std::nullopt;
        millimetres += inches->number * millimetresIn(Unit::Inch);
    }
    return rest.empty() ? std::optional(sign * millimetres) : std::nullopt;
}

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
