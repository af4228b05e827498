#include "ui/window/workspaces.hpp"

#include "ui/panes/pane_grid.hpp"
#include "ui/photo/photo_workspace.hpp"
#include "ui/sheet/sheet_workspace.hpp"

#ifdef EPURA_EXPLORER
#include "ui/explorer/explorer.hpp"
#endif

#include <QVBoxLayout>

namespace epura {

Workspaces::Workspaces(SheetEditor& editor, PhotoEditor& photoEditor, Renderer& renderer)
    : session_(editor.session()), renderer_(renderer), panes_(makeGrid(Workspace::Panes)),
      sheet_(new SheetWorkspace(editor)), photo_(new PhotoWorkspace(photoEditor, renderer)) {
    addWidget(panes_);
    addWidget(sheet_);
    addWidget(photo_);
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
    return *(currentWidget() == explorer_ ? explorer_->findChild<PaneGrid*>() : panes_);
}

SheetCanvas& Workspaces::canvas() const {
    return sheet_->canvas();
}

PaneGrid* Workspaces::makeGrid(Workspace workspace) {
    auto* grid = new PaneGrid(session_, renderer_, workspace);
    connect(grid, &PaneGrid::menuRequested, this, &Workspaces::menuRequested);
    return grid;
}

void Workspaces::refresh() {
    const bool exploring = session_.document().isExploring();
    if (exploring && explorer_ == nullptr) {
#ifdef EPURA_EXPLORER
        explorer_ = new Explorer(session_, makeGrid(Workspace::Explorer));
#else
        explorer_ = new QWidget; // Without Qt3D, the active pane is all that there is to explore.
        (new QVBoxLayout(explorer_))->addWidget(makeGrid(Workspace::Explorer));
#endif
        addWidget(explorer_);
    }
    if (session_.document().workspace == Workspace::Sheet)
        setCurrentWidget(sheet_);
    else if (session_.document().workspace == Workspace::Photo)
        setCurrentWidget(photo_);
    else
        setCurrentWidget(exploring ? explorer_ : panes_);
}

} // namespace epura
