#pragma once

#include "ui/session/sheet_editor.hpp"

#include <QStackedWidget>

namespace epura {

class PaneGrid;
class PhotoEditor;
class PhotoWorkspace;
class Renderer;
class SheetCanvas;
class SheetWorkspace;

/// Shows the panes, the sheet, the photograph or the explorer, as the document says. The explorer is made
/// when it is first wanted.
class Workspaces : public QStackedWidget {
    Q_OBJECT

public:
    Workspaces(SheetEditor& editor, PhotoEditor& photoEditor, Renderer& renderer);

    /// Whether this build has it: it needs Qt3D.
    static bool hasExplorer();

    /// The panes on show.
    PaneGrid& grid() const;
    SheetCanvas& canvas() const;
    PhotoWorkspace& photo() const { return *photo_; }

signals:
    /// `part` is the one under the pointer, or noIndex.
    void menuRequested(const QPoint& globalPosition, epura::Index part);

private:
    void refresh();
    PaneGrid* makeGrid(Workspace workspace);

    Session& session_;
    Renderer& renderer_;
    PaneGrid* panes_;
    SheetWorkspace* sheet_;
    PhotoWorkspace* photo_;
    QWidget* explorer_ = nullptr;
};

} // namespace epura
