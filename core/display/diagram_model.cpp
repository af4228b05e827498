#include "core/display/diagram_model.hpp"

#include "core/linework/view_edges.hpp"

#include <meshoptimizer.h>

namespace epura {
namespace {

/// The lines are projected again, so the page only sets their tolerance.
const Vec2 diagramPage(100, 100);

} // namespace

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

std::optional<std::vector<Segment3>> diagramEdges(const MarkedMesh& marked, const View& view,
                                                  LineOptions options) {
    constexpr std::size_t mostTriangles = 200'000;
    constexpr std::size_t mostEdges = 20'000;
    const Surface& surface = marked.prepared.surface;
    if (surface.triangles.size() > mostTriangles)
        return std::nullopt;
    options.hidden = true;
    const ViewVolume volume(surface, view, diagramPage);
    const std::vector<Facing> facings = findFacings(marked.prepared, volume);
    const ViewEdges viewEdges(marked, volume, facings, options);
    std::vector<ViewEdge> picked;
    viewEdges.pick(0, viewEdges.candidateCount(), picked);
    if (picked.size() > mostEdges)
        return std::nullopt;
    std::vector<Segment3> edges;
    edges.reserve(picked.size());
    for (const ViewEdge& edge : picked)
        edges.push_back({edge.segment.from + surface.origin, edge.segment.to + surface.origin});
    return edges;
}

std::optional<CameraLines> cameraLines(const MarkedMesh& marked, const View& view, LineOptions options) {
    auto edges = diagramEdges(marked, view, options);
    if (!edges)
        return std::nullopt;
    CameraLines found{std::move(*edges), {}};
    options.hidden = false;
    Progress progress;
    const Linework lines = drawLines(marked, view, diagramPage, options, progress);
    const Vec3& origin = marked.prepared.surface.origin;
    const Mat4 modelFromPage =
        translation(origin) * pageFromModel(relativeTo(view, origin), diagramPage).inverse();
    for (const Paths* paths : {&lines.visible, &lines.cut, &lines.tangent})
        addPaths(*paths, modelFromPage, found.drawing);
    return found;
}

void addPaths(const Paths& paths, const Mat4& fromPage, std::vector<Segment3>& lines) {
    for (const auto& [from, to] : paths.segments())
        lines.push_back({project(fromPage, {from.x(), from.y(), 0}), project(fromPage, {to.x(), to.y(), 0})});
}

} // namespace epura
