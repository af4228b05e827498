#include "core/display/diagram_model.hpp"

#include "core/linework/linework.hpp"
#include "core/linework/view_edges.hpp"

#include <meshoptimizer.h>

namespace epura {

ShadedMesh lightened(const ShadedMesh& mesh, std::size_t most) {
    ShadedMesh light{{}, mesh.triangles, {}, {}};
    if (mesh.triangles.empty())
        return light;
    Index* const indices = light.triangles[0].data();
    std::size_t count = 3 * mesh.triangles.size();
    if (mesh.triangles.size() > most)
        count =
            meshopt_simplifySloppy(indices, mesh.triangles[0].data(), count, mesh.vertices[0].position.data(),
                                   mesh.vertices.size(), sizeof(ShadedVertex), 3 * most, 1, nullptr);
    light.vertices.resize(std::min(count, mesh.vertices.size()));
    light.vertices.resize(meshopt_optimizeVertexFetch(light.vertices.data(), indices, count,
                                                      mesh.vertices.data(), mesh.vertices.size(),
                                                      sizeof(ShadedVertex)));
    light.triangles.resize(count / 3);
    light.triangles.shrink_to_fit();
    light.batches = {{0, countOf(light.triangles)}};
    return light;
}

std::vector<Vec3> outstandingVertices(const Surface& surface) {
    std::vector<Vec3> vertices;
    for (int corner = 7; corner >= 0 && !surface.points.empty(); --corner) {
        // A little askew, so that a face square to a diagonal is no tie.
        const Vec3 outwards =
            Box3(Vec3(-1, -1.1, -1.2), Vec3(1, 1.1, 1.2)).corner(static_cast<Box3::CornerType>(corner));
        const Vec3 vertex = surface.origin + *std::max_element(surface.points.begin(), surface.points.end(),
                                                               [&](const Vec3& a, const Vec3& b) {
                                                                   return outwards.dot(a - b) < 0;
                                                               });
        if (std::find(vertices.begin(), vertices.end(), vertex) == vertices.end())
            vertices.push_back(vertex);
    }
    return vertices;
}

void findDiagramLines(const MarkedMesh& marked, const View& view, LineOptions options, DiagramModel& model) {
    const PreparedMesh& mesh = marked.prepared;
    constexpr std::size_t mostTriangles = 200'000;
    constexpr std::size_t mostEdges = 20'000;
    model.edges.clear();
    model.drawing.clear();
    if (mesh.surface.triangles.size() > mostTriangles)
        return;
    options.hidden = true;
    const Vec2 page(100, 100);
    const ViewVolume volume(mesh.surface, view, page);
    const std::vector<Facing> facings = findFacings(mesh, volume);
    const ViewEdges viewEdges(marked, volume, facings, options);
    std::vector<ViewEdge> edges;
    viewEdges.pick(0, viewEdges.candidateCount(), edges);
    if (edges.size() > mostEdges)
        return;
    for (const ViewEdge& edge : edges)
        model.edges.push_back(
            {edge.segment.from + mesh.surface.origin, edge.segment.to + mesh.surface.origin});

    options.hidden = false;
    Progress progress;
    const Linework lines = drawLines(marked, view, page, options, progress);
    const Mat4 surfaceFromPage = volume.pageFromSurface.inverse();
    const auto onFrontPlane = [&](const Vec2& point) -> Vec3 {
        return mesh.surface.origin + project(surfaceFromPage, {point.x(), point.y(), 0});
    };
    for (const Paths* paths : {&lines.visible, &lines.tangent})
        for (const auto& [from, to] : paths->segments())
            model.drawing.push_back({onFrontPlane(from), onFrontPlane(to)});
}

} // namespace epura
