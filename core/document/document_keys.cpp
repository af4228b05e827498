#include "core/document/document_keys.hpp"

#include "core/document/settings/topics.hpp"
#include "core/projection/forms/camera_form.hpp"
#include "core/projection/parameters.hpp"

namespace epura {
namespace {

constexpr auto projectionWords =
    enumWords(EnumWord(Projection::Parallel, "parallel"), EnumWord(Projection::Perspective, "perspective"));
constexpr auto viewKindWords = enumWords(
    EnumWord(ViewKind::Axonometric, "axonometric"), EnumWord(ViewKind::ElevationOblique, "elevation-oblique"),
    EnumWord(ViewKind::PlanOblique, "plan-oblique"), EnumWord(ViewKind::OnePoint, "one-point"),
    EnumWord(ViewKind::TwoPoint, "two-point"), EnumWord(ViewKind::ThreePoint, "three-point"),
    EnumWord(ViewKind::General, "general"));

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

void serialize(JsonArchive& archive, Document& document) {
    for (const auto topic : settings::ofDocument)
        passSettings(archive, topic(), document);
    archive("section", document.section)("active-pane", document.active)("panes", document.panes);
    archive("views", document.savedViews)("active-sheet", document.activeSheet)("sheets", document.sheets);
    archive("photo", document.photo);
    archive.checkWith([&] { solarPosition(document.sun.clock); });
    archive.check(document.active < Document::paneCount,
                  "there is no pane with the number of its active-pane");
    archive.check(document.activeSheet < std::max<std::size_t>(document.sheets.size(), 1),
                  "there is no sheet with the number of its active-sheet");
}

} // namespace epura
