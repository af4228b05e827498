#include "core/document/flags/options.hpp"

namespace epura {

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
