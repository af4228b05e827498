#include "core/base/text.hpp"
#include "core/sheet/standards/thread_tables.hpp"

#include <algorithm>
#include <cmath>

namespace epura {

namespace screw {
namespace {

/// In inches: .312 is 5/16.
constexpr double sameSize = 6e-4;

/// Of the major diameter. A number over this is a length, as in M6×12.
constexpr double coarsestPitch = 0.3;

/// Takes words and numbers off the front of a text in lower case, with the blanks around them.
class Reader {
public:
    explicit Reader(std::string_view text) : rest_(trimmed(text)) {}

    bool takes(std::string_view word) {
        const bool isThere = rest_.starts_with(word);
        if (isThere)
            rest_ = trimmed(rest_.substr(word.size()));
        return isThere;
    }

    bool takesAny(std::initializer_list<std::string_view> words) {
        return std::any_of(words.begin(), words.end(), [&](std::string_view word) { return takes(word); });
    }

    /// Over zero unless `mayBeZero`, with a point or a comma.
    std::optional<double> number(bool mayBeZero = false) {
        std::string_view digits = rest_.substr(0, rest_.find_first_not_of("0123456789.,"));
        digits = digits.substr(0, digits.find_last_not_of(".,") + 1);
        std::string pointed(digits);
        std::replace(pointed.begin(), pointed.end(), ',', '.');
        const std::optional<double> value = parseNumber(pointed);
        if (!value || (*value == 0 && !mayBeZero))
            return std::nullopt;
        takes(digits);
        return value;
    }

    bool mentions(std::string_view word) const { return rest_.find(word) != std::string_view::npos; }

private:
    std::string_view rest_;
};

struct InchSize {
    std::string words;
    double inches;
    bool isBare = false; ///< A whole number with no inch mark, which may be a screw's number.
};

std::optional<InchSize> readFraction(Reader& reader) {
    Reader ahead = reader;
    const std::optional<double> above = ahead.number();
    const std::optional<double> below = ahead.takes("/") ? ahead.number() : std::nullopt;
    if (!above || !below || *above >= *below)
        return std::nullopt;
    reader = ahead;
    return InchSize{fmt::format("{}/{}", *above, *below), *above / *below};
}

/// As 1/4, 1, .250, 1 1/4 or 1-1/4, with or without an inch mark.
std::optional<InchSize> readInches(Reader& reader) {
    std::optional<InchSize> size = readFraction(reader);
    if (!size) {
        const std::optional<double> whole = reader.number(true);
        if (!whole || reader.takes("/"))
            return std::nullopt;
        size = InchSize{fmt::format("{}", *whole), *whole, *whole == std::floor(*whole)};
        Reader ahead = reader;
        ahead.takes("-");
        if (const std::optional<InchSize> part = readFraction(ahead)) {
            size = InchSize{size->words + " " + part->words, *whole + part->inches};
            reader = ahead;
        }
    }
    if (reader.takesAny({"\"", "″", "”", "''", "inch", "in"}))
        size->isBare = false;
    return size;
}

std::optional<ThreadSize> readMetric(Reader reader) {
    const std::optional<double> major = reader.number();
    if (!major)
        return std::nullopt;
    const Metric* below = &metricCoarse.front();
    for (const Metric& size : metricCoarse)
        below = size.major <= *major ? &size : below;
    const std::optional<double> pitch = reader.takesAny({"x", "×", "*"}) ? reader.number() : std::nullopt;
    if (!pitch || *pitch > coarsestPitch * *major)
        return metricThread(*major, std::min(below->pitch, *major / 4), true);
    return metricThread(*major, *pitch, below->major == *major && below->pitch == *pitch);
}

/// `pattern` names it, given its size.
template <class Pipes>
std::optional<ThreadSize> readPipe(Reader reader, const Pipes& pipes, std::string_view pattern) {
    const std::optional<InchSize> size = readInches(reader);
    for (const Pipe& pipe : pipes)
        if (size && size->words == pipe.size)
            return ThreadSize{fmt::format(fmt::runtime(pattern), pipe.size), pipe.major, inch / pipe.perInch};
    return std::nullopt;
}

/// With no count of threads, it is of the series that the rest of the text names.
std::optional<ThreadSize> unifiedThread(const Unified& size, std::optional<double> count,
                                        const Reader& rest) {
    const bool isFine = rest.mentions("nf") || size.coarsePerInch == 0;
    const double perInch = count.value_or(isFine ? size.finePerInch : size.coarsePerInch);
    if (perInch == 0 || (!count && rest.mentions("nef")))
        return std::nullopt;
    const std::string_view series =
        perInch == size.coarsePerInch ? "UNC" : (perInch == size.finePerInch ? "UNF" : "");
    return inchThread(size.size, size.major, perInch, rest.mentions("bs") ? "" : series);
}

std::optional<ThreadSize> readUnified(Reader reader) {
    // With this many threads to the inch, a bare number is a screw's: "2-56" is not two inches across.
    constexpr double fewestOnNumbered = 24;
    constexpr double fewestPerInch = 4;
    const bool hasSign = reader.takesAny({"#", "no.", "no"});
    const std::optional<InchSize> size = readInches(reader);
    if (!size)
        return std::nullopt;
    reader.takesAny({"-", "–", "x", "×"});
    std::optional<double> count = reader.number();
    if (count && *count < fewestPerInch) // A class, as in "#10-2B".
        count.reset();
    const bool hasSeries = reader.mentions("un") || reader.mentions("nc") || reader.mentions("nf");
    const bool isNumbered = hasSign || (size->isBare && count.value_or(0) >= fewestOnNumbered);
    if (!hasSign && !count && !hasSeries)
        return std::nullopt;
    for (const Unified& listed : unified)
        if (isNumbered ? listed.size == "#" + size->words : std::abs(listed.major - size->inches) < sameSize)
            return unifiedThread(listed, count, reader);
    if (isNumbered || !count || size->inches == 0 || (size->isBare && !hasSeries))
        return std::nullopt;
    return inchThread(size->words, size->inches, *count, "");
}

} // namespace
} // namespace screw

std::optional<ThreadSize> threadNamed(std::string_view text) {
    const std::string lower = lowerCase(text);
    screw::Reader reader(lower);
    if (reader.takes("m"))
        return screw::readMetric(reader);
    if (reader.takes("npt") || reader.mentions("npt"))
        return screw::readPipe(reader, screw::nptPipes, "{} NPT");
    // The tapered threads of ISO 7-1 have the diameters of the parallel ones at their gauge plane.
    if (reader.takes("rp"))
        return screw::readPipe(reader, screw::parallelPipes, "Rp{}");
    if (reader.takes("rc") || reader.mentions("bspt"))
        return screw::readPipe(reader, screw::parallelPipes, "Rc{}");
    if (reader.takes("r"))
        return screw::readPipe(reader, screw::parallelPipes, "R{}");
    if (reader.takes("g") || reader.mentions("bsp"))
        return screw::readPipe(reader, screw::parallelPipes, "G{}");
    return reader.mentions("nps") ? std::nullopt : screw::readUnified(reader);
}

} // namespace epura
