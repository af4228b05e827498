#include "core/document/document.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/projection/stated_view.hpp"
#include "core/sheet/building/building_captions.hpp"

#include <numeric>

namespace epura {
namespace {

enum MultiviewPane : PaneId { FrontPane = 9, TopPane, SidePane, PictorialPane };

/// Each layout's panes run up to the first of the next.
PaneId firstPaneOf(Layout layout) {
    switch (layout) {
    case Layout::Gallery:
        return 0;
    case Layout::Multiview:
        return FrontPane;
    case Layout::Pair:
        return PictorialPane + 1;
    case Layout::Single:
        return Document::paneCount - 1;
    }
    unreachable();
}

void copyFrame(const ViewSpec& from, ViewSpec& to) {
    to.target = from.target;
    to.frameHeight = from.frameHeight;
    to.frameAspect = from.frameAspect;
}

} // namespace

std::array<PaneState, Document::paneCount> Document::defaultPanes() {
    constexpr std::array<std::string_view, paneCount> names{
        "front",       "top",   "right", "isometric", "cavalier",  "cabinet",   "one-point", "two-point",
        "three-point", "front", "top",   "right",     "isometric", "isometric", "two-point", "isometric"};
    std::array<PaneState, paneCount> states;
    for (PaneId pane = 0; pane < paneCount; ++pane)
        states[pane].view = namedView(names[pane]);
    return states;
}

Layout Document::layout() const {
    EPURA_ASSERT(active < paneCount);
    for (const Layout candidate : {Layout::Single, Layout::Pair, Layout::Multiview})
        if (active >= firstPaneOf(candidate))
            return candidate;
    return Layout::Gallery;
}

Arrangement Document::arrangement() const {
    if (enlarged || isExploring() || layout() == Layout::Single)
        return {1, {active}};
    if (layout() == Layout::Multiview) {
        if (method == Method::FirstAngle)
            return {2, {SidePane, FrontPane, PictorialPane, TopPane}};
        return {2, {TopPane, PictorialPane, FrontPane, SidePane}};
    }
    Arrangement cells =
        layout() == Layout::Gallery ? Arrangement{3, std::vector<PaneId>(9)} : Arrangement{2, {0, 0}};
    std::iota(cells.panes.begin(), cells.panes.end(), firstPaneOf(layout()));
    return cells;
}

void Document::showLayout(Layout wanted) {
    enlarged = false;
    workspace = Workspace::Panes;
    if (wanted == layout())
        return;
    if (wanted == Layout::Single)
        panes[firstPaneOf(wanted)] = panes[active];
    active = firstPaneOf(wanted);
}

bool Document::isLinked(PaneId pane) const {
    return pane >= FrontPane && pane <= SidePane && principalName(panes[pane].view);
}

ViewSpec Document::viewOf(PaneId pane, const BoundingHull& hull) const {
    ViewSpec view = panes[pane].view;
    if (!isLinked(pane) || view.target)
        return view;
    Vec2 extent = Vec2::Constant(tolerance::leastExtent * hull.size());
    for (PaneId other = FrontPane; other <= SidePane; ++other)
        if (isLinked(other))
            extent = extent.cwiseMax(
                viewAxes(makeView(panes[other].view, contextFor(hull, 1))).topRows<2>().cwiseAbs() *
                hull.bounds().sizes());
    view.target = hull.bounds().center();
    view.frameHeight = extent.y() / framedShare;
    view.frameAspect = extent.x() / extent.y();
    return view;
}

void Document::steer(PaneId pane, const ViewSpec& view) {
    const bool wasLinked = isLinked(pane);
    panes[pane].view = view;
    panes[pane].name.clear();
    if (view.kind == ViewKind::General && panes[pane].form.empty())
        panes[pane].form = "general";
    if (!isLinked(pane))
        return;
    for (PaneId other = FrontPane; other <= SidePane; ++other) {
        if (other == pane || !isLinked(other))
            continue;
        if (wasLinked)
            copyFrame(view, panes[other].view);
        else
            copyFrame(panes[other].view, panes[pane].view);
    }
}

void Document::choose(PaneId pane, const ViewSpec& view) {
    ViewSpec framed = view;
    if (isLinked(pane) && principalName(view))
        copyFrame(panes[pane].view, framed);
    steer(pane, framed);
}

void Document::reviseMatch(const PhotoMatch& match) {
    if (photo && photo->camera && sun.on && match.clues.turn != photo->clues.turn)
        sun.north = wrapDegrees(sun.north - (match.clues.turn - photo->clues.turn));
    photo = match;
}

bool Document::looksThroughPhoto() const {
    if (!photo || !photo->camera)
        return false;
    const ViewSpec& view = panes[active].view;
    // A view of the family cannot be compared without the model. The window does that for its workspace.
    return view.kind == ViewKind::General ? photo->camera->showsSameAs(view.general)
                                          : workspace == Workspace::Photo;
}

void Document::lookThroughPhoto(const BoundingHull& hull) {
    if (!photo || !photo->camera)
        return;
    steer(active, generalSpec(photo->camera->viewOf(hull), ClipPlanes::AroundModel));
    activePane().name = "photo";
}

void Document::showPhoto(const BoundingHull& hull) {
    showLayout(Layout::Single);
    workspace = Workspace::Photo;
    lookThroughPhoto(hull);
}

SheetSpec Document::numberedSheet(std::size_t number) const {
    SheetSpec sheet = sheets[number];
    if (sheet.title.sheet.empty())
        sheet.title.sheet = std::to_string(number + 1) + "/" + std::to_string(sheets.size());
    for (const SheetSpec& other : sheets)
        if (sheet.isOfSet && other.isOfSet && &other != &sheets[number])
            std::copy_if(other.views.begin(), other.views.end(), std::back_inserter(sheet.sectionsElsewhere),
                         isPlainSection);
    return sheet;
}

void Document::saveView(const std::string& name, const ViewSpec& view) {
    const auto isNamed = [&](const auto& other) { return other.name == name; };
    require(!name.empty() && std::none_of(namedViews().begin(), namedViews().end(), isNamed), "save-view",
            "it needs a name that none of Epura's own views has");
    std::erase_if(savedViews, isNamed);
    savedViews.push_back({name, view});
}

Document Document::seenAs(const Document& other) const {
    Document seen = *this;
    for (PaneId pane = 0; pane < paneCount; ++pane)
        seen.panes[pane] = {other.panes[pane].view, panes[pane].style,      panes[pane].guides,
                            other.panes[pane].form, other.panes[pane].name, panes[pane].cut};
    seen.active = other.active;
    seen.enlarged = other.enlarged;
    seen.workspace = other.workspace;
    seen.activeSheet = std::min(other.activeSheet, std::max<std::size_t>(sheets.size(), 1) - 1);
    return seen;
}

bool Document::holdsSameWork(const Document& other) const {
    Document seen = seenAs(other);
    seen.panes = other.panes;
    seen.grid = other.grid;
    seen.method = other.method;
    return seen == other;
}

void Document::reframe() {
    for (PaneState& pane : panes)
        pane = {reframed(pane.view), pane.style, pane.guides, pane.form, {}, pane.cut};
}

} // namespace epura
