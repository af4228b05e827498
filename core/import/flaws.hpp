#pragma once

#include "core/model/mesh.hpp"

#include <map>

namespace epura {

/// Warnings are given in this order.
enum class Flaw {
    LackedExtension,
    DamagedVertex,
    DamagedFace,
    ShortFace,
    MissingVertex,
    UsesDamagedVertex,
    CutShort,
    Surplus,
    FreeForm,
    UnmeshedFace,
    ConstructionSurface,
    NoPositions,
    BeamLattice,
    NegativePart,
    SlicerHelper,
    OtherScene,
    HiddenNode,
    RoundedCoordinates,
    DamagedNormal,
    DamagedUv,
    MissingNormal,
    MissingUv,
    Points,
    UnknownStatement,
    MissingLibrary,
    MissingMaterial,
    DamagedMaterial,
    MissingTexture,
    UnreadTexture,
    UnreadColour,
};

/// Counts each kind of flaw, and remembers its first case.
class Flaws {
public:
    /// `line` counts from 1; 0 stands for a format without lines.
    void add(Flaw flaw, std::size_t line = 0, std::string_view example = {});

    /// Takes in those of a later stretch of the file, which began after `linesBefore` lines.
    void append(const Flaws& later, std::size_t linesBefore);

    bool has(Flaw flaw) const { return tallies_.contains(flaw); }
    std::vector<Warning> warnings() const;

private:
    struct Tally {
        std::size_t count = 0;
        std::size_t line = 0;
        std::string example;
    };

    std::map<Flaw, Tally> tallies_;
};

/// One line for a person: "FILE:LINE: MESSAGE (COUNT times)".
std::string formatWarning(const Warning& warning, const std::filesystem::path& file);

} // namespace epura
