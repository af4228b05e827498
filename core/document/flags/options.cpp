#include "core/document/flags/options.hpp"

#include "core/base/text.hpp"
#include "core/base/units.hpp"

#include <fmt/format.h>

namespace epura {
namespace {

/// The flag's own spelling, if that is one of its words. A saved view may differ from a named one in case
/// alone.
std::string inOwnSpelling(const Flag& flag, const std::string& typed) {
    for (const std::string& word : flag.words)
        if (lowerCase(word) == lowerCase(trimmed(typed)) && flag.name != "view")
            return word;
    return flag.canBeOff && lowerCase(trimmed(typed)) == "off" ? "off" : typed;
}

/// In a flag that takes one number, a comma is a decimal comma.
std::string withBareNumbers(const Flag& flag, std::string_view text, double millimetresInNumber) {
    const char* separators = flag.placeholder.find(',') == std::string::npos ? "=:" : "=:,";
    std::string bare;
    for (std::size_t end = 0; end != std::string_view::npos; text.remove_prefix(end + 1)) {
        end = text.find_first_of(separators);
        const std::optional<double> length = parseLength(text.substr(0, end));
        // Fifteen digits drop what the division rounds, so that 1.2 m is the very 1200 that could have been
        // typed.
        bare +=
            length ? fmt::format("{:.15g}", *length / millimetresInNumber) : std::string(text.substr(0, end));
        bare += end == std::string_view::npos ? "" : text.substr(end, 1);
    }
    return bare;
}

} // namespace

void Options::take(const Flag& flag, const std::string& typed) {
    const std::string value = inOwnSpelling(flag, typed);
    if (flag.lengths != LengthsIn::None)
        withLengths_.try_emplace(flag.name, flag);
    if (flag.form == Flag::Repeated && !(flag.canBeOff && value == "off")) {
        add(flag.name, value);
        return;
    }
    if (const auto before = text(flag.name); before && before != value)
        warnings_.push_back(
            fmt::format(R"(--{} is given more than once, and only the last counts: "{}", not "{}")",
                        flag.name, printable(value), printable(*before)));
    set(flag.name, value);
}

Options Options::withBareLengths(double unitMillimetres) const {
    Options bare = *this;
    for (auto& [name, values] : bare.values_)
        if (const auto flag = withLengths_.find(name); flag != withLengths_.end())
            for (std::string& value : values)
                value = withBareNumbers(flag->second, value,
                                        flag->second.lengths == LengthsIn::ModelUnits ? unitMillimetres : 1);
    return bare;
}

std::optional<std::string> Options::text(const std::string& flag) const {
    const auto found = values_.find(flag);
    return found == values_.end() ? std::nullopt : std::optional(found->second.back());
}

std::vector<std::string> Options::list(const std::string& flag) const {
    return has(flag) ? values_.at(flag) : std::vector<std::string>();
}

std::optional<double> Options::number(const std::string& flag, const Bounds& allowed) const {
    const auto values = numbers(flag, 1);
    if (!values)
        return std::nullopt;
    allowed.check(flag, values->front());
    return values->front();
}

std::optional<std::vector<double>> Options::numbers(const std::string& flag, std::size_t count) const {
    const auto typed = text(flag);
    return typed ? std::optional(parseNumbers(flag, *typed, count)) : std::nullopt;
}

} // namespace epura
