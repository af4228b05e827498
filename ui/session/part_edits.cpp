#include "ui/session/part_edits.hpp"

#include "core/geometry/tolerance.hpp"
#include "core/projection/navigation/navigation.hpp"

#include <set>

namespace epura {
namespace {

/// States what is shown by the shorter of the two lists.
void setLayout(Session& session, const std::vector<std::uint8_t>& shown) {
    const std::vector<Part>& parts = session.model()->source->parts;
    std::array<std::set<std::string>, 2> names;
    for (std::size_t part = 0; part < parts.size(); ++part)
        names[shown[part]].insert(parts[part].name);
    const bool isolating = shown.back() == 0 && !names[1].empty();
    session.edit([&](Document& document) {
        document.parts.only.clear();
        document.parts.hidden.clear();
        const std::set<std::string>& listed = names[isolating ? 1 : 0];
        (isolating ? document.parts.only : document.parts.hidden).assign(listed.begin(), listed.end());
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
    std::vector<std::string> names;
    for (const Index part : session.highlights().parts)
        names.push_back(session.model()->source->parts[part].name);
    return names;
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
