#include "ui/panes/pane_grid.hpp"

#include "ui/panes/pane.hpp"
#include "ui/panes/pane_input.hpp"
#include "ui/widgets/colours.hpp"

#include <QPainter>

namespace epura {

PaneGrid::PaneGrid(Session& session, Renderer& renderer, Workspace workspace)
    : session_(session), renderer_(renderer), workspace_(workspace) {
    setMinimumSize(280, 180);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&session, &Session::changed, this, &PaneGrid::refresh);
    if (workspace !=
        Workspace::Explorer) // That one is made in the midst of a change, and waits for its size.
        refresh();
}

std::vector<Pane*> PaneGrid::panes() const {
    std::vector<Pane*> shown(session_.document().arrangement().panes.size());
    for (std::size_t i = 0; i < shown.size(); ++i)
        shown[i] = cells_[i].pane;
    return shown;
}

Pane& PaneGrid::activePane() const {
    const std::vector<PaneId> ids = session_.document().arrangement().panes;
    return *cells_[static_cast<std::size_t>(std::find(ids.begin(), ids.end(), session_.document().active) -
                                            ids.begin())]
                .pane;
}

void PaneGrid::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

void PaneGrid::paintEvent(QPaintEvent* /*event*/) {
    QPainter(this).fillRect(rect(), themeColours().gutter);
}

void PaneGrid::refresh() {
    if (session_.document().workspace != workspace_) {
        for (const Cell& cell : cells_)
            cell.pane->setScene({});
        return;
    }
    const auto [columns, ids] = session_.document().arrangement();
    while (cells_.size() < ids.size()) {
        auto* pane = new Pane(session_, renderer_, this);
        cells_.push_back({pane, new PaneInput(session_, *pane)});
        connect(cells_.back().input, &PaneInput::menuRequested, this, &PaneGrid::menuRequested);
    }

    constexpr int gap = 2;
    const int rows = static_cast<int>(ids.size()) / columns;
    const QSize pitch((width() + gap) / columns, (height() + gap) / rows);
    const QSize size = (pitch - QSize(gap, gap)).expandedTo({1, 1});
    const bool hadFocus = isAncestorOf(window()->focusWidget());
    for (std::size_t i = 0; i < cells_.size(); ++i) {
        Pane& pane = *cells_[i].pane;
        const bool shown = i < ids.size();
        pane.setScene(shown ? session_.sceneOf(ids[i]) : Scene());
        if (shown) {
            const int place = static_cast<int>(i);
            cells_[i].input->setId(ids[i]);
            pane.setActive(ids[i] == session_.document().active, ids.size() > 1);
            pane.setGeometry(
                {QPoint(place % columns * pitch.width(), place / columns * pitch.height()), size});
        }
        pane.setVisible(shown);
    }
    if (hadFocus)
        activePane().setFocus();
    session_.setPaneSize({size.width(), size.height()});
}

} // namespace epura
