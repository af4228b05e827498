#pragma once

#include "ui/panes/picture.hpp"
#include "ui/panes/view_cube.hpp"
#include "ui/session/session.hpp"

#include <QPolygonF>
#include <QWidget>

namespace epura {

/// A pane's name, triad, scale bar, vanishing points, handles and marks. It lies over the pane, so that
/// marking the active pane does not draw the model again.
class PaneOverlay : public QWidget {
    Q_OBJECT

public:
    PaneOverlay(const Session& session, QWidget* pane);

    void display(const Picture& picture);
    void setActive(bool active, bool framed);

    /// None in the explorer, whose pane is too small to share. Only the active pane shows it.
    std::optional<ViewCube> cube() const;

    /// The outline of what the pointer is on in the view cube, or else an empty one.
    void lightCube(const QPolygonF& outline);

    const QString& title() const { return title_; }

    /// Why the pane shows nothing; empty if it shows something.
    const QString& notice() const { return notice_; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void paintBeyondWindow(QPainter& painter) const;
    void paintTriad(QPainter& painter) const;
    void paintScaleBar(QPainter& painter) const;
    void paintVanishingPoints(QPainter& painter) const;

    const Session& session_;
    Picture picture_;
    View view_;
    QString title_, notice_;
    QPolygonF litOfCube_;
    bool active_ = false, framed_ = false;
};

} // namespace epura
