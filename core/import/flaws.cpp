#include "core/import/flaws.hpp"

#include "core/import/limits.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

enum class Loss { Geometry, Other };

struct FlawInfo {
    Loss loss;
    std::string_view message;
};

FlawInfo infoOf(Flaw flaw) {
    switch (flaw) {
    case Flaw::LackedExtension:
        return {Loss::Geometry,
                "geometry may be left out or wrong, since it requires an extension that Epura lacks"};
    case Flaw::DamagedVertex:
        return {Loss::Geometry, "left out a vertex that is not three finite numbers under 1e15"};
    case Flaw::DamagedFace:
        return {Loss::Geometry, "left out a face or line with a corner that is not an index"};
    case Flaw::ShortFace:
        return {Loss::Geometry, "left out a face or line with too few values"};
    case Flaw::MissingVertex:
        return {Loss::Geometry, "left out a face or line that names a vertex the file does not have"};
    case Flaw::UsesDamagedVertex:
        return {Loss::Geometry, "left out a face or line that uses a damaged vertex"};
    case Flaw::CutShort:
        return {Loss::Geometry, "the file stops before its end mark, so part of the model may be missing"};
    case Flaw::Surplus:
        return {Loss::Geometry, "left out what follows the number of faces that the file states"};
    case Flaw::FreeForm:
        return {Loss::Geometry, "left out a free-form curve or surface; export it as a polygon mesh"};
    case Flaw::UnmeshedFace:
        return {Loss::Geometry, "left out a face that could not be divided into triangles"};
    case Flaw::ConstructionSurface:
        return {Loss::Other, "left out an open surface beside a solid, taking it for construction"};
    case Flaw::NoPositions:
        return {Loss::Geometry, "left out a primitive that has no positions"};
    case Flaw::BeamLattice:
        return {Loss::Geometry, "left out a beam lattice; export it as a mesh"};
    case Flaw::NegativePart:
        return {Loss::Geometry, "a slicer's negative part was left out, and not subtracted"};
    case Flaw::SlicerHelper:
        return {Loss::Other,
                "a slicer's modifier, support blocker or enforcer is no solid, and is not drawn"};
    case Flaw::OtherScene:
        return {Loss::Other, "only its default scene is drawn, and not its other one"};
    case Flaw::HiddenNode:
        return {Loss::Other, "a node that the file hides is not drawn"};
    case Flaw::RoundedCoordinates:
        return {Loss::Other,
                "precision is lost, since the model lies far from its origin and this format is read "
                "in single precision; move it nearer, or export it as OBJ or COLLADA"};
    case Flaw::DamagedNormal:
        return {Loss::Other, "ignored a normal that is not three finite numbers"};
    case Flaw::DamagedUv:
        return {Loss::Other, "ignored a texture coordinate that is not a finite number"};
    case Flaw::MissingNormal:
        return {Loss::Other, "ignored a vn index that points nowhere"};
    case Flaw::MissingUv:
        return {Loss::Other, "ignored a vt index that points nowhere"};
    case Flaw::Points:
        return {Loss::Other, "single points are not drawn"};
    case Flaw::UnknownStatement:
        return {Loss::Other, "skipped a line with an unknown keyword"};
    case Flaw::MissingLibrary:
        return {Loss::Other, "cannot find or read a material file"};
    case Flaw::MissingMaterial:
        return {Loss::Other, "no material file defines a material"};
    case Flaw::DamagedMaterial:
        return {Loss::Other, "ignored a material's value that is not a number"};
    case Flaw::MissingTexture:
        return {Loss::Other, "cannot find a texture"};
    case Flaw::UnreadTexture:
        return {Loss::Other, "a texture is in a form that Epura does not read"};
    case Flaw::UnreadColour:
        return {Loss::Other, "a face has no colour, since that is in a form that Epura does not read"};
    }
    unreachable();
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
        const auto [loss, message] = infoOf(flaw);
        Warning warning{std::string(message), tally.count, std::nullopt, loss == Loss::Geometry};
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
