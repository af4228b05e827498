#include "core/base/text.hpp"
#include "core/document/settings/setting_makers.hpp"

namespace epura::settings {
namespace {

constexpr const char* automaticTitle = "Automatic";

void checkDecimals(const std::optional<double>& decimals) {
    Bounds::whole(0, mostDecimals).check("precision", decimals.value_or(0));
}

Notation<std::optional<int>> decimalsNotation() {
    const auto parse = [](std::string_view text) -> std::optional<int> {
        if (text == "auto")
            return std::nullopt;
        const double decimals = parseNumbers("precision", text, 1).front();
        checkDecimals(decimals);
        return static_cast<int>(decimals);
    };
    const auto format = [](const std::optional<int>& decimals) {
        return decimals ? std::to_string(*decimals) : "auto";
    };
    Notation<std::optional<int>> notation{"N", parse, format, {{"auto", automaticTitle}}, Typing::Never};
    for (int decimals = 0; decimals <= mostDecimals; ++decimals)
        notation.offers.push_back({format(decimals), format(decimals)});
    return notation;
}

/// A sheet may leave its paper to be chosen.
Notation<Paper> sheetPaperNotation() {
    Notation<Paper> notation = paperNotation();
    notation.parse = [](std::string_view text) {
        return lowerCase(trimmed(text)) == automaticPaper ? Paper{std::string(automaticPaper)}
                                                          : parsePaper(text);
    };
    notation.offers.push_back({std::string(automaticPaper), "Smallest that defines the part"});
    return notation;
}

} // namespace

std::vector<EnumWord<std::optional<Unit>>> dimensionUnitWords() {
    std::vector<EnumWord<std::optional<Unit>>> words{{std::nullopt, "auto", automaticTitle}};
    for (const UnitInfo& info : allUnits)
        words.emplace_back(info.unit, info.symbol, info.title);
    return words;
}

const Topic<SheetSpec>& sheetPaper() {
    static const Topic<SheetSpec> topic{
        choice({.flag = "preset",
                .key = "preset",
                .help = "A building has plans and elevations, no hidden lines, and levels"},
               member<&SheetSpec::preset>(), sheetPresetWords),
        worded(
            {.flag = "paper",
             .key = "paper",
             .label = "Paper",
             .help =
                 "A4 to A0, Letter, Legal, Tabloid, or an ANSI or ARCH size; also as A4-portrait; or auto"},
            Access<SheetSpec, Paper>{&SheetSpec::paper, &SheetSpec::setPaper}, sheetPaperNotation()),
        written({.flag = "scale",
                 .key = "scale",
                 .label = "Scale",
                 .help = "Page length to real length",
                 .byDefault = "auto: the largest standard scale that fits"},
                checked(Access<SheetSpec, std::optional<double>>{&SheetSpec::scale, &SheetSpec::setScale},
                        checkScale),
                scaleNotation()),
        choice({.flag = "method", .key = "method", .label = "Projection", .help = "The angle of projection"},
               Access<SheetSpec, Method>{&SheetSpec::method, &SheetSpec::setMethod}, methodWords),
        toggle({.flag = "fit-arcs",
                .key = "fit-arcs",
                .label = "Circles as true arcs",
                .help = "Draw the facets of circles as true arcs",
                .byDefault = "on for a part"},
               member<&SheetSpec::fitArcs>()),
    };
    return topic;
}

const Topic<SheetSpec>& assembly() {
    static const Topic<SheetSpec> topic{
        choice({.flag = "as",
                .key = "as",
                .label = "Drawn as",
                .help = "Whether the model is one part or an assembly",
                .byDefault = "auto: an assembly if it is of several solids"},
               Access<SheetSpec, std::optional<SheetOf>>{&SheetSpec::subject, &SheetSpec::setSubject},
               std::vector<EnumWord<std::optional<SheetOf>>>{{std::nullopt, "auto", automaticTitle},
                                                             {SheetOf::Part, "part", "One part"},
                                                             {SheetOf::Assembly, "assembly", "An assembly"}})
            .shownIf([](const SheetSpec& sheet) {
                return sheet.preset == Preset::Part && sheet.component.empty();
            }),
        toggle({.flag = "parts-list",
                .key = "parts-list",
                .label = "Parts list and balloons",
                .help = "Give an assembly's sheet a parts list and balloons"},
               member<&SheetSpec::hasPartsList>())
            .shownIf(&SheetSpec::isOfAssembly),
        toggle({.flag = "room-table",
                .key = "room-table",
                .label = "Table of rooms",
                .help = "List the rooms of a building's plans, with their areas",
                .byDefault = "on in a set"},
               member<&SheetSpec::hasRoomTable>())
            .shownIf([](const SheetSpec& sheet) { return sheet.preset == Preset::Building; }),
        toggle({.key = "of-set"}, member<&SheetSpec::isOfSet>()),
    };
    return topic;
}

const Topic<SheetSpec>& dimensions() {
    static const Topic<SheetSpec> topic{
        toggle({.flag = "dimensions",
                .key = "automatic-dimensions",
                .label = "Add dimensions automatically",
                .help = "Dimension the views automatically"},
               member<&SheetSpec::automaticDimensions>()),
        choice({.flag = "scheme",
                .key = "scheme",
                .label = "Scheme",
                .help = "How automatic dimensions tie places together"},
               member<&SheetSpec::scheme>(), schemeWords),
        choice({.flag = "dimension-units",
                .key = "dimension-units",
                .label = "Units",
                .help = "The unit that dimensions are written in; ft is feet and inches"},
               member<&SheetSpec::dimensionUnits>(), dimensionUnitWords()),
        written({.flag = "precision",
                 .key = "precision",
                 .label = "Decimals",
                 .help = "The most decimals of a dimension",
                 .byDefault = "2; 3 for inches"},
                checked(member<&SheetSpec::decimals>(), checkDecimals), decimalsNotation()),
        toggle({.flag = "decimal-comma",
                .key = "decimal-comma",
                .label = "Decimal comma",
                .help = "Write 2,5 and not 2.5"},
               member<&SheetSpec::decimalComma>()),
    };
    return topic;
}

const Topic<SheetSpec>& titleBlock() {
    static const Topic<SheetSpec> topic = [] {
        Topic<SheetSpec> fields;
        for (const TitleField& field : titleFields())
            fields.push_back(
                freeText<SheetSpec>(field.info,
                                    {[&field](const SheetSpec& sheet) { return sheet.title.*field.value; },
                                     [&field](SheetSpec& sheet, std::string text) {
                                         sheet.title.*field.value = std::move(text);
                                     }})
                    .shownIf([&field](const SheetSpec& sheet) {
                        return field.cellFor(sheet.preset)[2] > 0 || !(sheet.title.*field.value).empty();
                    }));
        return fields;
    }();
    return topic;
}

} // namespace epura::settings
