#include "core/import/read_mesh.hpp"

#include "core/import/file_kind.hpp"
#include "core/import/limits.hpp"
#include "core/import/obj_reader.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

Mesh readFormat(const Input& input, Progress& progress) {
    if (formatOf(input) != Format::Obj)
        refuse(input.path(), "only OBJ files can be read");
    return readObj(input, progress);
}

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
        Mesh mesh = readFormat(input, progress);
        if (mesh.triangles.empty() && mesh.lines.empty())
            refuseAsEmpty(input.path(), mesh);
        return mesh;
    } catch (const std::bad_alloc&) {
        refuse(input.path(), "there is not enough memory to read it");
    }
}

Mesh readMesh(const std::filesystem::path& path, Progress& progress) {
    return readMesh(Input(path), progress);
}

std::optional<Warning> doubtAboutUnits(const Mesh& mesh, const Box3& bounds) {
    constexpr double leastPlausibleMm = 10;
    const double longest = bounds.sizes().maxCoeff();
    if (mesh.unitsStated || longest * describe(mesh.units).millimetres >= leastPlausibleMm)
        return std::nullopt;
    return Warning{fmt::format("the file states no unit, and in {} the model is only {:.3g} {} across; "
                               "if it is meant in metres, use --units m",
                               describe(mesh.units).symbol, longest, describe(mesh.units).symbol)};
}

} // namespace epura
