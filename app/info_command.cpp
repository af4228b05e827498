#include "app/commands.hpp"
#include "app/job.hpp"
#include "app/json.hpp"
#include "app/terminal.hpp"
#include "core/base/text.hpp"
#include "core/import/flaws.hpp"
#include "core/mesh/floor_levels.hpp"
#include "core/mesh/shells.hpp"

#include <fmt/format.h>

namespace epura {
namespace {

std::vector<double> floorsOf(const Job& job) {
    return floorLevels(*job.mesh, job.document.up, job.document.unitMillimetres());
}

Json asJson(const Job& job, const std::optional<double>& volume, const EdgeFlaws& flaws) {
    const Mesh& mesh = *job.mesh;
    const Box3 bounds = boundsOf(mesh);
    Json info{{"triangles", mesh.triangles.size()},
              {"vertices", mesh.positions.size()},
              {"lines", mesh.lines.size()},
              {"parts", Json::array()},
              {"materials", Json::array()},
              {"bounds", {{"min", toJson(bounds.min())}, {"max", toJson(bounds.max())}}},
              {"area", areaOf(mesh)},
              {"volume", toJson(volume)},
              {"units", describe(job.document.units).symbol},
              {"up", nameOf(job.document.up)},
              {"units_stated", job.source->unitsStated},
              {"up_stated", job.source->upStated},
              {"floors", floorsOf(job)},
              {"open_edges", flaws.open.size()},
              {"non_manifold_edges", flaws.nonManifold.size()},
              {"warnings", Json::array()}};
    for (const Part& part : mesh.parts)
        info["parts"].push_back({{"name", part.name}, {"object", part.object}});
    for (const Material& material : mesh.materials)
        info["materials"].push_back({{"name", material.name}});
    for (const Warning& warning : job.source->warnings)
        info["warnings"].push_back(
            {{"message", warning.message}, {"count", warning.count}, {"line", toJson(warning.line)}});
    return info;
}

template <class Named>
std::string listOf(const std::vector<Named>& items) {
    constexpr std::size_t mostShown = 6;
    std::string list = std::to_string(items.size());
    for (std::size_t i = 0; i < std::min(items.size(), mostShown); ++i)
        list += (i == 0 ? ": " : ", ") + printable(items[i].name);
    return list + (items.size() > mostShown ? ", …" : "");
}

std::string asText(const Job& job, const std::optional<double>& volume, const EdgeFlaws& flaws) {
    const Mesh& mesh = *job.mesh;
    const Box3 bounds = boundsOf(mesh);
    const std::string_view unit = describe(job.document.units).symbol;
    const auto triple = [](const Vec3& v, const char* between) {
        return fmt::format("{1:.7g}{0}{2:.7g}{0}{3:.7g}", between, v.x() + 0.0, v.y() + 0.0, v.z() + 0.0);
    };
    std::string text;
    const auto row = [&](const char* label, const auto& value) {
        text += fmt::format("{:<11}{}\n", label, value);
    };
    row("triangles", mesh.triangles.size());
    row("vertices", mesh.positions.size());
    if (!mesh.lines.empty())
        row("lines", mesh.lines.size());
    row("parts", listOf(mesh.parts));
    row("materials", listOf(mesh.materials));
    row("units",
        fmt::format("{} ({})", unit, job.source->unitsStated ? "stated" : "assumed; declare with --units"));
    row("up", fmt::format("{} ({})", nameOf(job.document.up),
                          job.source->upStated ? "stated" : "assumed; declare with --up"));
    row("size", fmt::format("{} {}", triple(bounds.sizes(), " × "), unit));
    row("bounds", triple(bounds.min(), ", ") + " to " + triple(bounds.max(), ", "));
    row("area", fmt::format("{:.7g} {}²", areaOf(mesh), unit));
    row("volume", volume ? fmt::format("{:.7g} {}³", *volume, unit) : "none: the surface is open");
    row("edges", fmt::format("{} open, {} non-manifold", flaws.open.size(), flaws.nonManifold.size()));
    if (bounds.sizes()[axisIndex(job.document.up)] * job.document.unitMillimetres() > 2500)
        row("floors", fmt::format("at {:.6g} {}", fmt::join(floorsOf(job), ", "), unit));
    for (const Warning& warning : job.source->warnings)
        row("warning", describe(warning, job.modelPath.filename()));
    return text;
}

} // namespace

void runInfo(const Options& options) {
    std::string text;
    {
        TerminalProgress progress;
        Job job(options);
        job.read(progress);
        job.save();
        const Mesh& mesh = *job.mesh;
        const Surface surface = makeSurface(mesh, progress);
        const std::optional<double> volume = volumeOf(surface);
        const EdgeFlaws flaws = edgeFlawsOf(surface);
        text = options.isOn("json") ? toText(asJson(job, volume, flaws)) : asText(job, volume, flaws);
    }
    answer(text);
}

} // namespace epura
