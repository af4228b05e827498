#pragma once

#include "core/model/building.hpp"
#include "core/model/mesh.hpp"

namespace epura {

/// What a floor's plan dashes: the edges of the canopies, eaves, slabs, beams and flights that lie between
/// its cut and the next floor. They lie at the cut's height. `mesh` has its building.
std::vector<Segment3> overheadOutlines(const Mesh& mesh, Index floor, double cutHeight);

/// Each of a floor's voids, less what a roof that slopes down under the cut covers.
std::vector<Region> voidsInSight(const Mesh& mesh, Index floor, double cutHeight);

} // namespace epura
