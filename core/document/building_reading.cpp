#include "core/document/building_reading.hpp"

#include "core/document/document.hpp"
#include "core/model/part_names.hpp"

namespace epura {

std::optional<BuildingReading> buildingReadingOf(const Document& document) {
    const auto namesKind = [](const std::vector<std::string>& names) {
        return std::any_of(names.begin(), names.end(),
                           [](const std::string& name) { return name.starts_with(kindPrefix); });
    };
    const bool isBuilding =
        document.isBuilding || document.page.preset == Preset::Building ||
        document.overrules != BuildingOverrules() ||
        std::any_of(document.sheets.begin(), document.sheets.end(),
                    [](const SheetSpec& sheet) { return sheet.preset == Preset::Building; }) ||
        namesKind(document.parts.only) || namesKind(document.parts.hidden) || namesKind(document.dashedParts);
    if (!isBuilding)
        return std::nullopt;
    return BuildingReading{document.up, document.unitMillimetres(), document.overrules};
}

std::shared_ptr<const Mesh> understood(const std::shared_ptr<const Mesh>& file,
                                       const std::optional<BuildingReading>& reading, Progress& progress) {
    if (!reading && !file->stated)
        return file;
    const BuildingReading own = reading.value_or(BuildingReading{file->up, millimetresIn(file->units), {}});
    return std::make_shared<Mesh>(
        recogniseBuilding(*file, own.up, own.unitMillimetres, own.overrules, progress));
}

void adoptConventionsOf(const Mesh& file, Document& document) {
    document.up = file.up;
    document.units = file.units;
    if (!file.stated)
        return;
    document.isBuilding = true;
    document.page.preset = Preset::Building;
    document.sun.north = file.stated->north.value_or(document.sun.north);
}

} // namespace epura
