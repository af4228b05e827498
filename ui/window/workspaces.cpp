#include "ui/window/workspaces.hpp"

#include "ui/panes/pane_grid.hpp"
#include "ui/sheet/sheet_workspace.hpp"

#ifdef EPURA_EXPLORER
#include "ui/explorer/explorer.hpp"
#endif

#include <QVBoxLayout>

namespace epura {

Workspaces::Workspaces(SheetEditor& editor, Renderer& renderer)
    : session_(editor.session()), renderer_(renderer), sheet_(new SheetWorkspace(editor)) {
    addWidget(makeGrid(false));
    addWidget(sheet_);
    connect(&session_, &Session::changed, this, &Workspaces::refresh);
}

bool Workspaces::hasExplorer() {
#ifdef EPURA_EXPLORER
    return true;
#else
    return false;
#endif
}

PaneGrid& Workspaces::grid() const {
    return *(currentIndex() < 2 ? static_cast<PaneGrid*>(widget(0))
                                : currentWidget()->findChild<PaneGrid*>());
}

SheetCanvas& Workspaces::canvas() const {
    return sheet_->canvas();
}

PaneGrid* Workspaces::makeGrid(bool inExplorer) {
    auto* grid = new PaneGrid(session_, renderer_, inExplorer);
    connect(grid, &PaneGrid::menuRequested, this, &Workspaces::menuRequested);
    return grid;
}

void Workspaces::refresh() {
    const bool exploring = session_.document().isExploring();
    if (exploring && count() == 2) {
#ifdef EPURA_EXPLORER
        addWidget(new Explorer(session_, makeGrid(true)));
#else
        addWidget(new QWidget); // Without Qt3D, the active pane is all that there is to explore.
        (new QVBoxLayout(widget(2)))->addWidget(makeGrid(true));
#endif
    }
    setCurrentIndex(exploring ? 2 : static_cast<int>(session_.document().workspace == Workspace::Sheet));
}

} // namespace epura
