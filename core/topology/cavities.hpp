#pragma once

#include "core/topology/pieces.hpp"

namespace epura {

/// For each piece that is a cavity, the piece around it; noIndex for any other. A cavity is closed, and is
/// wound against the smallest closed piece that it lies in, which is no cavity itself.
std::vector<Index> findCavities(const Mesh& mesh, const Pieces& found);

} // namespace epura
