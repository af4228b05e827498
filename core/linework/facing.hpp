#pragma once

#include "core/linework/view_volume.hpp"
#include "core/topology/prepared_mesh.hpp"

namespace epura {

/// How a triangle is turned in one view. Covered: the back of a solid that is seen from outside.
enum class Facing : std::uint8_t { EdgeOn, Front, Back, Covered };

std::vector<Facing> findFacings(const PreparedMesh& mesh, const ViewVolume& volume);

/// Whether a triangle can hide anything that others do not.
inline bool occludes(Facing facing) {
    return facing == Facing::Front || facing == Facing::Back;
}

/// 1 for a triangle that faces the viewer, -1 for one that faces away, and 0 for one seen edge-on.
inline int signOf(Facing facing) {
    return facing == Facing::Front ? 1 : (facing == Facing::EdgeOn ? 0 : -1);
}

/// Whether the surface turns away from the viewer at this hinge.
inline bool isSilhouette(const Hinge& hinge, const std::vector<Facing>& facings) {
    const int first = signOf(facings[hinge.faces[0]]);
    const int second = signOf(facings[hinge.faces[1]]);
    return first != (hinge.opposed ? -second : second);
}

} // namespace epura
