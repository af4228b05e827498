#include "core/topology/prepared_mesh.hpp"

namespace epura {
namespace {

void keepSolids(const Contacts& contacts, PreparedMesh& prepared) {
    std::vector<Shell> shells = prepared.surface.shells;
    const std::vector<Index>& shellOf = prepared.surface.shellOf;
    for (const auto& [one, other] : contacts.pairs)
        if (shellOf[one] == shellOf[other])
            shells[shellOf[one]].closed = false;
    for (const Shell& shell : shells) {
        // Two sheets back to back are closed too, but have no inside to tell by.
        const double skin = prepared.surface.epsilon * shell.bounds.diagonal().squaredNorm();
        const bool solid = shell.closed && std::abs(shell.volume) > skin;
        prepared.solidOfShell.push_back(solid ? countOf(prepared.solids) : noIndex);
        if (solid)
            prepared.solids.push_back(shell.bounds);
    }
}

} // namespace

PreparedMesh prepare(const Mesh& mesh, Progress& progress) {
    PreparedMesh prepared;
    prepared.surface = makeSurface(mesh, progress);
    const Surface& surface = prepared.surface;
    Adjacency adjacency(surface.triangles, surface.points.size());
    progress.throwIfCancelled();

    // Shells and the hull take one thread, while the others search for contacts.
    Shells shells;
    std::optional<FacePlanes> planes;
    Contacts contacts;
    parallelJobs(2, [&](std::size_t job) {
        if (job == 1) {
            contacts = findContacts(surface, planes.emplace(surface, adjacency), progress);
            return;
        }
        shells = findShells(surface.points, surface.triangles, adjacency);
        if (!surface.points.empty())
            prepared.hull = BoundingHull(surface.points, surface.origin);
    });
    planes.value().windAs(shells);
    prepared.edges = findCandidateEdges(surface, adjacency, planes.value(), contacts);
    windAsShells(std::move(shells), std::move(adjacency).twins(), prepared.surface);
    keepSolids(contacts, prepared);
    return prepared;
}

} // namespace epura
