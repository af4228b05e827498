#include "ui/window/workspaces.hpp"

#include "ui/panes/pane_grid.hpp"

#ifdef EPURA_EXPLORER
#include "ui/explorer/explorer.hpp"
#endif

#include <QVBoxLayout>

namespace epura {

Workspaces::Workspaces(Session& session, Renderer& renderer) : session_(session), renderer_(renderer) {
    addWidget(makeGrid(false));
    connect(&session, &Session::changed, this, &Workspaces::refresh);
}

bool Workspaces::hasExplorer() {
#ifdef EPURA_EXPLORER
    return true;
#else
    return false;
#endif
}

PaneGrid& Workspaces::grid() const {
    return *(currentIndex() == 0 ? static_cast<PaneGrid*>(currentWidget())
                                 : currentWidget()->findChild<PaneGrid*>());
}

PaneGrid* Workspaces::makeGrid(bool inExplorer) {
    auto* grid = new PaneGrid(session_, renderer_, inExplorer);
    connect(grid, &PaneGrid::menuRequested, this, &Workspaces::menuRequested);
    return grid;
}

void Workspaces::refresh() {
    const bool exploring = session_.document().exploring;
    if (exploring && count() == 1) {
#ifdef EPURA_EXPLORER
        addWidget(new Explorer(session_, makeGrid(true)));
#else
        addWidget(new QWidget); // Without Qt3D, the active pane is all that there is to explore.
        (new QVBoxLayout(widget(1)))->addWidget(makeGrid(true));
#endif
    }
    setCurrentIndex(exploring ? 1 : 0);
}

} // namespace epura
