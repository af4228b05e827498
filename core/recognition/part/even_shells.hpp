#pragma once

#include "core/topology/surface.hpp"

namespace epura {

/// For each shell of a wound surface, whether it bends evenly: between its sharp edges, each triangle is flat
/// among flat ones, or bends as its neighbours do. Two faces can only meet gently where the curvature jumps,
/// so such a shell has no edges but its sharp ones. Boxes, plain pins and tubes, and finely swept shapes are
/// even. It takes a small share of the time that finding their faces would.
std::vector<std::uint8_t> findEvenShells(const Surface& surface);

} // namespace epura
