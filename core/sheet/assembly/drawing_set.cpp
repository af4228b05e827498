#include "core/sheet/assembly/drawing_set.hpp"

#include "core/base/text.hpp"
#include "core/sheet/assembly/parts_list.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

constexpr std::string_view itemTypeStart = "Item ";

std::string numberPrefixOf(const SheetSpec& assembly) {
    return assembly.title.number.empty() ? "" : assembly.title.number + "-";
}

/// A name in the parts list, or in the model, as one state of an assembly's sheet and as another lists it.
std::string renamed(std::string name, const SheetSpec& before, const SheetSpec& after) {
    for (const auto& [inModel, onSheet] : before.itemNames)
        name = name == onSheet ? inModel : name;
    for (const auto& [inModel, onSheet] : after.itemNames)
        if (name == inModel)
            return onSheet;
    return name;
}

void followStyle(const SheetSpec& before, const SheetSpec& after, SheetSpec& part) {
    const auto carry = [](const auto& from, const auto& to, auto& own) {
        if (own == from)
            own = to;
    };
    for (const auto entry :
         {&TitleBlock::owner, &TitleBlock::creator, &TitleBlock::approver, &TitleBlock::material,
          &TitleBlock::tolerance, &TitleBlock::date, &TitleBlock::project, &TitleBlock::client})
        carry(before.title.*entry, after.title.*entry, part.title.*entry);
    carry(before.logo, after.logo, part.logo);
    carry(before.notes, after.notes, part.notes);
    carry(before.dimensionUnits, after.dimensionUnits, part.dimensionUnits);
    carry(before.decimals, after.decimals, part.decimals);
    carry(before.decimalComma, after.decimalComma, part.decimalComma);
}

void follow(const SheetSpec& before, const SheetSpec& after, SheetSpec& part) {
    followStyle(before, after, part);
    if (part.method == before.method)
        part.setMethod(after.method);
    if (std::string& number = part.title.number;
        number.starts_with(numberPrefixOf(before)) &&
        number.find_first_not_of("0123456789", numberPrefixOf(before).size()) == std::string::npos)
        number.replace(0, numberPrefixOf(before).size(), numberPrefixOf(after));
    part.title.title = renamed(part.title.title, before, after);
}

} // namespace

ModelGeometry subjectOf(const ModelGeometry& model, const SheetSpec& sheet, Progress& progress) {
    if (sheet.component.empty())
        return model;
    for (const Component& component : findComponents(*model.mesh, progress).all)
        if (component.id == sheet.component)
            return geometryOf(std::make_shared<Mesh>(meshOfComponent(*model.mesh, component)), progress);
    throw ParameterError("sheet",
                         "its part is hidden, or is no longer in the model: " + printable(sheet.component));
}

void completeSet(const Components& assembly, std::size_t ofAssembly, std::vector<SheetSpec>& sheets) {
    const SheetSpec lead = sheets[ofAssembly];
    for (const ListedPart& row : partsListOf(assembly, lead)) {
        const std::vector<Index>& copies = assembly.items[row.item - 1].copies;
        auto sheet = std::find_if(sheets.begin(), sheets.end(), [&](const SheetSpec& each) {
            return std::any_of(copies.begin(), copies.end(),
                               [&](Index copy) { return each.component == assembly.all[copy].id; });
        });
        if (sheet == sheets.end()) {
            sheet = sheets.insert(sheet, newSheet(Preset::Part, lead.method, row.name));
            sheet->adoptDefaultsOf(lead);
            sheet->component = assembly.all[copies.front()].id;
            sheet->paper = lead.paper;
            sheet->automaticDimensions = lead.automaticDimensions;
            sheet->scheme = lead.scheme;
            sheet->title.date = lead.title.date;
            sheet->title.type = itemTypeStart;
            sheet->open = {.front = true, .views = true, .hiddenLines = true};
        }
        // What the user has written there stays.
        const std::string_view number = sheet->title.number;
        if (number.empty() || (number.starts_with(numberPrefixOf(lead)) &&
                               sheet->title.type.starts_with(fmt::format(
                                   "{}{},", itemTypeStart, number.substr(numberPrefixOf(lead).size())))))
            sheet->title.number = numberPrefixOf(lead) + std::to_string(row.item);
        if (sheet->title.type.starts_with(itemTypeStart))
            sheet->title.type = fmt::format("{}{}, quantity {}", itemTypeStart, row.item, row.quantity);
    }
}

void carryToSet(const SheetSpec& before, std::size_t ofAssembly, std::vector<SheetSpec>& sheets) {
    const SheetSpec& after = sheets[ofAssembly];
    for (SheetSpec& sheet : sheets)
        if (!sheet.component.empty() && after.component.empty() && after.preset == Preset::Part &&
            after.subject != SheetOf::Part)
            follow(before, after, sheet);
        else if (sheet.isOfSet && after.isOfSet && &sheet != &after)
            followStyle(before, after, sheet);
}

} // namespace epura
