#include "core/import/read_mesh.hpp"

#include "core/import/import_format.hpp"
#include "core/import/limits.hpp"
#include "core/import/triangulate.hpp"
#include "core/model/part_names.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

[[noreturn]] void refuseAsEmpty(const std::filesystem::path& path, const Mesh& mesh) {
    for (const Warning& warning : mesh.warnings)
        if (warning.geometryLeftOut)
            refuse(path, "no face or line can be drawn: " + warning.message, warning.line);
    if (!mesh.positions.empty())
        refuse(path, fmt::format("it has {} points but no faces or lines, so it appears to be a point cloud; "
                                 "mesh it first",
                                 mesh.positions.size()));
    refuse(path, "it has no faces or lines, so it appears not to be a model");
}

} // namespace

Mesh readMesh(const Input& input, Progress& progress) {
    try {
        Mesh mesh = formatOf(input).read(input, progress);
        triangulateFaces(mesh, progress);
        if (mesh.triangles.empty() && mesh.lines.empty())
            refuseAsEmpty(input.path(), mesh);
        identifyParts(mesh);
        EPURA_AUDIT(isWellFormed(mesh));
        return mesh;
    } catch (const std::bad_alloc&) {
        refuse(input.path(), outOfMemory);
    }
}

Mesh readMesh(const std::filesystem::path& path, Progress& progress) {
    return readMesh(Input(path), progress);
}

std::optional<Warning> doubtAboutUnits(const Mesh& mesh, const Box3& bounds) {
    constexpr double leastPlausibleMm = 10;
    const double longest = bounds.sizes().maxCoeff();
    if (mesh.unitsStated || longest * millimetresIn(mesh.units) >= leastPlausibleMm)
        return std::nullopt;
    return Warning{fmt::format("the file states no unit, and in {} the model is only {:.3g} {} across; "
                               "if it is meant in metres, use --units m, and if in inches, --units in",
                               symbolOf(mesh.units), longest, symbolOf(mesh.units))};
}

} // namespace epura
