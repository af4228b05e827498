#pragma once

#include "ui/panes/picture.hpp"

#include <QWidget>

namespace epura {

/// A pane's name, triad, scale bar and vanishing points. It lies over the pane, so that marking the
/// active pane does not draw the model again.
class PaneOverlay : public QWidget {
    Q_OBJECT

public:
    explicit PaneOverlay(QWidget* pane);

    void display(const Picture& picture);
    void setActive(bool active);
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

    Picture picture_;
    View view_;
    QString title_, notice_;
    bool active_ = false;
};

} // namespace epura
