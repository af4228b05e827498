#include "app/commands/commands.hpp"
#include "app/commands/feature_listing.hpp"
#include "app/commands/invocation.hpp"
#include "app/commands/json.hpp"
#include "app/commands/terminal.hpp"
#include "core/base/text.hpp"
#include "core/import/flaws.hpp"
#include "core/model/mesh_parts.hpp"
#include "core/recognition/building/floor_levels.hpp"
#include "core/topology/shells.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace epura {
namespace {

/// What is found in a mesh, beyond what it states.
struct Findings {
    std::optional<double> volume;
    EdgeFlaws flaws;
    Faces faces;
    Features features;
};

Findings findingsOf(const Mesh& mesh, Progress& progress) {
    Surface surface = makeSurface(mesh, progress);
    Findings found{volumeOf(surface), edgeFlawsOf(surface), {}, {}};
    windShells(surface);
    found.faces = findFaces(mesh, surface, progress);
    found.features = findFeatures(found.faces, progress);
    return found;
}

std::vector<double> floorsOf(const Invocation& invocation) {
    return floorLevels(*invocation.mesh, invocation.document.up, invocation.document.unitMillimetres());
}

Json boundsAsJson(const Box3& bounds) {
    return bounds.isEmpty() ? Json() : Json{{"min", toJson(bounds.min())}, {"max", toJson(bounds.max())}};
}

Json partAsJson(const Mesh& mesh, const Part& part, const PartExtent& extent) {
    return {{"name", part.name},
            {"object", part.object},
            {"id", part.id},
            {"assembly", part.parent == noIndex ? Json() : Json(mesh.assemblies[part.parent].id)},
            {"definition", mesh.definitions.at(part.definition)},
            {"transform", toJson(part.transform)},
            {"bounds", boundsAsJson(extent.bounds)},
            {"area", extent.area}};
}

Json asJson(const Invocation& invocation, const Findings& found) {
    const auto& [volume, flaws, faces, features] = found;
    const Mesh& mesh = *invocation.mesh;
    const Box3 bounds = boundsOf(mesh);
    Json info{{"triangles", mesh.triangles.size()},
              {"vertices", mesh.positions.size()},
              {"lines", mesh.lines.size()},
              {"parts", Json::array()},
              {"materials", Json::array()},
              {"bounds", boundsAsJson(bounds)},
              {"area", areaOf(mesh)},
              {"volume", toJson(volume)},
              {"units", symbolOf(invocation.document.units)},
              {"up", nameOf(invocation.document.up)},
              {"units_stated", invocation.source->unitsStated},
              {"up_stated", invocation.source->upStated},
              {"floors", floorsOf(invocation)},
              {"open_edges", flaws.open.size()},
              {"non_manifold_edges", flaws.nonManifold.size()},
              {"warnings", Json::array()}};
    const std::vector<PartExtent> extents = partExtentsOf(mesh);
    for (std::size_t part = 0; part < mesh.parts.size(); ++part)
        info["parts"].push_back(partAsJson(mesh, mesh.parts[part], extents[part]));
    for (const Material& material : mesh.materials)
        info["materials"].push_back({{"name", material.name}});
    for (const Warning& warning : invocation.source->warnings)
        info["warnings"].push_back(
            {{"message", warning.message}, {"count", warning.count}, {"line", toJson(warning.line)}});
    addFeaturesToJson(mesh, faces, features, info);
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

std::string asText(const Invocation& invocation, const Findings& found) {
    const auto& [volume, flaws, faces, features] = found;
    const Mesh& mesh = *invocation.mesh;
    const Box3 bounds = boundsOf(mesh);
    const std::string_view unit = symbolOf(invocation.document.units);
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
    row("units", fmt::format("{} ({})", unit,
                             invocation.source->unitsStated ? "stated" : "assumed; declare with --units"));
    row("up", fmt::format("{} ({})", nameOf(invocation.document.up),
                          invocation.source->upStated ? "stated" : "assumed; declare with --up"));
    row("size", fmt::format("{} {}", triple(bounds.sizes(), " × "), unit));
    row("bounds", triple(bounds.min(), ", ") + " to " + triple(bounds.max(), ", "));
    row("area", fmt::format("{:.7g} {}²", areaOf(mesh), unit));
    row("volume", volume ? fmt::format("{:.7g} {}³", *volume, unit) : "none: the surface is open");
    row("edges", fmt::format("{} open, {} non-manifold", flaws.open.size(), flaws.nonManifold.size()));
    for (const auto& [label, value] : featureRows(faces, features))
        row(label.c_str(), value);
    if (bounds.sizes()[axisIndex(invocation.document.up)] * invocation.document.unitMillimetres() > 2500)
        row("floors", fmt::format("at {:.6g} {}", fmt::join(floorsOf(invocation), ", "), unit));
    for (const Warning& warning : invocation.source->warnings)
        row("warning", formatWarning(warning, invocation.modelPath.filename()));
    return text;
}

} // namespace

void runInfo(const Options& options) {
    std::string text;
    {
        TerminalProgress progress;
        Invocation invocation(options);
        invocation.read(progress);
        invocation.save();
        const Findings found = findingsOf(*invocation.mesh, progress);
        text = options.isOn("json") ? toText(asJson(invocation, found)) : asText(invocation, found);
    }
    answer(text);
}

} // namespace epura
