#include "ui/session/part_edits.hpp"

#include "core/geometry/tolerance.hpp"
#include "core/model/part_names.hpp"
#include "core/projection/navigation/navigation.hpp"

namespace epura {
namespace {

/// While parts are isolated, the layout names those that are shown, and otherwise those that are hidden.
void setLayout(Session& session, const std::vector<std::uint8_t>& shown) {
    const Mesh& mesh = *session.model()->source;
    std::vector<Index> showing;
    std::vector<Index> hidden;
    for (Index part = 0; part < mesh.parts.size(); ++part)
        (shown[part] != 0 ? showing : hidden).push_back(part);
    const bool isolating = shown.back() == 0 && !showing.empty();
    session.edit([&](Document& document) {
        document.parts.only = namesForParts(mesh, isolating ? showing : std::vector<Index>());
        document.parts.hidden = namesForParts(mesh, isolating ? std::vector<Index>() : hidden);
    });
}

std::vector<std::uint8_t> selectionMask(const Session& session) {
    std::vector<std::uint8_t> mask(session.model()->source->parts.size() + 1, 0);
    for (const Index part : session.highlights().parts)
        mask[part] = 1;
    return mask;
}

enum class Visibility { Hidden, Shown };

void setVisibility(Session& session, const std::vector<Index>& parts, Visibility visibility) {
    if (parts.empty())
        return;
    std::vector<std::uint8_t> mask = shownParts(*session.model()->source, session.document().parts);
    for (const Index part : parts)
        mask[part] = visibility == Visibility::Shown ? 1 : 0;
    setLayout(session, mask);
}

void clearSelection(Session& session) {
    session.highlight({{}, session.highlights().edges});
}

} // namespace

std::vector<std::string> selectedNames(const Session& session) {
    return namesForParts(*session.model()->source, session.highlights().parts);
}

Mesh selectedMesh(const Session& session) {
    return onlyParts(*session.model()->mesh, selectionMask(session));
}

void showParts(Session& session, const std::vector<Index>& parts) {
    setVisibility(session, parts, Visibility::Shown);
}

void hideParts(Session& session, const std::vector<Index>& parts) {
    setVisibility(session, parts, Visibility::Hidden);
}

namespace {

/// What becomes of a rule when the selected parts get another kind, or lose theirs. One that also means other
/// parts stays for those, by their names.
std::vector<std::string> namesLeftOf(const KindRule& rule, const Mesh& mesh,
                                     const std::vector<std::uint8_t>& selected, bool isOverridden) {
    const PartSet meant(mesh, {rule.parts});
    std::vector<Index> others;
    bool isAffected = false;
    for (Index part = 0; part < mesh.parts.size(); ++part) {
        isAffected = isAffected || (meant.has(part) && selected[part] != 0);
        if (meant.has(part) && selected[part] == 0)
            others.push_back(part);
    }
    const bool stays = !isAffected || (isOverridden && !others.empty()) || kindNamedBy(rule.parts);
    return stays ? std::vector{rule.parts} : namesForParts(mesh, others);
}

} // namespace

void setKindOfSelected(Session& session, std::optional<PartKind> kind) {
    const Mesh& mesh = *session.model()->source;
    const std::vector<std::uint8_t> selected = selectionMask(session);
    session.edit(
        [&](Document& document) {
            std::vector<KindRule> rules;
            for (const KindRule& rule : document.overrules.kinds)
                for (const std::string& name : namesLeftOf(rule, mesh, selected, kind.has_value()))
                    rules.push_back({name, rule.kind});
            for (const std::string& name : kind ? selectedNames(session) : std::vector<std::string>())
                rules.push_back({name, *kind});
            document.overrules.kinds = std::move(rules);
        },
        Session::tr("Set Kind"));
}

void hideSelected(Session& session) {
    hideParts(session, session.highlights().parts);
    clearSelection(session);
}

void isolateSelected(Session& session) {
    if (!session.highlights().parts.empty())
        setLayout(session, selectionMask(session));
    clearSelection(session);
}

void showAllParts(Session& session) {
    session.edit([](Document& document) { document.parts = {{}, {}, document.parts.explode}; });
}

void zoomToSelected(Session& session) {
    const Mesh mesh = session.highlights().parts.empty() ? Mesh() : selectedMesh(session);
    if (mesh.triangles.empty() && mesh.lines.empty())
        return;
    const BoundingHull parts = hullOf(mesh);
    const Box3& bounds = session.model()->prepared->hull.bounds();
    session.glide([&](Document& document) {
        const ViewContext context = document.contextFor(parts, session.paneAspect());
        for (const PaneId pane : document.arrangement().panes) {
            ViewSpec view = pinned(fitted(document.panes[pane].view, context), context);
            if (view.eyeHeight) // It counts from the whole model's base.
                *view.eyeHeight += (parts.bounds().min() - bounds.min())[axisIndex(document.up)];
            if (document.isLinked(pane)) {
                view.target = parts.bounds().center();
                view.frameHeight =
                    parts.bounds().sizes().maxCoeff() / framedShare + tolerance::leastExtent * parts.size();
            }
            document.steer(pane, view);
        }
    });
}

} // namespace epura
