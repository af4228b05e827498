#include "core/drawing/paper.hpp"

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "core/geometry/tolerance.hpp"

#include <fmt/core.h>
#include <numeric>

namespace epura {
namespace {

struct Format {
    std::string_view name;
    double longSide, shortSide;
    std::string_view otherNames{}; ///< As `plainName` leaves them, with blanks between them.
};

constexpr std::array<Format, 16> formats{{{"A4", 297, 210},
                                          {"A3", 420, 297},
                                          {"A2", 594, 420},
                                          {"A1", 841, 594},
                                          {"A0", 1189, 841},
                                          {"ANSI-A", 279.4, 215.9, "letter"},
                                          {"ANSI-B", 431.8, 279.4, "tabloid ledger 11x17"},
                                          {"ANSI-C", 558.8, 431.8},
                                          {"ANSI-D", 863.6, 558.8},
                                          {"ANSI-E", 1117.6, 863.6},
                                          {"ARCH-A", 304.8, 228.6},
                                          {"ARCH-B", 457.2, 304.8},
                                          {"ARCH-C", 609.6, 457.2},
                                          {"ARCH-D", 914.4, 609.6},
                                          {"ARCH-E", 1219.2, 914.4},
                                          {"Legal", 355.6, 215.9}}};

/// In lower case, with nothing between its words, and without the standard's name in "DIN A4" or "US Letter".
std::string plainName(std::string_view name) {
    std::string plain = lowerCase(name);
    std::erase_if(plain, [](char letter) { return letter == ' ' || letter == '-' || letter == '_'; });
    for (const std::string_view standard : {"din", "iso", "us"})
        if (plain.starts_with(standard))
            return plain.substr(standard.size());
    return plain;
}

std::vector<std::string_view> termsOfScale(std::string_view text) {
    return trimmedPieces(text, text.find(':') == std::string_view::npos ? '/' : ':');
}

/// Real length over page length.
constexpr std::array imperialRatios{4,   8,   12,  16,  24,  32,  48,  64,   96,
                                    128, 192, 240, 384, 480, 600, 720, 1200, 2400};

/// Reads a sum of whole numbers and fractions, as in 1 1/2. Not a number if it is none.
double mixedNumber(std::string_view text) {
    double sum = 0;
    for (const std::string_view word :
         split(trimmed(text), text.find('-') == std::string_view::npos ? ' ' : '-')) {
        const auto terms = split(word, '/');
        sum += parseNumber(terms.front()).value_or(NAN) /
               (terms.size() == 1 ? 1 : parseNumber(terms.back()).value_or(NAN));
    }
    return sum;
}

/// Reads 1/4", 20' or 1'-6", also with in and ft for the marks.
double inchesIn(std::string_view text) {
    const std::size_t feet = text.find_first_of("'f");
    const std::string_view rest =
        feet == std::string_view::npos
            ? text
            : text.substr(std::min(text.find_first_of("0123456789", feet), text.size()));
    return (feet == std::string_view::npos ? 0 : 12 * mixedNumber(text.substr(0, feet))) +
           (rest.empty() ? 0 : mixedNumber(rest.substr(0, rest.find_first_of("\"i"))));
}

} // namespace

std::vector<std::string_view> paperNames() {
    std::vector<std::string_view> names;
    names.reserve(formats.size());
    for (const Format& format : formats)
        names.push_back(format.name);
    return names;
}

double roundDownToImperial(double limit) {
    for (const int ratio : imperialRatios)
        if (limit < 1 && ratio * limit >= 1 - tolerance::lastDigits)
            return 1.0 / ratio;
    return roundDownToStandard(limit);
}

bool isImperialScale(double scale) {
    return std::any_of(imperialRatios.begin(), imperialRatios.end(),
                       [&](int ratio) { return std::abs(scale * ratio - 1) <= tolerance::ofScale; });
}

std::string formatImperialScale(double scale) {
    for (const int ratio : imperialRatios) {
        if (std::abs(scale * ratio - 1) > tolerance::ofScale)
            continue;
        const int common = std::gcd(12, ratio);
        if (ratio % 120 == 0)
            return fmt::format("1\" = {}'-0\"", ratio / 12);
        return fmt::format("{}{}\" = 1'-0\"", 12 / common,
                           ratio == common ? "" : fmt::format("/{}", ratio / common));
    }
    return formatScale(scale);
}

Paper parsePaper(std::string_view text) {
    const std::string wanted = plainName(text);
    for (const auto& [name, longSide, shortSide, otherNames] : formats) {
        const std::string names = plainName(name) + (otherNames.empty() ? "" : " ") + std::string(otherNames);
        for (const std::string_view spelling : split(names, ' ')) {
            if (wanted == spelling || wanted == std::string(spelling) + "landscape")
                return {std::string(name), {longSide, shortSide}};
            if (wanted == std::string(spelling) + "portrait")
                return {std::string(name) + "-portrait", {shortSide, longSide}};
        }
    }
    throw ParameterError(
        "paper", fmt::format("there is no paper \"{}\"; write A4 to A0, Letter, Legal, Tabloid, ANSI-A "
                             "to ANSI-E or ARCH-A to ARCH-E, and add -portrait to stand it up",
                             printable(text)));
}

std::optional<std::string> doubtAboutScale(std::string_view text) {
    const std::vector<std::string_view> terms = termsOfScale(text);
    const auto isPositive = [](std::string_view term) { return parseTypedNumber(term).value_or(0) > 0; };
    if (terms.size() != 2 || !std::all_of(terms.begin(), terms.end(), isPositive) ||
        std::none_of(terms.begin(), terms.end(), mayGroupThousands))
        return std::nullopt;
    std::string grouped(text);
    std::erase(grouped, '.');
    return fmt::format(
        "the scale {} is ambiguous, and is read as {}; for {}, write just that", printable(text),
        formatScale(*parseTypedNumber(terms[0]) / *parseTypedNumber(terms[1])), printable(grouped));
}

double parseScale(std::string_view text) {
    if (const auto sides = split(text, '='); sides.size() == 2)
        if (const double scale = inchesIn(sides[0]) / inchesIn(sides[1]); std::isnormal(scale) && scale > 0)
            return scale;
    const auto terms = termsOfScale(text);
    const double page = parseTypedNumber(terms.front()).value_or(0);
    const double real = parseTypedNumber(terms.back()).value_or(0);
    if (page * real == 0 && std::any_of(terms.begin(), terms.end(), mayGroupThousands))
        throw ParameterError(
            "scale",
            fmt::format("\"{}\" is ambiguous; write it with no separator of thousands", printable(text)));
    if (terms.size() != 2 || page <= 0 || real <= 0 || !std::isnormal(page / real))
        throw ParameterError("scale", fmt::format("\"{}\" is not a scale such as 1:50, 2:1 or 1/4\" = 1'-0\"",
                                                  printable(text)));
    return page / real;
}

std::string formatScale(double scale) {
    return scale >= 1 ? fmt::format("{:.10g}:1", scale) : fmt::format("1:{:.10g}", 1 / scale);
}

double roundDownToStandard(double limit) {
    const double generous = limit * (1 + tolerance::lastDigits); // What fits exactly, fits.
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
