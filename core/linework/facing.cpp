#include "core/linework/facing.hpp"

namespace epura {

std::vector<Facing> findFacings(const PreparedMesh& mesh, const ViewVolume& volume) {
    const Surface& surface = mesh.surface;
    const Vec4& front = volume.walls[0];
    std::vector<Facing> backOfSolid(mesh.solids.size());
    parallelFor(backOfSolid.size(), [&](Index solid) {
        const Box3& box = mesh.solids[solid];
        const bool uncut = valueAt(front, box.center()) > front.head<3>().cwiseAbs().dot(box.sizes()) / 2;
        backOfSolid[solid] = uncut ? Facing::Covered : Facing::Back;
    });

    // At this angle the largest triangle looks half an ε wide.
    const double edgeOnSine = surface.epsilon / surface.size / 2;
    std::vector<Facing> facings(surface.triangles.size());
    parallelFor(facings.size(), [&](Index triangle) {
        const Vec3 normal = surface.areaNormalOf(triangle);
        const Vec3 toViewer = volume.toViewer(surface.points[surface.triangles[triangle][0]]);
        const double turn = normal.dot(toViewer);
        const Index solid = mesh.solidOf(triangle);
        const Facing back = solid == noIndex ? Facing::Back : backOfSolid[solid];
        const bool edgeOn =
            turn * turn <= edgeOnSine * edgeOnSine * normal.squaredNorm() * toViewer.squaredNorm();
        const std::array<Facing, 2> sides{back, Facing::Front};
        facings[triangle] = edgeOn ? Facing::EdgeOn : sides[turn > 0 ? 1 : 0];
    });
    return facings;
}

} // namespace epura
