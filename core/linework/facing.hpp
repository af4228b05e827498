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

/// Whether the surface turns away from the viewer at this hinge.
inline bool isSilhouette(const Hinge& hinge, const std::vector<Facing>& facings) {
    constexpr std::array<int, 4> signs{0, 1, -1, -1};
    const int first = signs[static_cast<std::size_t>(facings[hinge.faces[0]])];
    const int second = signs[static_cast<std::size_t>(facings[hinge.faces[1]])];
    return first != (hinge.opposed ? -second : second);
}

} // namespace epura
