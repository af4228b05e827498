#include "core/document/settings/setting_makers.hpp"
#include "core/still/optics/prescription.hpp"

#include <fmt/core.h>

namespace epura {

// JsonArchive finds these by their arguments, which it cannot do in an unnamed namespace.

static void serialize(JsonArchive& archive, LensSurface& surface) {
    archive("radius", surface.radius)("thickness", surface.thickness)("index", surface.index)(
        "diameter", surface.diameter);
}

static void serialize(JsonArchive& archive, Optics& optics) {
    archive("kind", optics.kind, opticsWords)("file", optics.file)("surfaces", optics.surfaces);
    if (const auto fault = optics.kind == OpticsKind::File ? faultOf(optics.surfaces) : std::nullopt)
        archive.refuse(fmt::format("surface {}: {}", fault->surface + 1, fault->reason));
}

} // namespace epura

namespace epura::settings {
namespace {

void checkFNumber(const std::optional<double>& fNumber) {
    Bounds::positive().check("f-number", fNumber.value_or(1));
}

Notation<std::optional<double>> fNumberNotation() {
    const auto parse = [](std::string_view text) -> std::optional<double> {
        if (text == "none")
            return std::nullopt;
        return parseNumbers("f-number", text.substr(lowerCase(text).starts_with("f/") ? 2 : 0), 1).front();
    };
    const auto format = [](const std::optional<double>& fNumber) {
        return fNumber ? fmt::format("f/{:.3g}", *fNumber) : "none";
    };
    Notation<std::optional<double>> notation{"N", parse, format, {{"none", "Not set"}}};
    for (const double stop : {1.0, 1.4, 2.0, 2.8, 4.0, 5.6, 8.0, 11.0, 16.0})
        notation.offers.push_back({format(stop), format(stop)});
    return notation;
}

Optics parseOptics(std::string_view text) {
    if (const auto* word = findWord(opticsWords, lowerCase(text));
        word != nullptr && word->value != OpticsKind::File)
        return {word->value};
    if (std::error_code error; !std::filesystem::exists(text, error))
        throw ParameterError(
            "optics",
            fmt::format("\"{}\" is not pinhole, thin or double-gauss, and no lens file has that name",
                        printable(text)));
    return {OpticsKind::File, printable(text), readPrescription(Input(text))};
}

Notation<Optics> opticsNotation() {
    Notation<Optics> notation{{}, parseOptics, [](const Optics& optics) {
                                  return optics.kind == OpticsKind::File
                                             ? optics.file
                                             : std::string(rowOf(opticsWords, optics.kind).word);
                              }};
    for (const EnumWord<OpticsKind>& row : opticsWords) {
        if (row.value == OpticsKind::File)
            continue;
        notation.placeholder += std::string(row.word) + "|";
        notation.offers.push_back({std::string(row.word), row.title});
    }
    notation.placeholder += "FILE";
    return notation;
}

void checkSensor(const std::optional<std::array<double, 2>>& sensor) {
    for (const double side : sensor.value_or(std::array{1.0, 1.0}))
        sensorSides.check("sensor", side);
}

bool hasAperture(const Document& document) {
    return document.still.optics.kind != OpticsKind::Pinhole;
}
bool hasGlass(const Document& document) {
    return document.still.optics.isGlass();
}
bool hasFlare(const Document& document) {
    return hasGlass(document) && document.still.flare;
}

} // namespace

const Topic<Document>& optics() {
    static const Topic<Document> topic{
        written({.flag = "optics",
                 .key = "still.optics",
                 .label = "Lens",
                 .help = "The lens, or a file of one in pbrt's format",
                 .byDefault = "a pinhole, or thin with --f-number"},
                member<&Document::still, &StillSettings::optics>(), opticsNotation()),
        written({.flag = "f-number",
                 .key = "still.f-number",
                 .label = "Aperture",
                 .help = "The lens's focal length over its aperture. Without one a thin lens is all sharp, "
                         "and one of glass wide open"},
                checked(member<&Document::still, &StillSettings::fNumber>(), checkFNumber), fNumberNotation())
            .shownIf(hasAperture),
        number({.flag = "focus",
                .key = "still.focus",
                .help = "From the eye to the sharp plane",
                .byDefault = "the view plane"},
               member<&Document::still, &StillSettings::focus>(), {quantity::modelLength, Bounds::positive()})
            .orKeyword(focusAtInfinity),
        number({.key = "still.focal-length"}, member<&Document::still, &StillSettings::focalLength>(),
               {quantity::millimetres, Bounds::positive()}),
        unlisted("still.sensor", checked(member<&Document::still, &StillSettings::sensor>(), checkSensor)),
    };
    return topic;
}

const Topic<Document>& flare() {
    static const Topic<Document> topic{
        toggle({.flag = "flare",
                .key = "still.flare",
                .label = "Flare",
                .help = "Add the ghosts of the sun and lamps, from reflections inside a lens of glass"},
               member<&Document::still, &StillSettings::flare>())
            .shownIf(hasGlass),
        toggle({.flag = "coating",
                .key = "still.coating",
                .label = "Coated glass",
                .help = "A coating makes the ghosts faint and coloured"},
               member<&Document::still, &StillSettings::coating>())
            .shownIf(hasFlare),
    };
    return topic;
}

} // namespace epura::settings
