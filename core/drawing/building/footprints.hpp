#pragma once

#include "core/model/building.hpp"
#include "core/model/mesh.hpp"

namespace epura {

/// The plans of a run's triangles, as far as those lie between two heights. Each runs forwards, and they may
/// overlap. `mesh` has its building.
Region footprintsOf(const Mesh& mesh, std::size_t run, const Interval& heights);

/// The plan of a box.
Box2 planOf(const Box3& box, const PlanFrame& frame);

/// What lies outside a tidy region of some lines. `Own` is Segment2 or SourcedSegment2.
template <class Own>
std::vector<Own> linesOutside(const std::vector<Own>& lines, const Region& region);

} // namespace epura
