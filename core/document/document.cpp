#include "core/document/document.hpp"

#include <numeric>

namespace epura {
namespace {

/// The first pane of each layout, and the end.
constexpr std::array<PaneId, 5> firstPanes{0, 9, 13, 15, Document::paneCount};

enum MultiviewPane : PaneId { FrontPane = firstPanes[1], TopPane, SidePane, PictorialPane };

PaneId firstPaneOf(Layout layout) {
    return firstPanes[static_cast<std::size_t>(layout)];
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
    return static_cast<Layout>(std::upper_bound(firstPanes.begin(), firstPanes.end(), active) -
                               firstPanes.begin() - 1);
}

Arrangement Document::arrangement() const {
    if (enlarged || exploring || layout() == Layout::Single)
        return {1, {active}};
    if (layout() == Layout::Multiview) {
        if (method == Method::FirstAngle)
            return {2, {SidePane, FrontPane, PictorialPane, TopPane}};
        return {2, {TopPane, PictorialPane, FrontPane, SidePane}};
    }
    Arrangement grid =
        layout() == Layout::Gallery ? Arrangement{3, std::vector<PaneId>(9)} : Arrangement{2, {0, 0}};
    std::iota(grid.panes.begin(), grid.panes.end(), firstPaneOf(layout()));
    return grid;
}

void Document::showLayout(Layout wanted) {
    enlarged = exploring = false;
    if (wanted == layout())
        return;
    if (wanted == Layout::Single)
        panes[firstPaneOf(wanted)] = panes[active];
    active = firstPaneOf(wanted);
}

bool Document::isLinked(PaneId pane) const {
    return pane >= FrontPane && pane <= SidePane && principalName(panes[pane].view);
}

ViewSpec Document::viewOf(PaneId pane, const Subject& subject) const {
    ViewSpec view = panes[pane].view;
    if (!isLinked(pane) || view.target)
        return view;
    Vec2 extent = Vec2::Constant(1e-3 * subject.size());
    for (PaneId other = FrontPane; other <= SidePane; ++other)
        if (isLinked(other))
            extent =
                extent.cwiseMax(viewAxes(makeView(panes[other].view, {subject, up})).topRows<2>().cwiseAbs() *
                                subject.bounds().sizes());
    view.target = subject.bounds().center();
    view.frameHeight = extent.y() / framedShare;
    view.frameAspect = extent.x() / extent.y();
    return view;
}

void Document::steer(PaneId pane, const ViewSpec& view) {
    const bool wasLinked = isLinked(pane);
    panes[pane].view = view;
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

void Document::reframe() {
    for (PaneState& pane : panes)
        pane.view = reframed(pane.view);
}

} // namespace epura
