#include "core/document/settings/setting_makers.hpp"
#include "core/model/part_names.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace epura::settings {
namespace {

constexpr std::string_view guessed = "auto";
constexpr Bounds penWidths = Bounds::closed(0.01, 2);

bool isGuessed(std::string_view text) {
    return trimmed(text).empty() || lowerCase(trimmed(text)) == guessed;
}

bool isDrawnAsBuilding(const Document& document) {
    return buildingReadingOf(document).has_value();
}

/// A pattern may hold an equals sign, and a kind cannot.
KindRule parseKindRule(std::string_view text) {
    const std::size_t sign = text.rfind('=');
    const auto* kind = sign == std::string_view::npos
                           ? nullptr
                           : findWord(partKindWords, lowerCase(trimmed(text.substr(sign + 1))));
    if (kind == nullptr || sign == 0)
        throw ParameterError(
            "kind", fmt::format(R"("{}" is not PATTERN=KIND, such as "Door*=door"; the kinds are {})",
                                printable(text), listOfKinds()));
    return {std::string(text.substr(0, sign)), kind->value};
}

Access<Document, std::vector<std::string>> kindRules() {
    return {[](const Document& document) {
                std::vector<std::string> texts;
                for (const KindRule& rule : document.overrules.kinds)
                    texts.push_back(fmt::format("{}={}", rule.parts, nameOf(rule.kind)));
                return texts;
            },
            [](Document& document, const std::vector<std::string>& texts) {
                std::vector<KindRule> rules(texts.size());
                std::transform(texts.begin(), texts.end(), rules.begin(), parseKindRule);
                document.overrules.kinds = std::move(rules);
            }};
}

Access<Document, std::vector<double>> statedFloors() {
    return {member<&Document::overrules, &BuildingOverrules::floors>().get,
            [](Document& document, std::vector<double> heights) {
                std::sort(heights.begin(), heights.end());
                require(std::adjacent_find(heights.begin(), heights.end()) == heights.end(), "floors",
                        "two of them have the same height");
                document.overrules.floors = std::move(heights);
            }};
}

Notation<std::vector<double>> heightsNotation() {
    return {"H,H,...",
            [](std::string_view text) {
                return isGuessed(text) ? std::vector<double>()
                                       : parseNumbers("floors", text, split(text, ',').size());
            },
            [](const std::vector<double>& heights) {
                return heights.empty() ? std::string(guessed) : fmt::format("{}", fmt::join(heights, ","));
            },
            {{std::string(guessed), "As they are found"}}};
}

Notation<std::optional<double>> groundNotation() {
    return {"H",
            [](std::string_view text) {
                return isGuessed(text) ? std::nullopt
                                       : std::optional(parseNumbers("ground-level", text, 1).front());
            },
            [](const std::optional<double>& height) {
                return height ? fmt::format("{}", *height) : std::string(guessed);
            },
            {{std::string(guessed), "As it is found"}}};
}

Access<Document, std::vector<double>> lineWeights() {
    return {[](const Document& document) {
                return std::vector{document.buildingStyle.nearWeight, document.buildingStyle.farWeight};
            },
            [](Document& document, const std::vector<double>& weights) {
                require(weights.size() == 2 && penWidths.holds(weights[0]) && penWidths.holds(weights[1]),
                        "line-weights", "they are two widths from 0.01 to 2 mm");
                document.buildingStyle.nearWeight = weights[0];
                document.buildingStyle.farWeight = weights[1];
            }};
}

} // namespace

const Topic<Document>& building() {
    static const Topic<Document> topic{
        toggle({.key = "building.on"}, member<&Document::isBuilding>()),
        partNames(
            {.flag = "kind",
             .key = "building.kinds",
             .help =
                 "Say what parts of a building are, as in Door*=door; \"epura info --json\" has the guesses"},
            kindRules())
            .withPlaceholder("PATTERN=KIND"),
        written({.flag = "floors",
                 .key = "building.floors",
                 .label = "Floor levels",
                 .help = "The heights of all the floors"},
                statedFloors(), heightsNotation())
            .inModelUnits()
            .shownIf(isDrawnAsBuilding),
        written({.flag = "ground-level",
                 .key = "building.ground-level",
                 .label = "Ground level",
                 .help = "The height of the earth beside the building"},
                member<&Document::overrules, &BuildingOverrules::ground>(), groundNotation())
            .inModelUnits()
            .shownIf(isDrawnAsBuilding),
    };
    return topic;
}

const Topic<Document>& buildingStyle() {
    static const Topic<Document> topic{
        written({.flag = "line-weights",
                 .key = "building.line-weights",
                 .label = "Line weights",
                 .help = "In mm, of a building's nearest and furthest profiles"},
                lineWeights(),
                Notation<std::vector<double>>{
                    "NEAR,FAR", [](std::string_view text) { return parseNumbers("line-weights", text, 2); },
                    [](const std::vector<double>& weights) {
                        return fmt::format("{}", fmt::join(weights, ","));
                    }})
            .shownIf(isDrawnAsBuilding),
        toggle({.flag = "see-through-glass",
                .key = "building.see-through-glass",
                .label = "See through glass",
                .help = "Draw what lies behind glass"},
               member<&Document::buildingStyle, &BuildingStyle::seesThroughGlass>())
            .shownIf(isDrawnAsBuilding),
        toggle({.flag = "joints",
                .key = "building.joints",
                .label = "Draw the joints of walls",
                .help = "Draw where walls and slabs meet flush, and thresholds",
                .byDefault = "off, unless --seams show is given"},
               member<&Document::buildingStyle, &BuildingStyle::showsJoints>())
            .shownIf(isDrawnAsBuilding),
        toggle({.flag = "fine-lines",
                .key = "building.fine-lines",
                .label = "Draw all fine lines",
                .help = "Draw all lines of doors, windows and furniture, even those that run together"},
               member<&Document::buildingStyle, &BuildingStyle::showsFineLines>())
            .shownIf(isDrawnAsBuilding),
        toggle({.flag = "whole-site",
                .key = "building.whole-site",
                .label = "Draw the whole site",
                .help = "Draw all of a building's site, and do not crop it"},
               member<&Document::buildingStyle, &BuildingStyle::showsWholeSite>())
            .shownIf(isDrawnAsBuilding),
        partNames({.flag = "hidden-parts",
                   .key = "lines.hidden-parts",
                   .help = "Draw the hidden lines of this part alone"},
                  member<&Document::dashedParts>()),
    };
    return topic;
}

const Topic<Document>& buildingPage() {
    static const Topic<Document> topic{
        choice({.flag = "dimension-units",
                .key = "page.dimension-units",
                .label = "Levels in",
                .help = "The unit of a building's levels, areas and scale bar; ft is feet and inches"},
               member<&Document::page, &PageSetup::dimensionUnits>(), dimensionUnitWords())
            .shownIf(isDrawnAsBuilding),
        toggle({.flag = "survey-coordinates",
                .key = "page.survey-coordinates",
                .label = "Survey coordinates in DXF",
                .help = "Write a plan's DXF in the model's own coordinates and unit, or its map's"},
               member<&Document::page, &PageSetup::keepsCoordinates>())
            .shownIf(isDrawnAsBuilding),
    };
    return topic;
}

} // namespace epura::settings
