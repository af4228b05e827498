#pragma once

#include "core/recognition/building/floor_finding.hpp"

namespace epura::surveying {

/// The survey's mesh, with the kinds of its bodies. A part keeps the kind that has most of its area; its
/// other bodies become parts of their own, one for each door, window and stair, and else for each kind on
/// each floor. Survey::partOf follows.
Mesh splitByKind(Survey& survey, const std::vector<FloorLevel>& floors);

/// Gives the bodies the kinds of these parts, and divides one that lies in parts of several kinds.
void adoptKinds(Survey& survey, const std::vector<Part>& parts);

} // namespace epura::surveying
