#include "core/topology/face_planes.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"

namespace epura {

FacePlanes::FacePlanes(const Surface& surface, const Adjacency& adjacency)
    : normals(surface.triangles.size()), openSides(surface.triangles.size(), 0) {
    parallelFor(normals.size(), [&](Index triangle) {
        const bool sliver = heightOf(surface.cornersOf(triangle)) < tolerance::weld * surface.epsilon;
        normals[triangle] = sliver ? Vec3(0, 0, 0) : surface.areaNormalOf(triangle).normalized();
    });
    const double foldedCosine = -cosDegrees(tolerance::flatDegrees);
    parallelFor(normals.size(), [&](Index triangle) {
        for (Index side = 0; side < 3; ++side) {
            const Index twin = adjacency.twins()[3 * triangle + side];
            const auto isFolded = [&] {
                const double cosine = normals[triangle].dot(normals[twin / 3]);
                const bool areOpposed =
                    surface.triangles[twin / 3][twin % 3] == surface.triangles[triangle][side];
                return (areOpposed ? -cosine : cosine) < foldedCosine;
            };
            if (twin == noIndex || isSliver(twin / 3) || isFolded())
                openSides[triangle] |= static_cast<std::uint8_t>(1U << side);
        }
    });
}

void FacePlanes::windAs(const Shells& shells) {
    parallelFor(normals.size(), [&](Index triangle) {
        if (shells.reversed[triangle] != 0)
            normals[triangle] = -normals[triangle];
    });
}

} // namespace epura
