#include "core/document/settings/notation.hpp"

#include "core/base/errors.hpp"
#include "core/base/text.hpp"

#include <fmt/format.h>

namespace epura {

std::vector<double> parseNumbers(std::string_view parameter, std::string_view text, std::size_t count,
                                 char separator) {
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

std::size_t placeOfWord(std::string_view parameter, std::string_view text,
                        const std::vector<std::string_view>& words) {
    const auto found = std::find(words.begin(), words.end(), lowerCase(text));
    if (found == words.end())
        throw ParameterError(std::string(parameter),
                             fmt::format("\"{}\" is not one of {}", printable(text), fmt::join(words, ", ")));
    return static_cast<std::size_t>(found - words.begin());
}

} // namespace epura
