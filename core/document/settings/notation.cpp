#include "core/document/settings/notation.hpp"

#include "core/base/errors.hpp"
#include "core/base/setting_info.hpp"
#include "core/base/text.hpp"
#include "core/base/units.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>

namespace epura {
namespace {

std::vector<double> numbersTyped(std::string_view parameter, std::string_view text, std::size_t count,
                                 char separator) {
    if (const auto value = count == 1 ? parseTypedNumber(text) : std::nullopt)
        return {*value};
    if (count == 1 && mayGroupThousands(text))
        throw ParameterError(
            std::string(parameter),
            fmt::format("\"{}\" is ambiguous; write it with a decimal point, or with no separator",
                        printable(text)));
    const auto pieces = split(text, separator);
    std::vector<double> values;
    for (const std::string_view piece : pieces)
        if (const auto value = parseNumber(trimmed(piece)))
            values.push_back(*value);
    if (pieces.size() == count && values.size() == count)
        return values;
    const std::string wanted =
        count == 1 ? "a finite number"
                   : fmt::format("{} finite numbers with \"{}\" between them", count, separator);
    throw ParameterError(std::string(parameter), fmt::format("\"{}\" is not {}", printable(text), wanted));
}

} // namespace

std::vector<double> parseNumbers(std::string_view parameter, std::string_view text, std::size_t count,
                                 char separator) {
    std::vector<double> values = numbersTyped(parameter, text, count, separator);
    // Products of larger ones overflow, and a document that held them could not be opened.
    const double largest = Bounds::positive().to();
    for (const double value : values)
        if (std::abs(value) > largest)
            throw ParameterError(std::string(parameter),
                                 fmt::format("{} is beyond the limit of ±{} for any number", value, largest));
    return values;
}

std::size_t placeOfWord(std::string_view parameter, std::string_view text,
                        const std::vector<std::string_view>& words) {
    const std::optional<Unit> unit = unitNamed(trimmed(text)); // A unit has many names, and one word.
    const auto found =
        std::find(words.begin(), words.end(), unit ? std::string(symbolOf(*unit)) : lowerCase(trimmed(text)));
    if (found == words.end())
        throw ParameterError(std::string(parameter),
                             fmt::format("\"{}\" is not one of {}", printable(text), fmt::join(words, ", ")));
    return static_cast<std::size_t>(found - words.begin());
}

} // namespace epura
