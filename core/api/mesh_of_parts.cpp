#include "core/api/mesh_of_parts.hpp"

#include "core/import/limits.hpp"
#include "core/import/mesh_builder.hpp"
#include "core/model/part_names.hpp"
#include "core/topology/bodies.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

/// A file's damage is left out with a warning. In memory it is the caller's mistake, and is refused.
void addTriangles(const MeshPart& part, std::size_t number, MeshBuilder& builder) {
    const Index first = countOf(builder.mesh.positions);
    for (const Point3& position : part.positions)
        builder.addVertex(Vec3(position.data()));
    for (std::size_t place = 0; place < part.triangles.size(); ++place) {
        const auto& [a, b, c] = part.triangles[place];
        const auto where = [&] { return fmt::format("parts[{}].triangles[{}]", number, place); };
        if (const Index last = std::max({a, b, c}); last >= part.positions.size())
            throw std::runtime_error(
                fmt::format("{}: it names position {}, and the part has {}, counted from 0", where(), last,
                            part.positions.size()));
        if (!builder.addFace(Triangle{first + a, first + b, first + c}))
            throw std::runtime_error(fmt::format(
                "{}: a corner is not finite, or lies beyond the limit of {:g}", where(), limits::coordinate));
    }
}

} // namespace

Mesh meshOfParts(const std::vector<MeshPart>& parts, const std::filesystem::path& name) {
    MeshBuilder builder(name);
    for (std::size_t number = 0; number < parts.size(); ++number) {
        const std::string& own = parts[number].name;
        if (parts.size() > 1 || !own.empty())
            builder.placePart(own.empty() ? fmt::format("Part {}", number + 1) : own, noIndex,
                              Mat4::Identity());
        addTriangles(parts[number], number, builder);
    }
    Mesh mesh = builder.finish();
    if (mesh.triangles.empty())
        throw std::runtime_error("parts: they have no triangles");
    identifyParts(mesh);
    if (mesh.parts.empty())
        splitIntoBodies(mesh);
    EPURA_AUDIT(isWellFormed(mesh));
    return mesh;
}

} // namespace epura
