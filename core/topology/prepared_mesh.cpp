#include "core/topology/prepared_mesh.hpp"

namespace epura {
namespace {

void keepSolids(Shells shells, const Contacts& contacts, PreparedMesh& prepared) {
    for (const Index shell : contacts.selfTouchingShells)
        shells.shells[shell].closed = false;
    std::vector<Index> solidOfShell;
    for (const Shell& shell : shells.shells) {
        // Two sheets back to back are closed too, but have no inside to tell by.
        const double skin = prepared.surface.epsilon * shell.bounds.diagonal().squaredNorm();
        const bool solid = shell.closed && std::abs(shell.volume) > skin;
        solidOfShell.push_back(solid ? countOf(prepared.solids) : noIndex);
        if (solid)
            prepared.solids.push_back(shell.bounds);
    }
    prepared.solidOf = std::move(shells.shellOf);
    parallelFor(prepared.solidOf.size(), [&](Index triangle) {
        prepared.solidOf[triangle] = solidOfShell[prepared.solidOf[triangle]];
    });
    windAsShells(shells, prepared.surface);
}

} // namespace

PreparedMesh prepare(const Mesh& mesh, Progress& progress) {
    PreparedMesh prepared;
    prepared.surface = makeSurface(mesh, progress);
    const Surface& surface = prepared.surface;
    const Adjacency adjacency(surface.triangles, surface.points.size());
    progress.throwIfCancelled();

    Shells shells;
    parallelJobs(2, [&](std::size_t job) {
        if (job == 0)
            shells = findShells(surface.points, surface.triangles, adjacency);
        else if (!surface.points.empty())
            prepared.hull = BoundingHull(surface.points, surface.origin);
    });
    const FacePlanes planes(surface, adjacency, shells);
    const Contacts contacts = findContacts(surface, planes, shells, progress);
    prepared.edges = findCandidateEdges(surface, adjacency, planes, contacts);
    keepSolids(std::move(shells), contacts, prepared);
    return prepared;
}

} // namespace epura
