#include "app/flags/document_flags.hpp"

#include "core/base/text.hpp"
#include "core/linework/view_edges.hpp"
#include "core/projection/forms/physical_forms.hpp"
#include "core/recognition/building/floor_levels.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

void applyPartFlags(const Options& options, Document& document) {
    PartLayout& parts = document.parts;
    if (options.has("only"))
        parts = {options.list("only"), {}, parts.explode};
    if (options.has("hide"))
        parts.hidden = options.list("hide");
    parts.explode = options.number("explode").value_or(parts.explode);
    require(parts.explode >= 0 && parts.explode <= 100, "explode", "it must be from 0 to 100");
    document.modelScale = options.positive("model-scale").value_or(document.modelScale);
    if (options.text("turn") != "auto")
        document.turn = options.number("turn").value_or(document.turn);
}

void applyPageFlags(const Options& options, PageSetup& page) {
    options.readChoice("faces", faceFillNames, page.faces);
    if (const auto size = options.numbers("size", 2, 'x'))
        page.pixels = Vec2(size->data()).array().round();
    if (options.has("dpi") && !options.has("size"))
        page.pixels.reset();
    page.dpi = options.number("dpi").value_or(page.dpi);
    validate(page);
    if (options.command == Command::Sheet) // Which keeps these for itself.
        return;
    options.readChoice("preset", presetNames, page.preset);
    options.readSwitch("fit-arcs", page.fitArcs);
    if (const auto scale = options.text("scale"))
        page.scale = *scale == "auto" ? std::nullopt : std::optional(parseScale(*scale));
    if (const auto paper = options.text("paper"))
        page.paper = parsePaper(*paper);
}

void applyClockFlags(const Options& options, SunClock& clock) {
    clock.latitude = options.number("latitude").value_or(clock.latitude);
    clock.longitude = options.number("longitude").value_or(clock.longitude);
    clock.utcOffset = options.number("utc-offset").value_or(clock.utcOffset);
    if (const auto date = options.numbers("date", 3, '-')) {
        require(std::all_of(date->begin(), date->end(),
                            [](double term) { return term < 1e4 && term == std::floor(term); }),
                "date", "write it as 2026-06-21");
        std::tie(clock.year, clock.month, clock.day) = std::tuple(
            static_cast<int>((*date)[0]), static_cast<int>((*date)[1]), static_cast<int>((*date)[2]));
    }
    if (const auto time = options.text("time")) {
        std::vector<double> terms =
            options.numbers("time", std::min<std::size_t>(split(*time, ':').size(), 3), ':').value();
        terms.resize(3, 0);
        require(std::min(terms[1], terms[2]) >= 0 && std::max(terms[1], terms[2]) < 60, "time",
                "write it as 14:30");
        clock.hour = terms[0] + terms[1] / 60 + terms[2] / 3600;
    }
    solarPosition(clock);
}

void applySunFlags(const Options& options, Sun& sun) {
    const std::array clockFlags{"latitude", "longitude", "date", "time", "utc-offset"};
    const auto given = [&](const char* flag) { return options.has(flag); };
    if (std::any_of(clockFlags.begin(), clockFlags.end(), given)) {
        require(!options.has("sun") || options.text("sun") == "off", "sun",
                "it cannot go with a place and time, which say the same");
        const auto* missing = std::find_if_not(clockFlags.begin(), clockFlags.end() - 1, given);
        if (!sun.byClock && missing != clockFlags.end() - 1)
            throw ParameterError(*missing,
                                 "the sun's position needs --latitude, --longitude, --date and --time");
        applyClockFlags(options, sun.clock);
        sun.on = sun.byClock = true;
    }
    if (options.text("sun") == "off") {
        sun.on = false;
    } else if (const auto angles = options.numbers("sun", 2)) {
        require(std::abs((*angles)[1]) <= 90, "sun", "its altitude must be from -90 to 90");
        sun.angles = {(*angles)[0], (*angles)[1]};
        sun.on = true;
        sun.byClock = false;
    }
    sun.north = options.number("north").value_or(sun.north);
    options.readSwitch("ground", sun.ground);
}

void applyStillFlags(const Options& options, StillSettings& still) {
    options.readChoice("quality", qualityNames, still.quality);
    options.readSwitch("clay", still.clay);
    options.readSwitch("transparent", still.transparent);
    options.readSwitch("lines", still.lines);
    if (options.has("f-number")) {
        still.fNumber = options.positive("f-number");
        const bool ownSensor = options.has("sensor") || options.text("camera") == "photographic";
        still.focalLength =
            ownSensor && !options.has("view")
                ? std::optional(options.positive("lens").value_or(PhotographicForm().focalLength))
                : std::nullopt;
    }
    if (options.has("focus"))
        still.focus = options.positive("focus");
}

} // namespace

void applyPlainFlags(const Options& options, Document& document) {
    options.up();
    options.units("units");
    applyPartFlags(options, document);
    document.lines.creaseDegrees = options.number("crease").value_or(document.lines.creaseDegrees);
    document.lines.seams =
        options.choice("seams", {"show", "hide"}).value_or(document.lines.seams ? 0 : 1) == 0;
    validate(document.lines);
    options.readChoice("method", methodNames, document.method);
    applyPageFlags(options, document.page);
    applySunFlags(options, document.sun);
    applyStillFlags(options, document.still);
}

std::vector<Section> sectionsOf(const Options& options, const Mesh& mesh, const Document& document,
                                const std::function<Vec4(const Vec3&)>& viewerFacing) {
    std::vector<Section> sections;
    if (const auto floor = options.number("floor")) {
        const std::vector<double> floors = floorLevels(mesh, document.up, document.unitMillimetres());
        if (*floor < 0 || *floor >= static_cast<double>(floors.size()) || *floor != std::floor(*floor))
            throw ParameterError("floor", fmt::format("the floors found in the model are numbered 0 to {}",
                                                      floors.size() - 1));
        sections.push_back(planSection(mesh, document, floors[static_cast<std::size_t>(*floor)]));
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

void restyle(const Options& options, Section& section) {
    options.readChoice("cut-fill", cutFillNames, section.fill);
    if (options.has("view-depth"))
        section.depth = options.positive("view-depth");
    if (options.has("uncut"))
        section.uncut = options.list("uncut");
}

void applySectionFlags(const Options& options, const Mesh& mesh, const Vec4& viewer, Document& document) {
    const std::vector<Section> sections =
        sectionsOf(options, mesh, document, [&](const Vec3&) { return viewer; });
    require(sections.size() < 2, "section", "one view has one plane; a sheet can have more");
    if (options.has("section") || options.has("floor")) {
        document.section = sections.empty() ? std::nullopt : std::optional(sections[0]);
        document.activePane().cut = true;
    }
    Section unused;
    restyle(options, document.section ? *document.section : unused);
    for (const char* flag : {"view-depth", "uncut"})
        require(document.section || !options.has(flag), flag, "it needs a --section");
}

} // namespace epura
