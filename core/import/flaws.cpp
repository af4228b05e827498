#include "core/import/flaws.hpp"

#include "core/import/limits.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

std::string_view messageFor(Flaw flaw) {
    switch (flaw) {
    case Flaw::DamagedVertex:
        return "left out a vertex that is not three finite numbers under 1e15";
    case Flaw::DamagedFace:
        return "left out a face or line with a corner that is not an index";
    case Flaw::ShortFace:
        return "left out a face or line with too few values";
    case Flaw::MissingVertex:
        return "left out a face or line that names a vertex the file does not have";
    case Flaw::UsesDamagedVertex:
        return "left out a face or line that uses a damaged vertex";
    case Flaw::CutShort:
        return "the file stops before its end mark, so part of the model may be missing";
    case Flaw::Surplus:
        return "left out what follows the number of faces that the file states";
    case Flaw::FreeForm:
        return "left out a free-form curve or surface; export it as a polygon mesh";
    case Flaw::DamagedNormal:
        return "ignored a normal that is not three finite numbers";
    case Flaw::DamagedUv:
        return "ignored a texture coordinate that is not a finite number";
    case Flaw::MissingNormal:
        return "ignored a vn index that points nowhere";
    case Flaw::MissingUv:
        return "ignored a vt index that points nowhere";
    case Flaw::Points:
        return "single points are not drawn";
    case Flaw::UnknownStatement:
        return "skipped a line with an unknown keyword";
    case Flaw::MissingLibrary:
        return "cannot find or read a material file";
    case Flaw::MissingMaterial:
        return "no material file defines a material";
    case Flaw::DamagedMaterial:
        return "ignored a material's value that is not a number";
    case Flaw::MissingTexture:
        return "cannot find a texture";
    }
    return {};
}

} // namespace

void Flaws::add(Flaw flaw, std::size_t line, std::string_view example) {
    constexpr std::size_t longestExample = 200;
    Tally& tally = tallies_[flaw];
    if (tally.count++ == 0) {
        tally.line = line;
        tally.example = printable(example.substr(0, longestExample));
    }
}

void Flaws::append(const Flaws& later, std::size_t linesBefore) {
    for (const auto& [flaw, tally] : later.tallies_)
        tallies_.try_emplace(flaw, Tally{0, linesBefore + tally.line, tally.example}).first->second.count +=
            tally.count;
}

std::vector<Warning> Flaws::warnings() const {
    std::vector<Warning> all;
    for (const auto& [flaw, tally] : tallies_) {
        Warning warning{std::string(messageFor(flaw)), tally.count, std::nullopt, flaw <= Flaw::FreeForm};
        if (!tally.example.empty())
            warning.message += ": " + tally.example;
        if (tally.line > 0)
            warning.line = tally.line;
        all.push_back(std::move(warning));
    }
    return all;
}

std::string formatWarning(const Warning& warning, const std::filesystem::path& file) {
    const std::string count = warning.count > 1 ? fmt::format(" (first of {})", warning.count) : "";
    return fmt::format("{}: {}{}", placeIn(file, warning.line), warning.message, count);
}

} // namespace epura
