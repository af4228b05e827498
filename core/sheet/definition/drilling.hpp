#pragma once

#include "core/sheet/definition/hole_wording.hpp"

namespace epura {

/// A hole, and how the sheet fixes its place.
struct Drilled {
    const Hole* hole;
    HoleWording wording;
    std::string size;        ///< Its whole call-out, but for the count.
    std::optional<int> axis; ///< None if it is slanted.
    const Pattern* pattern = nullptr;
    bool isInTable = false;

    Segment3 line() const { return centreLineOf(*hole); }

    /// Its pattern, if that is a circle.
    const Pattern* circle() const {
        return pattern != nullptr && pattern->kind == Pattern::Circle ? pattern : nullptr;
    }
};

/// Witnesses on its circles, as a view from its mouth or from its far end shows them.
Place rimsOf(const Survey& survey, const Drilled& drilled, bool fromBehind);

void addTargets(Survey& survey, const Drilled& drilled, Statement& statement);

/// From each end that has any, to its floors.
std::vector<Tie> depthTiesOf(const Drilled& drilled);

/// Moves fields of holes into tables, one for each side that they are drilled from.
void tabulateHoles(Survey& survey, std::vector<Drilled>& holes);

/// Of those that are in no table.
void callOutHoles(Survey& survey, const std::vector<Drilled>& holes);

} // namespace epura
