#pragma once

#include "core/recognition/building/floor_finding.hpp"

namespace epura::surveying {

/// Makes stairs of the undecided bodies whose level faces climb in even steps, and of their risers and
/// strings. What stands on them becomes railing.
void findStairBodies(Survey& survey);

/// The ways up the bodies that are stairs, and up steps that are one solid with the walls, each from one
/// floor to the next. Lengths and axes are the survey's.
std::vector<Stair> stairsOf(const Survey& survey, const std::vector<FloorLevel>& floors);

} // namespace epura::surveying
