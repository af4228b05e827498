#include "core/base/setting_info.hpp"

#include "core/base/errors.hpp"

#include <cmath>
#include <fmt/core.h>

namespace epura {

bool Bounds::holds(double value) const {
    if (!includesEnds())
        return value > from_ && value < to_;
    return value >= from_ && value <= to_ && (kind_ != Whole || value == std::floor(value));
}

std::string Bounds::inWords() const {
    const std::string upTo = to_ < endless ? fmt::format("to {}", to_) : "up";
    switch (kind_) {
    case Closed:
        return fmt::format("from {} {}", from_, upTo);
    case Whole:
        return fmt::format("a whole number from {} {}", from_, upTo);
    case Positive:
        return "above 0, and of a size that makes sense";
    case Open:
        return fmt::format("above {}", from_) + (to_ < endless ? fmt::format(" and under {}", to_) : "");
    }
    unreachable();
}

void Bounds::check(std::string_view parameter, double value) const {
    if (!std::isfinite(value))
        throw ParameterError(std::string(parameter), "it must be a finite number");
    if (!holds(value))
        throw ParameterError(std::string(parameter), fmt::format("it must be {}, not {}", inWords(), value));
}

} // namespace epura
