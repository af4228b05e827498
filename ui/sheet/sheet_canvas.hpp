#pragma once

#include "ui/tools/sheet_tool.hpp"

#include <QTimer>
#include <QWidget>
#include <QtGui/QTransform>

namespace epura {

/// The sheet as it will print, to pan, zoom and draw on.
class SheetCanvas : public QWidget {
    Q_OBJECT

public:
    explicit SheetCanvas(SheetEditor& editor);

    void fit();
    QString hint() const { return tool_->hint(gesture_); }
    QTransform screenFromPaper() const;

    /// Gives up the gesture, or else the tool and the selection.
    void escape();

signals:
    void hintChanged();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    Vec2 onPaper(const QPointF& position) const;
    double reach() const;
    void zoom(const QPointF& about, double factor);
    void paintPaper(QPainter& painter);
    void paintUndefined(QPainter& painter) const;
    void paintMarks(QPainter& painter) const;

    /// The selected dimension with its label moved, and its view. Null if none is selected.
    const PlacedView* movedSelection(const Vec2& by, Dimension& moved) const;
    void moveSelection(const Vec2& by);
    bool stepSelection(int key);

    SheetEditor& editor_;
    SheetGesture gesture_;
    const SheetTool* tool_;
    double zoom_ = 1;
    QPointF pan_;
    Vec2 cursor_ = Vec2::Zero();
    std::optional<QPointF> grip_;
    bool dragging_ = false, movingLabel_ = false;

    // Many lines are slow to draw, so while the paper moves, its last picture moves instead.
    QPixmap picture_;
    QTransform pictureFromPaper_;
    std::weak_ptr<const SheetEditor::Result> pictured_;
    QTimer rest_;
};

} // namespace epura
