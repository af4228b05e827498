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

#include "core/model/building.hpp"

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
    /// The model as a building; null unless it is taken for one, or is as large as one.
    std::shared_ptr<const Mesh> building{};
};

Findings findingsOf(const Mesh& mesh, Progress& progress) {
    Surface surface = makeSurface(mesh, progress);
    Findings found{volumeOf(surface), edgeFlawsOf(surface), {}, {}};
    windShells(surface);
    found.faces = findFaces(mesh, surface, progress);
    found.features = findFeatures(found.faces, progress);
    return found;
}

/// The file's, and then those of reading it as a building.
std::vector<Warning> warningsOf(const Invocation& invocation, const Findings& found) {
    std::vector<Warning> warnings = invocation.source->warnings;
    if (found.building)
        for (const std::string& message : found.building->building->warnings)
            warnings.push_back({message});
    return warnings;
}

std::shared_ptr<const Mesh> asBuilding(const Invocation& invocation, Progress& progress) {
    constexpr double smallestBuildingMm = 2000; // In height, and in width.
    const Document& document = invocation.document;
    const PlanFrame frame{document.up};
    const Vec3 size = boundsOf(*invocation.mesh).sizes() * document.unitMillimetres();
    if (invocation.mesh->building)
        return invocation.mesh;
    if (std::min(frame.heightOf(size), frame.planOf(size).cwiseAbs().maxCoeff()) < smallestBuildingMm)
        return nullptr;
    return understood(invocation.source, BuildingReading{document.up, document.unitMillimetres(), {}},
                      progress);
}

std::vector<double> floorsOf(const Invocation& invocation, const Findings& found) {
    if (!found.building)
        return floorLevels(*invocation.mesh, invocation.document.up, invocation.document.unitMillimetres());
    std::vector<double> heights;
    for (const Floor& floor : found.building->building->floors)
        heights.push_back(floor.height);
    return heights;
}

void addBuildingToJson(const Mesh& mesh, Json& info) {
    const Building& building = *mesh.building;
    for (Index part = 0; part < info["parts"].size(); ++part) {
        info["parts"][part]["kind"] = nameOf(kindOf(mesh, part));
        if (const Element* element = elementOf(mesh, part))
            info["parts"][part]["class"] = element->className;
    }
    for (const Room& room : building.rooms)
        info["rooms"].push_back({{"name", room.name},
                                 {"number", room.number},
                                 {"floor", room.floor},
                                 {"area", room.area},
                                 {"point", toJson(room.point)}});
    info["ground"] = building.ground;
    info["entrance"] = building.entrance;
    for (const Floor& floor : building.floors)
        info["floor_names"].push_back(floor.name);
}

Json boundsAsJson(const Box3& bounds) {
    return bounds.isEmpty() ? Json() : Json{{"min", toJson(bounds.min())}, {"max", toJson(bounds.max())}};
}

Json partAsJson(const Mesh& mesh, const Part& part, const PartExtent& extent) {
    return {{"name", part.name},
            {"object", part.object},
            {"id", part.id},
            {"kind", nameOf(part.kind)},
            {"assembly", part.parent == noIndex ? Json() : Json(mesh.assemblies[part.parent].id)},
            {"definition", mesh.definitions.at(part.definition)},
            {"transform", toJson(part.transform)},
            {"bounds", boundsAsJson(extent.bounds)},
            {"area", extent.area}};
}

Json asJson(const Invocation& invocation, const Findings& found) {
    const auto& [volume, flaws, faces, features, recognised] = found;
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
              {"floors", floorsOf(invocation, found)},
              {"rooms", Json::array()},
              {"open_edges", flaws.open.size()},
              {"non_manifold_edges", flaws.nonManifold.size()},
              {"warnings", Json::array()}};
    const std::vector<PartExtent> extents = partExtentsOf(mesh);
    const std::vector<PartExtent> stated = mesh.building ? partExtentsOf(*invocation.source) : extents;
    for (std::size_t part = 0; part < mesh.parts.size(); ++part) // A space is not shown, but has its size.
        info["parts"].push_back(partAsJson(
            mesh, mesh.parts[part], (mesh.parts[part].kind == PartKind::Space ? stated : extents)[part]));
    if (recognised)
        addBuildingToJson(*recognised, info);
    for (const Material& material : mesh.materials)
        info["materials"].push_back({{"name", material.name}});
    for (const Warning& warning : warningsOf(invocation, found))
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
    const auto& [volume, flaws, faces, features, recognised] = found;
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
    if (recognised) {
        row("floors", fmt::format("at {:.6g} {}", fmt::join(floorsOf(invocation, found), ", "), unit));
        row("ground", fmt::format("at {:.6g} {}", recognised->building->ground + 0.0, unit));
        row("rooms", listOf(recognised->building->rooms));
    }
    for (const Warning& warning : warningsOf(invocation, found))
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
        Findings found = findingsOf(*invocation.mesh, progress);
        found.building = asBuilding(invocation, progress);
        text = options.isOn("json") ? toText(asJson(invocation, found)) : asText(invocation, found);
    }
    answer(text);
}

} // namespace epura
