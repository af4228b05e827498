#include "app/flags/options.hpp"

#include "core/base/errors.hpp"
#include "core/base/text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace epura {

std::optional<std::string> Options::text(const std::string& flag) const {
    const auto found = values_.find(flag);
    return found == values_.end() ? std::nullopt : std::optional(found->second.back());
}

std::vector<std::string> Options::list(const std::string& flag) const {
    return has(flag) ? values_.at(flag) : std::vector<std::string>();
}

std::optional<double> Options::positive(const std::string& flag) const {
    const auto value = number(flag);
    require(value.value_or(1) > 1e-30 && value.value_or(1) < 1e30, flag.c_str(),
            "it must be above 0, and of a size that makes sense");
    return value;
}

std::optional<double> Options::number(const std::string& flag) const {
    const auto values = numbers(flag, 1);
    return values ? std::optional(values->front()) : std::nullopt;
}

std::optional<std::vector<double>> Options::numbers(const std::string& flag, std::size_t count,
                                                    char separator) const {
    const auto typed = text(flag);
    if (!typed)
        return std::nullopt;
    const auto pieces = split(*typed, separator);
    std::vector<double> values;
    for (const std::string_view piece : pieces)
        if (const auto value = parseNumber(trimmed(piece)))
            values.push_back(*value);
    if (pieces.size() == count && values.size() == count)
        return values;
    const std::string wanted =
        count == 1 ? "a finite number"
                   : fmt::format("{} finite numbers with \"{}\" between them", count, separator);
    throw ParameterError(flag, fmt::format("\"{}\" is not {}", printable(*typed), wanted));
}

std::optional<std::size_t> Options::choice(const std::string& flag,
                                           const std::vector<std::string_view>& words) const {
    const auto typed = text(flag);
    if (!typed)
        return std::nullopt;
    const auto found = std::find(words.begin(), words.end(), lowerCase(*typed));
    if (found == words.end())
        throw ParameterError(
            flag, fmt::format("\"{}\" is not one of {}", printable(*typed), fmt::join(words, ", ")));
    return static_cast<std::size_t>(found - words.begin());
}

std::optional<UpAxis> Options::up() const {
    const auto place = choice("up", {nameOf(UpAxis::Y), nameOf(UpAxis::Z)});
    return place ? std::optional(static_cast<UpAxis>(*place)) : std::nullopt;
}

std::optional<Unit> Options::units(const std::string& flag) const {
    std::vector<std::string_view> symbols;
    symbols.reserve(allUnits.size());
    for (const UnitInfo& info : allUnits)
        symbols.push_back(info.symbol);
    const auto place = choice(flag, symbols);
    return place ? std::optional(allUnits[*place].unit) : std::nullopt;
}

} // namespace epura
