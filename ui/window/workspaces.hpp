#pragma once

#include "ui/session/session.hpp"

#include <QStackedWidget>

namespace epura {

class PaneGrid;
class Renderer;

/// Shows the panes or the explorer, as the document says. The explorer is made when it is first wanted.
class Workspaces : public QStackedWidget {
    Q_OBJECT

public:
    Workspaces(Session& session, Renderer& renderer);

    /// Whether this build has it: it needs Qt3D.
    static bool hasExplorer();

    /// The panes on show.
    PaneGrid& grid() const;

signals:
    void menuRequested(const QPoint& globalPosition);

private:
    void refresh();
    PaneGrid* makeGrid(bool inExplorer);

    Session& session_;
    Renderer& renderer_;
};

} // namespace epura
