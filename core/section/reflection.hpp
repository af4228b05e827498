#pragma once

#include "core/model/mesh.hpp"
#include "core/section/section.hpp"

namespace epura {

/// As a mirror in the section's plane shows it. Its solids still face outwards.
Mesh reflectedIn(const Section& section, Mesh mesh);

} // namespace epura
