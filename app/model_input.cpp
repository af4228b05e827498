#include "app/model_input.hpp"

#include "app/terminal.hpp"
#include "core/import/flaws.hpp"
#include "core/import/limits.hpp"
#include "core/import/read_mesh.hpp"

namespace epura {

Mesh readModel(const Options& options, Progress& progress) {
    const std::optional<UpAxis> up = options.up();
    const std::optional<Unit> units = options.units();
    Mesh mesh = readMesh(options.file, progress);
    mesh.up = up.value_or(mesh.up);
    mesh.upStated = mesh.upStated || up;
    mesh.units = units.value_or(mesh.units);
    mesh.unitsStated = mesh.unitsStated || units;
    if (!mesh.unitsStated)
        if (const auto doubt = doubtAboutUnits(mesh, boundsOf(mesh)))
            mesh.warnings.push_back(*doubt);

    bool leftOut = false;
    for (const Warning& warning : mesh.warnings) {
        complain("warning: " + describe(warning, options.file));
        leftOut = leftOut || warning.geometryLeftOut;
    }
    if (leftOut && options.isOn("strict"))
        refuse(options.file, "geometry was left out, which --strict forbids");
    return mesh;
}

} // namespace epura
