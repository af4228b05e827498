#include "core/topology/face_planes.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"

namespace epura {

FacePlanes::FacePlanes(const Surface& surface, const Adjacency& adjacency, const Shells& shells)
    : normals(surface.triangles.size()), openSides(surface.triangles.size(), 0) {
    parallelFor(normals.size(), [&](Index triangle) {
        const bool sliver = heightOf(surface.cornersOf(triangle)) < tolerance::weld * surface.epsilon;
        const double sign = shells.reversed[triangle] != 0 ? -1 : 1;
        normals[triangle] = sliver ? Vec3(0, 0, 0) : Vec3(sign * surface.areaNormalOf(triangle).normalized());
    });
    const double foldedCosine = -cosDegrees(tolerance::flatDegrees);
    parallelFor(normals.size(), [&](Index triangle) {
        for (Index side = 0; side < 3; ++side) {
            const Index twin = adjacency.twins()[3 * triangle + side];
            if (twin == noIndex || isSliver(twin / 3) ||
                normals[triangle].dot(normals[twin / 3]) < foldedCosine)
                openSides[triangle] |= static_cast<std::uint8_t>(1U << side);
        }
    });
}

} // namespace epura
