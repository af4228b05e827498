#include "core/drawing/building/glass.hpp"

#include "core/base/parallel.hpp"
#include "core/display/shaded_mesh.hpp"
#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/linework/line_options.hpp"
#include "core/model/mesh_parts.hpp"

#include <map>

namespace epura {
namespace {

/// The borders and creases of one run's triangles.
std::vector<Edge> edgesOfPanes(const Mesh& mesh, std::size_t run) {
    struct Side {
        Edge ends;
        Vec3 normal;
        bool isSmooth = false;
    };
    const double creaseCosine = cosDegrees(LineOptions().creaseDegrees);
    std::map<std::array<double, 6>, Side> sides; // By place, since a file need not share its vertices.
    for (Index i = mesh.runs[run].firstTriangle; i < mesh.endOfRun(run); ++i) {
        const Triangle& corners = mesh.triangles[i];
        const Vec3 normal =
            areaNormal(mesh.positions[corners[0]], mesh.positions[corners[1]], mesh.positions[corners[2]])
                .normalized();
        for (std::size_t k = 0; k < 3; ++k) {
            const Edge ends{corners[k], corners[(k + 1) % 3]};
            const Vec3& a = mesh.positions[ends[0]];
            const Vec3& b = mesh.positions[ends[1]];
            const auto [side, isNew] =
                sides.try_emplace(std::min(std::array{a.x(), a.y(), a.z(), b.x(), b.y(), b.z()},
                                           std::array{b.x(), b.y(), b.z(), a.x(), a.y(), a.z()}),
                                  Side{ends, normal});
            side->second.isSmooth = !isNew && std::abs(side->second.normal.dot(normal)) > creaseCosine;
        }
    }
    std::vector<Edge> edges;
    for (const auto& [place, side] : sides)
        if (!side.isSmooth)
            edges.push_back(side.ends);
    return edges;
}

} // namespace

std::shared_ptr<const Mesh> withGlassAsLines(const std::shared_ptr<const Mesh>& mesh, const Vec4& viewer) {
    if (std::none_of(mesh->runs.begin(), mesh->runs.end(),
                     [&](const Run& run) { return isWindowGlass(materialOf(*mesh, run)); }))
        return mesh;
    const auto isEdgeOn = [&](const Triangle& corners) {
        const Vec3& first = mesh->positions[corners[0]];
        const Vec3 normal = areaNormal(first, mesh->positions[corners[1]], mesh->positions[corners[2]]);
        return std::abs(normal.normalized().dot((viewer.head<3>() - viewer.w() * first).normalized())) <
               sinDegrees(tolerance::flatDegrees);
    };
    Mesh clear = withoutFaces(*mesh);
    for (std::size_t number = 0; number < mesh->runs.size(); ++number) {
        const Run& run = mesh->runs[number];
        const bool glass = isWindowGlass(materialOf(*mesh, run));
        beginRun(clear, run);
        for (Index i = run.firstTriangle; i < mesh->endOfRun(number); ++i)
            if (!glass || isEdgeOn(mesh->triangles[i]))
                copyTriangle(*mesh, i, clear);
        clear.lines.insert(clear.lines.end(), mesh->lines.begin() + run.firstLine,
                           mesh->lines.begin() + endOfLines(*mesh, number));
        if (glass)
            append(clear.lines, edgesOfPanes(*mesh, number));
    }
    return std::make_shared<Mesh>(std::move(clear));
}

} // namespace epura
