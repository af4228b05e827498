#include "core/still/optics/prescription.hpp"

#include "core/base/errors.hpp"
#include "core/base/text.hpp"
#include "core/still/optics/paraxial.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

/// A zoom lens has about 40. The ghosts to trace grow with the square.
constexpr std::size_t mostSurfaces = 64;
constexpr std::size_t mostLensFileBytes = 1 << 20;

/// In millimetres.
constexpr double narrowestSurface = 0.01, longestOfLens = 1e4;
constexpr double highestIndex = 5;

std::optional<std::string> faultOfSurface(const LensSurface& surface) {
    if (!(surface.diameter >= narrowestSurface && surface.diameter <= longestOfLens))
        return "its diameter must be from 0.01 to 10,000 mm";
    if (!(surface.thickness >= 0 && surface.thickness <= longestOfLens))
        return "its thickness must be from 0 to 10,000 mm";
    if (!isStop(surface) && !(surface.index >= 1 && surface.index <= highestIndex))
        return "its refractive index must be from 1 to 5; only the stop, whose radius is 0, has 0";
    if (surface.radius != 0 && std::abs(surface.radius) < surface.diameter / 2)
        return "it is wider than its own sphere";
    return std::nullopt;
}

std::optional<std::string> faultOfWhole(const Prescription& surfaces) {
    if (std::none_of(surfaces.begin(), surfaces.end(), isStop))
        return "the lens has no stop, which is a row with a radius and an index of 0";
    if (indexBehind(surfaces, surfaces.size() - 1) != 1)
        return "the lens must end in air, with an index of 1";
    const Paraxial paraxial(surfaces);
    if (!(paraxial.focalLength() > 0 && paraxial.focalLength() < longestOfLens &&
          paraxial.filmDistance(HUGE_VAL) > 0))
        return "the lens forms no image behind itself";
    if (!(paraxial.pupilPerStop() < longestOfLens))
        return "the stop lies in an image, where it limits the picture and not the light";
    return std::nullopt;
}

std::vector<std::string_view> wordsOfLine(std::string_view line) {
    constexpr std::string_view blanks = " \t\r";
    line = line.substr(0, line.find('#'));
    std::vector<std::string_view> words;
    for (std::size_t start = line.find_first_not_of(blanks); start != std::string_view::npos;) {
        const std::size_t end = line.find_first_of(blanks, start);
        words.push_back(line.substr(start, end - start));
        start = line.find_first_not_of(blanks, end);
    }
    return words;
}

/// Without a byte-order mark, and in UTF-8 if an editor has saved it in UTF-16.
std::string lensText(const Input& input) {
    std::string text = input.all();
    if (text.starts_with("\xFF\xFE") || text.starts_with("\xFE\xFF"))
        text = convertToUtf8(text, "UTF-16");
    if (text.starts_with("\xEF\xBB\xBF"))
        text.erase(0, 3);
    if (text.find('\n') == std::string::npos)
        std::replace(text.begin(), text.end(), '\r', '\n');
    return text;
}

} // namespace

const Prescription& doubleGauss() {
    static const Prescription surfaces{
        {29.475, 3.76, 1.67, 25.2}, {84.83, 0.12, 1, 25.2},    {19.275, 4.025, 1.67, 23},
        {40.77, 3.275, 1.699, 23},  {12.75, 5.705, 1, 18},     {0, 4.5, 0, 17.1},
        {-14.495, 1.18, 1.603, 17}, {40.77, 6.065, 1.658, 20}, {-20.385, 0.19, 1, 20},
        {437.065, 3.22, 1.717, 20}, {-39.73, 0, 1, 20}};
    return surfaces;
}

const Prescription& prescriptionOf(const Optics& optics) {
    EPURA_ASSERT(optics.isGlass());
    return optics.kind == OpticsKind::File ? optics.surfaces : doubleGauss();
}

std::optional<LensFault> faultOf(const Prescription& surfaces) {
    if (surfaces.size() > mostSurfaces)
        return LensFault{mostSurfaces, fmt::format("a lens has at most {} surfaces", mostSurfaces)};
    bool hasStop = false;
    for (std::size_t i = 0; i < surfaces.size(); ++i) {
        if (const auto reason = faultOfSurface(surfaces[i]))
            return LensFault{i, *reason};
        if (isStop(surfaces[i]) && std::exchange(hasStop, true))
            return LensFault{i, "it is a second stop"};
    }
    const auto reason = faultOfWhole(surfaces);
    return reason ? std::optional(LensFault{std::max<std::size_t>(surfaces.size(), 1) - 1, *reason})
                  : std::nullopt;
}

Prescription readPrescription(const Input& input) {
    const std::string name = printable(input.path().string());
    if (input.size() > mostLensFileBytes)
        throw FileError(name + ": it is over a megabyte, and so no lens file");
    const auto refusal = [&](std::size_t line, const std::string& reason) {
        return FileError(fmt::format("{}:{}: {}", name, line, reason));
    };
    const std::string text = lensText(input);
    Prescription surfaces;
    std::vector<std::size_t> lineOfSurface;
    std::size_t line = 0;
    for (const std::string_view row : split(text, '\n')) {
        ++line;
        std::vector<double> numbers;
        for (const std::string_view word : wordsOfLine(row)) {
            constexpr std::size_t longestQuote = 30;
            const std::optional<double> number = parseNumber(word);
            if (!number)
                throw refusal(line,
                              fmt::format("\"{}\" is no number", printable(word.substr(0, longestQuote))));
            numbers.push_back(*number);
        }
        if (numbers.empty())
            continue;
        if (numbers.size() != 4)
            throw refusal(
                line, fmt::format(
                          "a surface has four numbers, its radius, thickness, index and diameter, and not {}",
                          numbers.size()));
        surfaces.push_back({numbers[0], numbers[1], numbers[2], numbers[3]});
        lineOfSurface.push_back(line);
    }
    if (surfaces.empty())
        throw FileError(name + ": it holds no surface of a lens");
    if (const std::optional<LensFault> fault = faultOf(surfaces))
        throw refusal(lineOfSurface[fault->surface], fault->reason);
    return surfaces;
}

} // namespace epura
