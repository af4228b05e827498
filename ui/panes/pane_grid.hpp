#pragma once

#include "ui/session/session.hpp"

#include <QWidget>

namespace epura {

class Pane;
class PaneInput;
class Renderer;

/// Shows the document's panes at exactly one size, so that linked views line up to the pixel.
class PaneGrid : public QWidget {
    Q_OBJECT

public:
    /// The explorer has a grid of its own. Each rests while the other's workspace is on show.
    PaneGrid(Session& session, Renderer& renderer, Workspace workspace);

    /// Those on show, row by row.
    std::vector<Pane*> panes() const;
    Pane& activePane() const;

signals:
    /// `part` is the one under the pointer, or noIndex.
    void menuRequested(const QPoint& globalPosition, epura::Index part);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    struct Cell {
        Pane* pane;
        PaneInput* input;
    };

    void refresh();

    Session& session_;
    Renderer& renderer_;
    Workspace workspace_;
    std::vector<Cell> cells_;
};

} // namespace epura
