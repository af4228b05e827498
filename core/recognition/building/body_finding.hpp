#pragma once

#include "core/recognition/building/survey.hpp"

namespace epura::surveying {

/// One body for each part.
void takePartsAsBodies(Survey& survey);

/// The solids and sheets of a mesh, told apart also where they touch. A body lies in several parts only if
/// none of them closes it and they are of one family: `familyOf` has a number for each part.
void findBodies(Survey& survey, const std::vector<Index>& familyOf);

} // namespace epura::surveying
