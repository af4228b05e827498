#include "app/commands.hpp"
#include "app/json.hpp"
#include "app/model_input.hpp"
#include "app/terminal.hpp"
#include "core/base/text.hpp"
#include "core/import/flaws.hpp"
#include "core/mesh/shells.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

Json asJson(const Mesh& mesh, const std::optional<double>& volume) {
    const Box3 bounds = boundsOf(mesh);
    Json info{{"triangles", mesh.triangles.size()},
              {"vertices", mesh.positions.size()},
              {"lines", mesh.lines.size()},
              {"parts", Json::array()},
              {"materials", Json::array()},
              {"bounds", {{"min", toJson(bounds.min())}, {"max", toJson(bounds.max())}}},
              {"area", areaOf(mesh)},
              {"volume", toJson(volume)},
              {"units", describe(mesh.units).symbol},
              {"up", nameOf(mesh.up)},
              {"units_stated", mesh.unitsStated},
              {"up_stated", mesh.upStated},
              {"warnings", Json::array()}};
    for (const Part& part : mesh.parts)
        info["parts"].push_back({{"name", part.name}, {"object", part.object}});
    for (const Material& material : mesh.materials)
        info["materials"].push_back({{"name", material.name}});
    for (const Warning& warning : mesh.warnings)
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

std::string asText(const Mesh& mesh, const std::optional<double>& volume, const std::string& file) {
    const Box3 bounds = boundsOf(mesh);
    const std::string_view unit = describe(mesh.units).symbol;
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
    row("units", fmt::format("{} ({})", unit, mesh.unitsStated ? "stated" : "assumed; declare with --units"));
    row("up",
        fmt::format("{} ({})", nameOf(mesh.up), mesh.upStated ? "stated" : "assumed; declare with --up"));
    row("size", fmt::format("{} {}", triple(bounds.sizes(), " × "), unit));
    row("bounds", triple(bounds.min(), ", ") + " to " + triple(bounds.max(), ", "));
    row("area", fmt::format("{:.7g} {}²", areaOf(mesh), unit));
    row("volume", volume ? fmt::format("{:.7g} {}³", *volume, unit) : "none: the surface is open");
    for (const Warning& warning : mesh.warnings)
        row("warning", describe(warning, std::filesystem::path(file).filename()));
    return text;
}

} // namespace

void runInfo(const Options& options) {
    std::string text;
    {
        TerminalProgress progress;
        const Mesh mesh = readModel(options, progress);
        const std::optional<double> volume = volumeOf(makeSurface(mesh, progress));
        text = options.isOn("json") ? toText(asJson(mesh, volume)) : asText(mesh, volume, options.file);
    }
    answer(text);
}

} // namespace epura
