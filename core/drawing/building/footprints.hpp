#pragma once

#include "core/model/building.hpp"
#include "core/model/mesh_parts.hpp"

namespace epura {

/// The plans of a run's triangles, as far as those lie between two heights. Each runs forwards, and they may
/// overlap. `mesh` has its building.
Region footprintsOf(const Mesh& mesh, std::size_t run, const Interval& heights);

/// The plan of a box.
Box2 planOf(const Box3& box, const PlanFrame& frame);

/// Where an endless line is within a tidy region, as distances from `origin` along a unit vector.
std::vector<Interval> stretchesWithin(const Region& region, const Vec2& origin, const Vec2& along);

/// For each part, and last for what belongs to none, whether it is of a kind that counts.
template <class Counts>
std::vector<std::uint8_t> partsOfKinds(const Mesh& mesh, const Counts& counts) {
    std::vector<std::uint8_t> marks(mesh.parts.size() + 1);
    for (Index part = 0; part < marks.size(); ++part)
        marks[part] = counts(kindOf(mesh, part)) ? 1 : 0;
    return marks;
}

/// What lies outside a tidy region of some lines. `Own` is Segment2 or SourcedSegment2.
template <class Own>
std::vector<Own> linesOutside(const std::vector<Own>& lines, const Region& region);

} // namespace epura
