#include "core/document/flags/sheet_flags.hpp"

#include "core/base/table.hpp"
#include "core/base/text.hpp"
#include "core/document/flags/document_flags.hpp"
#include "core/document/outputs.hpp"
#include "core/document/template_file.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/recognition/squaring.hpp"
#include "core/sheet/assembly/drawing_set.hpp"
#include "core/sheet/building/building_annotation.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

std::vector<std::string> sideNames() {
    return namesOf<NamedView>(namedViewsOf(ViewFamily::Principal));
}

void chooseSheet(const Options& options, const Mesh& mesh, const std::filesystem::path& model,
                 Document& document) {
    const auto count = static_cast<double>(document.sheets.size());
    if (const auto number = options.number("sheet")) {
        if (*number < 1 || *number > count + 1 || *number != std::floor(*number))
            throw ParameterError("sheet", fmt::format("the document has {} sheets, and {} would be a new one",
                                                      count, count + 1));
        document.activeSheet = static_cast<std::size_t>(*number) - 1;
    }
    const bool isNew = document.activeSheet >= document.sheets.size();
    require(options.text("preset") != "cut", "preset",
            "a cutting file is no sheet; make it with \"epura draw\"");
    const Preset ofPage = document.page.preset == Preset::Building ? Preset::Building : Preset::Part;
    const Preset preset = options.choice("preset", sheetPresetWords)
                              .value_or(isNew ? ofPage : document.sheets[document.activeSheet].preset);
    if (isNew)
        document.sheets.push_back(sheetFor(mesh, document, preset, model));
    if (preset == Preset::Building && options.has("turn")) // It overrules the squaring up.
        document.sheets[document.activeSheet].axes.reset();
    require(preset == document.sheets[document.activeSheet].preset, "preset",
            "the document's sheet has the other one; add a sheet with --sheet");
}

void applyFront(const Options& options, const Mesh& mesh, const Eigen::Matrix3d& standing, SheetSpec& sheet) {
    const auto front = options.text("front");
    if (!front)
        return;
    std::optional<Vec3> direction = principalDirection(lowerCase(*front), standing);
    if (!direction && front->find(',') == std::string::npos)
        throw ParameterError("front",
                             "write " + listOfAlternatives(sideNames()) + ", or a face's normal as X,Y,Z");
    const bool isSide = direction.has_value();
    direction = direction ? direction : Vec3(options.numbers("front", 3)->data());
    require(direction->norm() > 0, "front", "it must not be zero");
    sheet.setAxes(isSide ? axesFacing(*direction, standing) : axesSquareTo(mesh, *direction, standing),
                  standing);
}

void applyViews(const Options& options, SheetSpec& sheet) {
    if (options.has("hidden"))
        sheet.open.hiddenLines = false;
    if (options.has("section") || options.has("floor") || options.has("detail") || options.has("auxiliary"))
        sheet.open = {};
    if (lowerCase(trimmed(options.text("views").value_or(""))) == "auto") {
        require(sheet.preset == Preset::Part, "views", "only a part's views are chosen automatically");
        sheet.open.onlyNeeded = true;
    } else if (const auto text = options.text("views")) {
        sheet.open = {};
        const std::string lower = lowerCase(printable(*text));
        const auto words = trimmedPieces(lower, ',');
        try {
            for (const std::string_view word : words)
                if (word != ceilingView)
                    sheet.addView(word);
        } catch (const ParameterError& error) {
            throw ParameterError("views", error.reason());
        }
        for (const SheetView& view : std::vector(sheet.views))
            if ((!view.facing || view.name == ceilingView) && !view.detail &&
                std::count(words.begin(), words.end(), view.name) == 0)
                sheet.removeView(view.name);
    }
    for (SheetView& view : sheet.views)
        if (principalDirection(view.name, Eigen::Matrix3d::Identity()) && !view.section &&
            options.has("hidden"))
            view.hidden = options.isOn("hidden");
}

bool isPlanCut(const Section& section, const Document& document) {
    return section.normal[axisIndex(document.up)] > tolerance::alongAxisCosine;
}

/// A building's first level plane cuts its top view, and each further one is a plan of its own.
void addSections(const std::vector<Section>& sections, const Document& document, SheetSpec& sheet) {
    int plans = 0;
    for (const Section& section : sections) {
        if (sheet.preset == Preset::Building && isPlanCut(section, document) &&
            (plans++ > 0 || sheet.find("top") == nullptr))
            sheet.views.push_back(
                {.name = fmt::format("plan-{}", plans), .facing = section.normal, .section = section});
        else
            sheet.addSection(section, sheetContextOf(document).axesOf(sheet));
    }
}

/// Of the floor of the sheet's first plan.
void addCeilingPlan(const Options& options, const std::vector<Section>& sections, const Mesh& mesh,
                    const Document& document, SheetSpec& sheet) {
    const std::string views = lowerCase(options.text("views").value_or(""));
    const std::vector<std::string_view> words = trimmedPieces(views, ',');
    if (std::count(words.begin(), words.end(), ceilingView) == 0)
        return;
    require(sheet.preset == Preset::Building, "views", "only a building's sheet has a ceiling plan");
    const auto plan = std::find_if(sections.begin(), sections.end(),
                                   [&](const Section& section) { return isPlanCut(section, document); });
    Section section = plan != sections.end() ? *plan : entrancePlanOf(mesh, document);
    section.reflected = true;
    sheet.removeView(std::string(ceilingView));
    sheet.views.push_back({.name = std::string(ceilingView), .facing = section.normal, .section = section});
}

void applySections(const Options& options, const Mesh& mesh, Document& document) {
    SheetSpec& sheet = document.sheets[document.activeSheet];
    const Eigen::Matrix3d axes = sheetContextOf(document).axesOf(sheet);
    for (const SheetView& view : std::vector(sheet.views)) {
        const bool isPlan = view.section && view.letter.empty() && !view.section->reflected;
        if (view.section && view.facing && (options.has("section") || (isPlan && options.has("floor"))))
            sheet.removeView(view.name);
        else if (view.section && !view.letter.empty() && options.has("section"))
            *sheet.find(view.name) = {.name = view.name, .hidden = true};
    }
    const auto viewerFacing = [&](const Vec3& normal) -> Vec4 {
        for (const SheetView& view : sheet.views)
            if (const auto direction = principalDirection(view.name, axes);
                direction && std::abs(direction->dot(normal)) > tolerance::alongAxisCosine)
                return {direction->x(), direction->y(), direction->z(), 0};
        return Vec4::Zero();
    };
    const std::vector<Section> sections = sectionsOf(options, mesh, document, viewerFacing);
    addSections(sections, document, sheet);
    addCeilingPlan(options, sections, mesh, document, sheet);
    for (SheetView& view : sheet.views)
        if (view.section)
            applyFlags(options, settings::section(), *view.section);
}

void applyFurtherViews(const Options& options, const Eigen::Matrix3d& axes, SheetSpec& sheet) {
    for (const SheetView& view : std::vector(sheet.views))
        if (view.detail ? options.has("detail") : view.facing && !view.section && options.has("auxiliary"))
            sheet.removeView(view.name);
    for (const std::string& text : options.list("auxiliary")) {
        const std::vector<double> numbers = parseNumbers("auxiliary", text, 6);
        require(!Vec3(numbers.data()).isZero(0), "auxiliary", "its normal must not be zero");
        sheet.addLinedAuxiliary(Vec3(numbers.data()), Vec3(&numbers[3]), axes);
    }
    for (const std::string& text : options.list("detail")) {
        const auto halves = trimmedPieces(text, ':');
        require(halves.size() == 2, "detail", "write it as VIEW:X,Y,Z,RADIUS,TIMES");
        const std::vector<double> numbers = parseNumbers("detail", halves[1], 5);
        const std::string parent =
            sheet.find(halves[0]) != nullptr ? std::string(halves[0]) : lowerCase(halves[0]);
        sheet.addDetail({parent, numbers[3], numbers[4]}, Vec3(numbers.data()));
    }
}

} // namespace

Flags sheetViewFlags() {
    return {{"sheet", "N", "Which of a document's sheets, from 1; one more adds a sheet (all, for PDF)"},
            Flag::toggle("set", "Make and write every sheet: of an assembly's parts, or a building's plans, "
                                "sections and elevations"),
            {"views", "A,B,...",
             "Any of the names of \"draw --view\", or auto for only those needed (front, top, a side, "
             "isometric, and sections)"},
            {"front", "SIDE|X,Y,Z", "The side of the model, or the normal of a face, that is the front",
             Flag::Value, sideNames()},
            Flag{"auxiliary", "NX,NY,NZ,X,Y,Z", "Add a view square to a face with this normal and point",
                 Flag::Repeated}
                .inModelUnits(),
            Flag{"detail", "VIEW:X,Y,Z,R,TIMES", "Add an enlarged circle of a view", Flag::Repeated}
                .inModelUnits()};
}

Flags templateFlags() {
    Flag logo{"logo", "PICTURE", "Trace a picture into the title block"};
    logo.canBeOff = true;
    return {{"note", "TEXT", "Add a line to the notes", Flag::Repeated},
            logo,
            {"template", "FILE", "Take a company's entries, logo, method, units and notes from a template"},
            {"save-template", "FILE", "Save those of this sheet as a template"}};
}

std::vector<std::string> applySheetFlags(const Options& options, const Mesh& mesh,
                                         const std::filesystem::path& model, Document& document) {
    chooseSheet(options, mesh, model, document);
    document.workspace = Workspace::Sheet;
    SheetSpec& sheet = document.sheets[document.activeSheet];
    const SheetSpec before = sheet;
    if (const auto path = options.text("template"))
        sheet.adoptDefaultsOf(readTemplate(*path));
    for (const std::string& note : options.list("note"))
        if (std::count(sheet.notes.begin(), sheet.notes.end(), toUtf8(note)) == 0)
            sheet.notes.push_back(toUtf8(note));
    for (const auto topic : settings::ofSheet)
        applyFlags(options, topic(), sheet);
    carryToSet(before, document.activeSheet, document.sheets);
    applyFront(options, mesh, standingAxes(document.up, document.turn), sheet);
    applyViews(options, sheet);
    applySections(options, mesh, document);
    applyFurtherViews(options, sheetContextOf(document).axesOf(sheet), sheet);
    const double turn =
        sheet.preset == Preset::Building && sheet.axes ? turnOf(sheet, sheetContextOf(document)) : 0;
    if (std::abs(turn) < leastTurn || options.has("front"))
        return {};
    return {
        fmt::format("the building stands {:.1f}° askew, and is squared up on the sheet; --turn 0 leaves it",
                    std::abs(turn))};
}

} // namespace epura
