#pragma once

#include "ui/sheet/sheet_drag.hpp"
#include "ui/sheet/word_forms.hpp"
#include "ui/tools/sheet_tool.hpp"
#include "ui/widgets/pan_zoom.hpp"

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
    QTransform screenFromPaper() const { return panZoom_.screenFromPicture(fitting()); }

    /// Gives up the form or the drag, or else the gesture, or else the tool and the selection.
    void escape();

signals:
    void hintChanged();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    Vec2 onPaper(const QPointF& position) const;
    SheetClick pointer() const;
    QRect placeInWindow() const { return {mapTo(window(), QPoint()), size()}; }
    void follow();
    PanZoom::Fit fitting() const;
    void zoom(const QPointF& about, double factor);
    void showUndefined(std::size_t number);
    void showMenu(const QPointF& position);
    void stepSelection(bool forwards);
    bool takeToolOf(const QKeyEvent& event);
    void moveByKey(const Vec2& way, bool far);

    // In sheet_painting.cpp.
    void paintPaper(QPainter& painter);
    void paintFlaws(QPainter& painter) const;
    void paintSelection(QPainter& painter) const;
    void paintTool(QPainter& painter) const;

    SheetEditor& editor_;
    SheetGesture gesture_;
    WordForms forms_;
    const SheetTool* tool_;
    PanZoom panZoom_{Interval{0.5, 40}};
    QSize windowSize_;
    /// In the window: what the paper is fitted into. Messages that take some of it must not move the paper.
    QRect room_;
    Vec2 cursor_ = Vec2::Zero();
    bool wantsPoints_ = false;
    std::optional<QPointF> grip_; ///< While a button is down.
    bool dragging_ = false;
    std::optional<SheetDrag> drag_; ///< Any other drag pans.
    std::optional<std::size_t> shownUndefined_;
    std::weak_ptr<const SheetEditor::Result> followed_;

    // Many lines are slow to draw, so while the paper moves, its last picture moves instead.
    QPixmap picture_;
    QTransform pictureFromPaper_;
    std::weak_ptr<const SheetEditor::Result> pictured_;
    QTimer rest_;
};

} // namespace epura
