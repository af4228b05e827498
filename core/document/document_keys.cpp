#include "core/document/document_keys.hpp"

#include "core/base/table.hpp"
#include "core/projection/forms/camera_form.hpp"
#include "core/projection/parameters.hpp"

#include <set>

namespace epura {
namespace {

constexpr std::array<std::string_view, 2> upNames{"y", "z"};
constexpr std::array<std::string_view, 2> projectionNames{"parallel", "perspective"};
constexpr std::array<std::string_view, 3> workspaceNames{"panes", "explorer", "sheet"};
constexpr std::array<std::string_view, 4> styleNames{"shaded", "hidden-line", "dashed", "wireframe"};
constexpr std::array<std::string_view, 7> viewKindNames{
    "axonometric", "elevation-oblique", "plan-oblique", "one-point", "two-point", "three-point", "general"};

/// Gives what the engine refuses the place where it stands in the file.
template <class Check>
void checkWith(const JsonArchive& archive, const Check& check) {
    try {
        if (archive.isReading())
            check();
    } catch (const ParameterError& error) {
        archive.check(false, error.what());
    }
}

bool isPositive(const std::optional<double>& value) {
    return value.value_or(1) > 1e-100;
}

} // namespace

// JsonArchive finds these by their arguments, which it cannot do in an unnamed namespace.

static void serialize(JsonArchive& archive, Unit& unit) {
    std::string symbol(symbolOf(unit));
    archive.pass(symbol);
    const auto* found = std::find_if(allUnits.begin(), allUnits.end(),
                                     [&](const UnitInfo& info) { return info.symbol == symbol; });
    archive.check(found != allUnits.end(), "it is no unit that Epura knows");
    unit = found->unit;
}

static void serialize(JsonArchive& archive, Paper& paper) {
    archive.pass(paper.name);
    checkWith(archive, [&] { paper = parsePaper(paper.name); });
}

static void serialize(JsonArchive& archive, View& view) {
    Vec4 window = view.window.sides();
    archive("projection", view.projection,
            projectionNames)("vrp", view.vrp)("vpn", view.vpn)("vup", view.vup)("prp", view.prp);
    archive("window", window)("front", view.front)("back", view.back);
    view.window = Window::of(window);
    checkWith(archive, [&] { normalization(view); });
}

static void serialize(JsonArchive& archive, ViewSpec& spec) {
    archive("kind", spec.kind, viewKindNames);
    for (const ViewParameter& parameter : viewParameters()) {
        std::optional<double> value = parameter.get(spec);
        archive(parameter.name, value);
        if (value && archive.isReading())
            parameter.set(spec, *value);
    }
    archive("aside", spec.aside)("true-length", spec.trueLength)("target", spec.target)(
        "frame-height", spec.frameHeight)("frame-aspect", spec.frameAspect);
    if (spec.kind == ViewKind::General)
        archive("general", spec.general)("clip-follows-model", spec.clipFollowsModel);
    checkWith(archive, [&] { normalization(makeView(spec, {BoundingHull()})); });
}

static void serialize(JsonArchive& archive, PaneState& pane) {
    archive("view", pane.view)("style", pane.style, styleNames)("guides", pane.guides)("form", pane.form)(
        "name", pane.name)("cut", pane.cut);
    checkWith(archive, [&] { cameraForm(pane.form.empty() ? "general" : pane.form); });
}

static void serialize(JsonArchive& archive, SavedView& saved) {
    archive("name", saved.name)("view", saved.view);
}

static void serialize(JsonArchive& archive, LineOptions& lines) {
    archive("crease", lines.creaseDegrees)("seams", lines.seams);
    archive.check(lines.creaseDegrees >= 0 && lines.creaseDegrees <= 180, "its crease must be from 0 to 180");
}

static void serialize(JsonArchive& archive, PartLayout& parts) {
    archive("only", parts.only)("hidden", parts.hidden)("explode", parts.explode);
    archive.check(parts.explode >= 0 && parts.explode <= 100, "its explode must be from 0 to 100");
}

static void serialize(JsonArchive& archive, Section& section) {
    archive("normal", section.normal)("offset", section.offset)("fill", section.fill, cutFillNames)(
        "depth", section.depth)("uncut", section.uncut);
    archive.check(std::abs(section.normal.norm() - 1) < 1e-6 && isPositive(section.depth),
                  "its normal must be of length 1, and its depth above 0");
}

static void serialize(JsonArchive& archive, Sun& sun) {
    SunClock& clock = sun.clock;
    archive("on", sun.on)("by-clock", sun.byClock)("azimuth", sun.angles.azimuth)(
        "altitude", sun.angles.altitude)("ground", sun.ground)("north", sun.north);
    archive("latitude", clock.latitude)("longitude", clock.longitude)("year", clock.year)(
        "month", clock.month)("day", clock.day);
    archive("hour", clock.hour)("utc-offset", clock.utcOffset);
    checkWith(archive, [&] { solarPosition(clock); });
}

static void serialize(JsonArchive& archive, PageSetup& page) {
    archive("preset", page.preset,
            presetNames)("scale", page.scale)("paper", page.paper)("size", page.pixels)("dpi", page.dpi);
    archive("fit-arcs", page.fitArcs)("faces", page.faces, faceFillNames);
    archive.check(isPositive(page.scale), "its scale must be above 0");
    checkWith(archive, [&] { validate(page); });
}

static void serialize(JsonArchive& archive, StillSettings& still) {
    archive("quality", still.quality,
            qualityNames)("clay", still.clay)("transparent", still.transparent)("lines", still.lines);
    archive("f-number", still.fNumber)("focus", still.focus)("focal-length", still.focalLength);
    archive.check(isPositive(still.fNumber) && isPositive(still.focus) && isPositive(still.focalLength),
                  "its lens's numbers must be above 0");
}

static void serialize(JsonArchive& archive, Detail& detail) {
    archive("parent", detail.parent)("radius", detail.radius)("enlargement", detail.enlargement);
    archive.check(isPositive(detail.radius) && isPositive(detail.enlargement),
                  "its radius and enlargement must be above 0");
}

static void serialize(JsonArchive& archive, SheetView& view) {
    archive("name", view.name)("hidden", view.hidden)("letter", view.letter)("facing", view.facing);
    archive("section", view.section)("detail", view.detail)("point", view.point);
    archive.check(!view.facing || !view.facing->isZero(), "its facing must not be zero");
    if (!view.facing && !view.detail)
        checkWith(archive, [&] { namedView(view.name); });
}

static void serialize(JsonArchive& archive, Dimension& dimension) {
    std::string kind(dimension.kind->name);
    archive("kind", kind);
    dimension.kind = findRow(dimensionKinds(), kind);
    archive.check(dimension.kind != nullptr, "its kind is not one that Epura knows");
    archive("view", dimension.view)("points", dimension.points)("anchor", dimension.anchor);
    archive("offset", dimension.offset)("prefix", dimension.prefix)("tolerance", dimension.tolerance)(
        "text", dimension.text);
    archive.check(dimension.points.size() == dimension.kind->pointCount,
                  "it has the wrong number of points for its kind");
}

static void serialize(JsonArchive& archive, TitleBlock& title) {
    for (const TitleField& field : titleFields())
        archive(field.name, title.*field.value);
}

static void serialize(JsonArchive& archive, SheetSpec& sheet) {
    archive("preset", sheet.preset,
            presetNames)("paper", sheet.paper)("scale", sheet.scale)("method", sheet.method, methodNames);
    archive("axes", sheet.axes)("views", sheet.views)("fit-arcs", sheet.fitArcs)("title-block", sheet.title);
    archive("dimension-units", sheet.dimensionUnits)("precision", sheet.decimals);
    archive("automatic-dimensions", sheet.automaticDimensions)("dimensions", sheet.dimensions);
    archive.check(isPositive(sheet.scale) && sheet.decimals.value_or(0) <= mostDecimals,
                  "its scale must be above 0, and its precision at most 6");
    archive.check(!sheet.axes || (sheet.axes->isUnitary(1e-6) && sheet.axes->determinant() > 0),
                  "its axes must be those of a rotation");
    std::set<std::string> names;
    for (const SheetView& view : sheet.views)
        archive.check((!view.detail || names.contains(view.detail->parent)) && names.insert(view.name).second,
                      "each view needs its own name, and a detail must follow its parent");
}

void serialize(JsonArchive& archive, Document& document) {
    archive("up", document.up, upNames)("units", document.units)("model-scale",
                                                                 document.modelScale)("turn", document.turn);
    archive("parts", document.parts)("section", document.section)("lines", document.lines)("sun",
                                                                                           document.sun);
    archive("workspace", document.workspace, workspaceNames)("active-pane",
                                                             document.active)("enlarged", document.enlarged);
    archive("method", document.method,
            methodNames)("grid", document.grid)("panes", document.panes)("views", document.savedViews);
    archive("page", document.page)("still", document.still)("active-sheet",
                                                            document.activeSheet)("sheets", document.sheets);
    archive.check(document.active < Document::paneCount,
                  "there is no pane with the number of its active-pane");
    archive.check(document.activeSheet < std::max<std::size_t>(document.sheets.size(), 1),
                  "there is no sheet with the number of its active-sheet");
    archive.check(isPositive(document.modelScale), "its model-scale must be above 0");
}

} // namespace epura
