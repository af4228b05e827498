#include "core/drawing/paper.hpp"

#include "core/base/errors.hpp"
#include "core/base/text.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

struct Format {
    std::string_view name;
    double longSide, shortSide;
};

constexpr std::array<Format, 10> formats{{{"A4", 297, 210},
                                          {"A3", 420, 297},
                                          {"A2", 594, 420},
                                          {"A1", 841, 594},
                                          {"A0", 1189, 841},
                                          {"ANSI-A", 279.4, 215.9},
                                          {"ANSI-B", 431.8, 279.4},
                                          {"ANSI-C", 558.8, 431.8},
                                          {"ANSI-D", 863.6, 558.8},
                                          {"ANSI-E", 1117.6, 863.6}}};

} // namespace

Paper parsePaper(std::string_view text) {
    const std::string wanted = lowerCase(text);
    for (const auto& [name, longSide, shortSide] : formats) {
        if (wanted == lowerCase(name) || wanted == lowerCase(name) + "-landscape")
            return {std::string(name), {longSide, shortSide}};
        if (wanted == lowerCase(name) + "-portrait")
            return {std::string(name) + "-portrait", {shortSide, longSide}};
    }
    throw ParameterError("paper", fmt::format("there is no paper \"{}\"; write A4 to A0 or ANSI-A to ANSI-E, "
                                              "and add -portrait to stand it up",
                                              printable(text)));
}

double parseScale(std::string_view text) {
    const auto terms = split(text, text.find(':') == std::string_view::npos ? '/' : ':');
    const double page = parseNumber(trimmed(terms.front())).value_or(0);
    const double real = parseNumber(trimmed(terms.back())).value_or(0);
    if (terms.size() != 2 || page <= 0 || real <= 0 || !std::isnormal(page / real))
        throw ParameterError("scale",
                             fmt::format("\"{}\" is not a scale such as 1:50 or 2:1", printable(text)));
    return page / real;
}

std::string formatScale(double scale) {
    return scale >= 1 ? fmt::format("{:.10g}:1", scale) : fmt::format("1:{:.10g}", 1 / scale);
}

double roundDownToStandard(double limit) {
    const double generous = limit * (1 + 1e-12); // What fits exactly, fits.
    const double exponent = std::floor(std::log10(generous));
    // Dividing by an exact power of ten makes 1:50 the very double that parseScale gives.
    const auto times = [&](double factor) {
        return exponent >= 0 ? factor * std::pow(10, exponent) : factor / std::pow(10, -exponent);
    };
    for (const double factor : {5.0, 2.0})
        if (times(factor) <= generous)
            return times(factor);
    return times(1);
}

} // namespace epura
