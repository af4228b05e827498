#include "core/document/document_keys.hpp"

#include "core/base/table.hpp"
#include "core/document/settings/topics.hpp"
#include "core/projection/forms/camera_form.hpp"
#include "core/projection/parameters.hpp"

#include <set>

namespace epura {
namespace {

constexpr auto projectionWords =
    enumWords(EnumWord(Projection::Parallel, "parallel"), EnumWord(Projection::Perspective, "perspective"));
constexpr auto viewKindWords = enumWords(
    EnumWord(ViewKind::Axonometric, "axonometric"), EnumWord(ViewKind::ElevationOblique, "elevation-oblique"),
    EnumWord(ViewKind::PlanOblique, "plan-oblique"), EnumWord(ViewKind::OnePoint, "one-point"),
    EnumWord(ViewKind::TwoPoint, "two-point"), EnumWord(ViewKind::ThreePoint, "three-point"),
    EnumWord(ViewKind::General, "general"));

/// How far a unit vector may be off, so that one typed to six decimals passes.
constexpr double typedUnitSlack = 1e-6;

template <class Owner>
void passSettings(JsonArchive& archive, const Topic<Owner>& topic, Owner& owner) {
    for (const Setting<Owner>& setting : topic)
        if (std::optional<JsonArchive> inner =
                setting.info.key.empty() ? std::nullopt : archive.at(setting.info.key))
            setting.serialize(*inner, owner);
}

} // namespace

// JsonArchive finds these by their arguments, which it cannot do in an unnamed namespace.

static void serialize(JsonArchive& archive, View& view) {
    Vec4 window = view.window.sides();
    archive("projection", view.projection,
            projectionWords)("vrp", view.vrp)("vpn", view.vpn)("vup", view.vup)("prp", view.prp);
    archive("window", window)("front", view.front)("back", view.back);
    view.window = Window::of(window);
    archive.checkWith([&] { normalization(view); });
}

static void serialize(JsonArchive& archive, ViewSpec& spec) {
    archive("kind", spec.kind, viewKindWords);
    for (const ViewParameter& parameter : viewParameters()) {
        std::optional<double> value = parameter.get(spec);
        archive(parameter.info.key, value);
        if (value && archive.isReading())
            parameter.set(spec, *value);
    }
    passSettings(archive, settings::view(), spec);
    archive("aside", spec.aside)("target", spec.target)("frame-height", spec.frameHeight)("frame-aspect",
                                                                                          spec.frameAspect);
    if (spec.kind == ViewKind::General)
        archive("general", spec.general)("clip-follows-model", spec.clipFollowsModel);
    archive.checkWith([&] { normalization(makeView(spec, {BoundingHull()})); });
}

static void serialize(JsonArchive& archive, PaneState& pane) {
    archive("view", pane.view)("form", pane.form)("name", pane.name);
    for (const auto topic : settings::ofPane)
        passSettings(archive, topic(), pane);
    archive.checkWith([&] { cameraForm(pane.form.empty() ? "general" : pane.form); });
}

static void serialize(JsonArchive& archive, SavedView& saved) {
    archive("name", saved.name)("view", saved.view);
}

static void serialize(JsonArchive& archive, Section& section) {
    archive("normal", section.normal)("offset", section.offset);
    passSettings(archive, settings::section(), section);
    archive.check(std::abs(section.normal.norm() - 1) < typedUnitSlack, "its normal must be of length 1");
}

static void serialize(JsonArchive& archive, Detail& detail) {
    archive("parent", detail.parent)("radius", detail.radius)("enlargement", detail.enlargement);
    archive.check(detail.radius > 0 && detail.enlargement > 0, "its radius and enlargement must be above 0");
}

static void serialize(JsonArchive& archive, SheetView& view) {
    archive("name", view.name)("hidden", view.hidden)("letter", view.letter)("facing", view.facing);
    archive("section", view.section)("detail",
                                     view.detail)("point", view.point)("up", view.upwards)("crop", view.crop);
    archive.check(!view.crop || (view.facing && *view.crop > 0),
                  "its crop must be above 0, and needs a facing");
    archive.check(!view.upwards || (view.facing && !view.upwards->cross(*view.facing).isZero()),
                  "its up must lie across its facing");
    archive.check(!view.facing || !view.facing->isZero(), "its facing must not be zero");
    if (!view.facing && !view.detail)
        archive.checkWith([&] { namedView(view.name); });
}

static void serialize(JsonArchive& archive, Dimension& dimension) {
    std::string kind(dimension.kind->name);
    archive("kind", kind);
    dimension.kind = findRow(dimensionKinds(), kind);
    archive.check(dimension.kind != nullptr, "its kind is not one that Epura knows");
    archive("view", dimension.view)("points", dimension.points)("anchor", dimension.anchor);
    archive("offset", dimension.offset)("prefix", dimension.prefix)("tolerance", dimension.tolerance)(
        "text", dimension.text);
    archive("remark", dimension.remark)("replaces", dimension.replaces);
    archive.check(dimension.points.size() == dimension.kind->pointCount,
                  "it has the wrong number of points for its kind");
}

static void serialize(JsonArchive& archive, SheetSpec& sheet) {
    // The settings come first, since setting the method would rename a view.
    for (const auto topic : settings::ofSheet)
        passSettings(archive, topic(), sheet);
    archive("axes", sheet.axes)("views", sheet.views)("dimensions", sheet.dimensions)("deleted-dimensions",
                                                                                      sheet.deleted);
    archive.check(!sheet.axes || (sheet.axes->isUnitary(typedUnitSlack) && sheet.axes->determinant() > 0),
                  "its axes must be those of a rotation");
    std::set<std::string> names;
    for (const SheetView& view : sheet.views)
        archive.check((!view.detail || names.contains(view.detail->parent)) && names.insert(view.name).second,
                      "each view needs its own name, and a detail must follow its parent");
}

void serialize(JsonArchive& archive, Document& document) {
    for (const auto topic : settings::ofDocument)
        passSettings(archive, topic(), document);
    archive("section", document.section)("active-pane", document.active)("panes", document.panes);
    archive("views", document.savedViews)("active-sheet", document.activeSheet)("sheets", document.sheets);
    archive.checkWith([&] { solarPosition(document.sun.clock); });
    archive.check(document.active < Document::paneCount,
                  "there is no pane with the number of its active-pane");
    archive.check(document.activeSheet < std::max<std::size_t>(document.sheets.size(), 1),
                  "there is no sheet with the number of its active-sheet");
}

} // namespace epura
