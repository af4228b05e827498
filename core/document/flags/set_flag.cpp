#include "core/document/flags/set_flag.hpp"

#include "core/document/outputs.hpp"
#include "core/sheet/building/building_set.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

/// A sheet that the flags have only just made gives the set its style, and is no sheet of it.
std::vector<std::string> addSheetsOfBuilding(const Options& options, const ModelGeometry& model,
                                             std::size_t savedSheets, Document& document,
                                             Progress& progress) {
    std::vector<SheetSpec>& sheets = document.sheets;
    if (std::any_of(sheets.begin(), sheets.end(), std::mem_fn(&SheetSpec::isOfSet)))
        return {};
    std::vector<std::string> warnings;
    for (const char* flag : {"floor", "views", "detail", "auxiliary"})
        if (options.has(flag))
            warnings.push_back(fmt::format("--{} has no effect on a set, which has views of its own", flag));
    SheetSpec lead = sheets[document.activeSheet];
    if (!options.has("paper") && lead.paper == Paper())
        lead.paper.name = automaticPaper;
    lead.hasRoomTable = options.text("room-table") != "off";
    const std::vector<SheetSpec> set = buildingSetOf(model, lead, sheetContextOf(document), progress);
    sheets.resize(savedSheets);
    document.activeSheet = sheets.size();
    append(sheets, set);
    return warnings;
}

} // namespace

std::optional<Components> assemblyOn(const SheetSpec& sheet, const Mesh& mesh, Progress& progress) {
    if (sheet.preset == Preset::Building || sheet.subject == SheetOf::Part)
        return std::nullopt;
    Components components = findComponents(mesh, progress);
    return sheet.subject || components.isAssembly() ? std::optional(std::move(components)) : std::nullopt;
}

std::vector<std::string> applySetFlag(const Options& options, const ModelGeometry& model,
                                      std::size_t savedSheets, Document& document, Progress& progress) {
    const SheetSpec& active = document.sheets[document.activeSheet];
    if (active.preset == Preset::Building)
        return addSheetsOfBuilding(options, model, savedSheets, document, progress);
    if (const std::optional<Components> components = assemblyOn(active, *model.mesh, progress))
        completeSet(*components, document.activeSheet, document.sheets);
    return {};
}

} // namespace epura
