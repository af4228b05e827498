#include "core/document/flags/document_flags.hpp"

#include "core/base/text.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/model/part_names.hpp"
#include "core/projection/forms/physical_forms.hpp"
#include "core/recognition/building/floor_levels.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

/// A sheet has its own paper, scale and so on, and these flags set those and not the single view's.
Options withoutSheetsOwn(Options options) {
    for (const Flag& flag : flagsOf(settings::sheetPaper()))
        if (flag.name != "method") // Further sheets, and the multiview layout, follow it.
            options.erase(flag.name);
    options.erase("dimension-units");
    return options;
}

/// A place and a time turn the sun on, and are needed together unless the document has them already.
void settleSun(const Options& options, const Sun& before, Sun& sun) {
    const std::array needed{"latitude", "longitude", "date", "time"};
    const auto isGiven = [&](const char* flag) { return options.has(flag); };
    if (std::any_of(needed.begin(), needed.end(), isGiven) || isGiven("utc-offset")) {
        require(!options.has("sun") || options.text("sun") == "off", "sun",
                "it cannot go with a place and time, which say the same");
        if (const auto* missing = std::find_if_not(needed.begin(), needed.end(), isGiven);
            !before.byClock && missing != needed.end())
            throw ParameterError(*missing,
                                 "the sun's position needs --latitude, --longitude, --date and --time");
        solarPosition(sun.clock); // Refuses a day that does not exist.
        sun.on = sun.byClock = true;
    }
    if (options.text("sun") == "off")
        sun.on = false;
}

void settleSensor(const Options& options, StillSettings& still) {
    if (const auto sensor = options.numbers("sensor", 2); sensor && still.optics.isGlass()) {
        for (const double side : *sensor)
            settings::sensorSides.check("sensor", side);
        still.sensor = {sensor->front(), sensor->back()};
    }
}

void settleAperture(const Options& options, StillSettings& still) {
    constexpr double wideOpen = 2; // As the double-Gauss lens is.
    if (!options.has("f-number")) {
        if (options.text("optics") != "thin")
            return;
        still.fNumber = still.fNumber.value_or(wideOpen);
    }
    // The blur of an f-number depends on the focal length, which a photographic camera states for its own
    // sensor.
    const bool ownSensor = options.has("sensor") || options.text("camera") == "photographic";
    still.focalLength =
        ownSensor && !options.has("view")
            ? std::optional(
                  options.number("lens", Bounds::positive()).value_or(PhotographicForm().focalLength))
            : std::nullopt;
}

bool asksForCeiling(const Options& options) {
    return lowerCase(trimmed(options.text("view").value_or(""))) == ceilingView;
}

} // namespace

bool asksForFocusAtInfinity(const Options& options) {
    return options.text("focus") == settings::focusAtInfinity;
}

bool asksForGlassLens(const Options& options) {
    const std::string word = options.text("optics").value_or("thin");
    return word != "thin" && word != "pinhole";
}

void applyPlainFlags(const Options& options, Document& document) {
    const Sun sunBefore = document.sun;
    const Options ofDocument = options.command == Command::Sheet ? withoutSheetsOwn(options) : options;
    for (const auto topic : settings::ofDocument)
        applyFlags(ofDocument, topic(), document);
    if (options.has("dpi") && !options.has("size"))
        document.page.pixels.reset();
    if (options.text("preset") == "cut" && !options.has("fit-arcs"))
        document.page.fitArcs = true;
    document.isBuilding = document.isBuilding || options.has("floor") || asksForCeiling(options) ||
                          (options.command == Command::Sheet && options.text("preset") == "building");
    for (const std::string& name : options.list("uncut"))
        document.isBuilding = document.isBuilding || kindNamedBy(name);
    if (options.text("seams") == "show" && !options.has("joints"))
        document.buildingStyle.showsJoints = true;
    if (asksForCeiling(options) && !options.has("preset"))
        document.page.preset = Preset::Building;
    settleSun(options, sunBefore, document.sun);
    if (asksForFocusAtInfinity(options)) // A document holds only finite numbers.
        document.still.focus = Bounds::positive().to() / 2;
    settleSensor(options, document.still);
    settleAperture(options, document.still);
}

Flags planeFlags() {
    return {
        {.name = "section",
         .placeholder = "x=VALUE",
         .help = "Cut by a plane square to x, y or z; add :+ or :- for the side to remove",
         .form = Flag::Repeated,
         .canBeOff = true,
         .lengths = LengthsIn::ModelUnits},
        {"floor", "N", "Cut the plan of a floor, counted from 0; \"epura info\" lists them", Flag::Repeated}};
}

std::vector<Section> sectionsOf(const Options& options, const Mesh& mesh, const Document& document,
                                const std::function<Vec4(const Vec3&)>& viewerFacing) {
    std::vector<Section> sections;
    for (const std::string& text : options.list("floor")) {
        const double floor = parseNumbers("floor", text, 1).front();
        const std::vector<double> floors = floorLevels(mesh, document.up, document.unitMillimetres());
        if (floor < 0 || floor >= static_cast<double>(floors.size()) || floor != std::floor(floor))
            throw ParameterError("floor", fmt::format("the floors found in the model are numbered 0 to {}",
                                                      floors.size() - 1));
        sections.push_back(planSection(mesh, document, floors[static_cast<std::size_t>(floor)]));
    }
    const bool building = options.command == Command::Sheet
                              ? document.sheets[document.activeSheet].preset == Preset::Building
                              : document.page.preset == Preset::Building;
    for (const std::string& text : options.list("section")) {
        if (text == "off")
            continue;
        sections.push_back(
            parseSection(text, viewerFacing(parseSection(text, Vec4::Zero()).normal.cwiseAbs())));
        sections.back().fill = building ? CutFill::Solid : CutFill::Hatch;
    }
    return sections;
}

void applySectionFlags(const Options& options, const Mesh& mesh, const Vec4& viewer, Document& document) {
    const std::vector<Section> sections =
        sectionsOf(options, mesh, document, [&](const Vec3&) { return viewer; });
    require(sections.size() < 2, options.has("section") ? "section" : "floor",
            "one view has one plane; a sheet can have more");
    if (options.has("section") || options.has("floor")) {
        document.section = sections.empty() ? std::nullopt : std::optional(sections[0]);
        document.activePane().cut = true;
    }
    if (asksForCeiling(options) && !document.section)
        document.section = entrancePlanOf(mesh, document);
    if (document.section && options.has("view"))
        document.section->reflected = asksForCeiling(options);
    require(!asksForCeiling(options) ||
                document.section->normal[axisIndex(document.up)] > tolerance::alongAxisCosine,
            "section", "a ceiling plan needs a level plane that takes away what is above it");
    Section unused;
    applyFlags(options, settings::section(), document.section ? *document.section : unused);
    for (const char* flag : {"view-depth", "uncut"})
        require(document.section || !options.has(flag), flag, "it needs a --section");
}

} // namespace epura
