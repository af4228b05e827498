#pragma once

#include "ui/panes/handles.hpp"
#include "ui/panes/view_cube.hpp"
#include "ui/tools/pane_tool.hpp"

class QKeyEvent;
class QMouseEvent;
class QWheelEvent;

namespace epura {

class Pane;

/// Turns the mouse and keys on a pane into edits of the document, and into the pointer's picks.
class PaneInput : public QObject {
    Q_OBJECT

public:
    PaneInput(Session& session, Pane& pane);

    /// Which of the document's panes the widget shows now.
    void setId(PaneId id) { id_ = id; }

signals:
    /// `part` is the one under the pointer, or noIndex.
    void menuRequested(const QPoint& globalPosition, epura::Index part);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Motion { Turn, Pan, Zoom };

    static Motion motionOf(const QMouseEvent& event);

    void activate();
    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void release(const QMouseEvent& event);
    void click(const QPointF& position, Qt::KeyboardModifiers modifiers);
    void hover(const std::optional<QPointF>& position, Qt::KeyboardModifiers modifiers = {});
    Hovered hoveredBy(const Pick& pick) const;
    std::optional<ViewCube::Target> cubeTargetAt(const QPointF& position) const;
    void scroll(const QWheelEvent& event);
    bool key(const QKeyEvent& event);
    bool walk(const QKeyEvent& event);
    bool isWalking() const;

    std::optional<Pick> pickAt(const QPointF& position, const PaneTool& tool,
                               Qt::KeyboardModifiers modifiers = {}) const;
    void drag(const Vec2& from, const Vec2& to, Motion motion);
    void zoom(const Vec2& about, double factor);
    void steer(const std::function<ViewSpec(const ViewSpec&, const ViewContext&)>& change);

    /// In picture heights from the middle, y up.
    Vec2 placeOf(const QPointF& position) const;

    Session& session_;
    Pane& pane_;
    PaneId id_ = 0;
    std::optional<QPointF> grip_; ///< Where the held button was last acted on.
    bool dragging_ = false;
    bool wasActive_ = false; ///< Before the press.
    Motion motion_ = Motion::Turn;
    Handles::Handle handle_ = Handles::None;
    std::optional<Pick> pivot_;
};

} // namespace epura
