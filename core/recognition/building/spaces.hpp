#pragma once

#include "core/recognition/building/survey.hpp"

namespace epura::surveying {

/// Makes spaces of the blocks that walls line. A block that stands by itself is a building, whatever its
/// name.
void findSpaces(Survey& survey);

} // namespace epura::surveying
