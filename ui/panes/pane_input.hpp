#pragma once

#include "ui/session/session.hpp"

#include <QPointF>

class QKeyEvent;
class QMouseEvent;
class QWheelEvent;

namespace epura {

class Pane;

/// Turns the mouse and keys on a pane into edits of the document.
class PaneInput : public QObject {
    Q_OBJECT

public:
    PaneInput(Session& session, Pane& pane);

    /// Which of the document's panes the widget shows now.
    void setId(PaneId id) { id_ = id; }

signals:
    void menuRequested(const QPoint& globalPosition);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void activate();
    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void release(const QMouseEvent& event);
    void scroll(const QWheelEvent& event);
    bool key(const QKeyEvent& event);

    void drag(const Vec2& from, const Vec2& to, bool pan);
    void zoom(const Vec2& about, double factor);
    void steer(const std::function<ViewSpec(const ViewSpec&, const Setting&)>& change);

    /// In picture heights from the middle, y up.
    Vec2 placeOf(const QPointF& position) const;

    Session& session_;
    Pane& pane_;
    PaneId id_ = 0;
    std::optional<QPointF> grip_; ///< Where the held button was last acted on.
    bool dragging_ = false;
};

} // namespace epura
