#include "core/document/settings/setting_makers.hpp"

namespace epura::settings {
namespace {

constexpr auto upWords =
    enumWords(EnumWord(UpAxis::Y, nameOf(UpAxis::Y), "Y"), EnumWord(UpAxis::Z, nameOf(UpAxis::Z), "Z"));
constexpr std::array seamWords{EnumWord(true, "show", "Show"), EnumWord(false, "hide", "Hide")};
constexpr std::array tangentWords{EnumWord(true, "thin", "Thin"), EnumWord(false, "none", "None")};

std::vector<EnumWord<Unit>> unitWords() {
    std::vector<EnumWord<Unit>> words;
    words.reserve(allUnits.size());
    for (const UnitInfo& info : allUnits)
        words.emplace_back(info.unit, info.symbol);
    return words;
}

/// To name the only parts is to start afresh, so none stays hidden.
Access<Document, std::vector<std::string>> onlyParts() {
    return {member<&Document::parts, &PartLayout::only>().get,
            [](Document& document, std::vector<std::string> names) {
                document.parts.only = std::move(names);
                document.parts.hidden.clear();
            }};
}

/// Whoever raises the crease angle wants fewer lines, which the edges of faces would bring back. They can
/// be turned on again afterwards.
Access<Document, double> creaseAngle() {
    return {member<&Document::lines, &LineOptions::creaseDegrees>().get,
            [](Document& document, double degrees) {
                const double usual = LineOptions().creaseDegrees;
                if ((degrees > usual) != (document.lines.creaseDegrees > usual))
                    document.lines.faceEdges = degrees <= usual;
                document.lines.creaseDegrees = degrees;
            }};
}

} // namespace

const Topic<Document>& model() {
    static const Topic<Document> topic{
        choice({.flag = "units",
                .key = "units",
                .label = "File's unit",
                .help = "The file's unit",
                .byDefault = "as the file says, else mm"},
               member<&Document::units>(), unitWords()),
        choice({.flag = "up",
                .key = "up",
                .label = "Up axis",
                .help = "The file's up axis",
                .byDefault = "as the file says, else y"},
               member<&Document::up>(), upWords)
            .followedBy(&Document::reframe),
        number(
            {.flag = "model-scale", .key = "model-scale", .help = "Real length over the length in the file"},
            member<&Document::modelScale>(), {quantity::ratio, Bounds::positive()}),
    };
    return topic;
}

const Topic<Document>& turn() {
    static const Topic<Document> topic{
        number({.flag = "turn",
                .key = "turn",
                .label = "Turn",
                .help = "The azimuth of the front of a model that stands askew"},
               member<&Document::turn>(), {quantity::angle, {}, Bounds::closed(-180, 180)})
            .orKeyword("auto"),
    };
    return topic;
}

const Topic<Document>& parts() {
    static const Topic<Document> topic{
        partNames({.flag = "only", .key = "parts.only", .help = "Leave out all other parts"}, onlyParts()),
        partNames(
            {.flag = "hide",
             .key = "parts.hidden",
             .help = "Leave out a part: by its name, a pattern such as Door*, material:NAME or kind:door"},
            member<&Document::parts, &PartLayout::hidden>()),
        number({.flag = "explode",
                .key = "parts.explode",
                .label = "Explode",
                .help = "Move the parts apart, by this share of their distances"},
               member<&Document::parts, &PartLayout::explode>(),
               {quantity::ratio, Bounds::closed(0, mostExplode), Bounds::closed(0, 3)}),
    };
    return topic;
}

const Topic<Document>& lines() {
    static const Topic<Document> topic{
        number({.flag = "crease",
                .key = "lines.crease",
                .label = "Crease angle",
                .help = "Faces that differ by more meet in a line"},
               creaseAngle(), {quantity::angle, Bounds::closed(0, 180)}),
        choice({.flag = "seams",
                .key = "lines.seams",
                .label = "Flush joints",
                .help = "Lines where solids meet flush"},
               member<&Document::lines, &LineOptions::seams>(), seamWords),
        toggle({.flag = "face-edges",
                .key = "lines.face-edges",
                .label = "Draw every edge between faces",
                .help = "Draw every edge between recognised faces, whatever its angle",
                .byDefault = "on; off if --crease is over 30"},
               member<&Document::lines, &LineOptions::faceEdges>()),
        choice({.flag = "tangent",
                .key = "lines.tangent",
                .label = "Tangent edges",
                .help = "Lines where faces meet smoothly, as at a fillet"},
               member<&Document::lines, &LineOptions::tangent>(), tangentWords),
    };
    return topic;
}

const Topic<Section>& section() {
    static const Topic<Section> topic{
        choice({.flag = "cut-fill",
                .key = "fill",
                .label = "Cut faces",
                .help = "How the cut faces are filled",
                .byDefault = "hatch; solid for a building"},
               member<&Section::fill>(), cutFillWords),
        number({.flag = "view-depth", .key = "depth", .help = "Leave out what lies further behind the plane"},
               member<&Section::depth>(), {quantity::modelLength, Bounds::positive()}),
        partNames({.flag = "uncut", .key = "uncut", .help = "Leave a part whole, such as a shaft or a bolt"},
                  member<&Section::uncut>()),
        toggle({.key = "reflected", .label = "Reflected, as a ceiling plan"}, member<&Section::reflected>()),
    };
    return topic;
}

} // namespace epura::settings
