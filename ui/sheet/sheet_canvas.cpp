#include "ui/sheet/sheet_canvas.hpp"

#include "core/geometry/box_grid.hpp"
#include "ui/output/drawing_painter.hpp"
#include "ui/widgets/look.hpp"
#include "ui/widgets/words.hpp"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace epura {
namespace {

constexpr double border = 14;         ///< Pixels around the fitted paper.
constexpr double undefinedRadius = 4; ///< In pixels.

} // namespace

SheetCanvas::SheetCanvas(SheetEditor& editor)
    : editor_(editor), gesture_(editor), tool_(&toolInHand(editor)) {
    setAccessibleName(tr("Sheet"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(300, 200);
    rest_.setSingleShot(true);
    rest_.setInterval(90);
    connect(&rest_, &QTimer::timeout, this, qOverload<>(&QWidget::update));
    connect(&editor, &SheetEditor::changed, this, [this] {
        if (std::exchange(tool_, &toolInHand(editor_)) != tool_) {
            gesture_.release();
            tool_->begin(gesture_);
        }
        setCursor(editor_.isSelecting() ? Qt::ArrowCursor : Qt::CrossCursor);
        emit hintChanged();
        update();
    });
}

void SheetCanvas::fit() {
    zoom_ = 1;
    pan_ = {};
    update();
}

void SheetCanvas::escape() {
    editor_.take(gesture_.release().empty() ? selectTool : editor_.tool());
}

QTransform SheetCanvas::screenFromPaper() const {
    const Vec2 paper = editor_.result() ? editor_.result()->sheet.drawing.size : Paper().size;
    const double scale =
        zoom_ * (Vec2(width(), height()).array() - 2 * border).matrix().cwiseQuotient(paper).minCoeff();
    const QPointF corner = QRectF(rect()).center() + pan_ - scale * toQPoint(paper / 2);
    return {scale, 0, 0, scale, corner.x(), corner.y()};
}

Vec2 SheetCanvas::onPaper(const QPointF& position) const {
    return toVec(screenFromPaper().inverted().map(position));
}

double SheetCanvas::reach() const {
    return look::snapPixels / screenFromPaper().m11();
}

void SheetCanvas::paintPaper(QPainter& painter) {
    const Drawing& drawing = editor_.result()->sheet.drawing;
    const QTransform transform = screenFromPaper();
    const bool stale = pictureFromPaper_ != transform || picture_.size() != size() * devicePixelRatioF();
    if (pictured_.lock() != editor_.result() || (stale && !rest_.isActive())) {
        pictured_ = editor_.result();
        pictureFromPaper_ = transform;
        picture_ = QPixmap(size() * devicePixelRatioF());
        picture_.setDevicePixelRatio(devicePixelRatioF());
        picture_.fill(Qt::transparent);
        QPainter fresh(&picture_);
        fresh.setTransform(transform);
        paintDrawing(fresh, drawing, 0.7 / transform.m11() / devicePixelRatioF());
    }
    painter.fillRect(transform.mapRect(QRectF({}, toQPoint(drawing.size))), Qt::white);
    painter.setOpacity(editor_.failure().isEmpty() ? 1 : 0.2);
    painter.setTransform(pictureFromPaper_.inverted() * transform);
    painter.drawPixmap(0, 0, picture_);
    painter.setOpacity(1);
    painter.setTransform(transform);
}

void SheetCanvas::paintMarks(QPainter& painter) const {
    const SheetEditor::Result& result = *editor_.result();
    const double pixel = 1 / screenFromPaper().m11();
    painter.setPen(QPen(look::flaw, std::max(0.35, 1.2 * pixel)));
    for (const SheetDimension& dimension : result.sheet.dimensions)
        if (!dimension.attached)
            paintInk(painter, dimension.drawn.ink);

    painter.setPen(QPen(look::accent, std::max(0.35, 1.5 * pixel)));
    Dimension moved;
    if (const PlacedView* view = movedSelection(
            grip_ && dragging_ && movingLabel_ ? Vec2(cursor_ - onPaper(*grip_)) : Vec2::Zero(), moved))
        paintInk(painter, dimensionerFor(*view, *result.views, result.spec).draw(moved).ink);
    paintInk(painter, tool_->preview(gesture_, cursor_));
    painter.setPen(QPen(look::pointer, 1.6 * pixel));
    if (const std::optional<Snap> snap = tool_->snapAt(gesture_, {cursor_, reach()})) {
        const QRectF mark(toQPoint(snap->place) - QPointF(4, 4) * pixel, QSizeF(8, 8) * pixel);
        if (snap->kind == Snap::End)
            painter.drawRect(mark);
        else if (snap->kind == Snap::Centre)
            painter.drawEllipse(mark);
        else
            painter.drawPolygon(
                QPolygonF({mark.bottomLeft(), mark.bottomRight(), {mark.center().x(), mark.top()}}));
    }
}

void SheetCanvas::paintUndefined(QPainter& painter) const {
    const double pixel = 1 / screenFromPaper().m11();
    painter.setPen(QPen(look::flaw, 1.5 * pixel));
    for (const UndefinedMark& mark : editor_.result()->undefinedMarks)
        painter.drawEllipse(toQPoint(mark.place), undefinedRadius * pixel, undefinedRadius * pixel);
}

bool SheetCanvas::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip || !editor_.result())
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QStringList lines;
    for (const UndefinedMark& mark : editor_.result()->undefinedMarks)
        if ((mark.place - onPaper(help->pos())).norm() < reach())
            lines << tr("Not dimensioned: %1").arg(toQString(mark.what));
    lines.removeDuplicates();
    QToolTip::showText(help->globalPos(), lines.join('\n'), this);
    return true;
}

void SheetCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), QColor(0x7C, 0x83, 0x8D));
    painter.setRenderHint(QPainter::Antialiasing);
    if (editor_.result()) {
        paintPaper(painter);
        paintUndefined(painter);
        paintMarks(painter);
    }
    painter.resetTransform();
    painter.setPen(editor_.result() ? QColor(0xC6, 0x28, 0x28) : QColor(Qt::white));
    painter.drawText(rect().adjusted(40, 0, -40, 0), Qt::AlignCenter | Qt::TextWordWrap,
                     editor_.failure().isEmpty() && !editor_.result() ? tr("Drawing the sheet…")
                                                                      : editor_.failure());
}

const PlacedView* SheetCanvas::movedSelection(const Vec2& by, Dimension& moved) const {
    const std::optional<std::size_t> selected = editor_.selected();
    if (!selected)
        return nullptr;
    moved = editor_.result()->sheet.dimensions[*selected].dimension;
    const PlacedView* view = editor_.result()->views->find(moved.view);
    moveLabel(moved, *view, labelOf(moved, *view) + by);
    return view;
}

void SheetCanvas::moveSelection(const Vec2& by) {
    Dimension moved;
    if (const PlacedView* view = movedSelection(by, moved))
        editor_.editSelected([&, keep = editor_.result()](Dimension& dimension) {
            moveLabel(dimension, *view, labelOf(dimension, *view) + by);
        });
}

void SheetCanvas::mousePressEvent(QMouseEvent* event) {
    grip_ = event->position();
    cursor_ = onPaper(event->position());
    dragging_ = movingLabel_ = false;
    if (event->button() == Qt::LeftButton && editor_.isSelecting() && editor_.result()) {
        setFocus(); // A field that is being typed in must finish with the dimension that it is about.
        tool_->click(gesture_, {cursor_, reach()});
        movingLabel_ = editor_.selected().has_value();
    }
}

void SheetCanvas::mouseMoveEvent(QMouseEvent* event) {
    dragging_ = grip_ && (dragging_ || (event->position() - *grip_).manhattanLength() >= look::slipPixels);
    if (grip_ && dragging_ && !movingLabel_) {
        pan_ += event->position() - *std::exchange(grip_, event->position());
        rest_.start();
    }
    cursor_ = onPaper(event->position());
    update();
}

void SheetCanvas::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<QPointF> grip = std::exchange(grip_, std::nullopt);
    if (grip && dragging_ && movingLabel_)
        moveSelection(onPaper(event->position()) - onPaper(*grip));
    else if (!dragging_ && event->button() == Qt::LeftButton && !editor_.isSelecting())
        tool_->click(gesture_, {onPaper(event->position()), reach()});
    update();
    emit hintChanged();
}

void SheetCanvas::zoom(const QPointF& about, double factor) {
    const QPointF fixed = toQPoint(onPaper(about));
    zoom_ = std::clamp(zoom_ * factor, 0.5, 40.0);
    pan_ += about - screenFromPaper().map(fixed);
    rest_.start();
    update();
}

void SheetCanvas::wheelEvent(QWheelEvent* event) {
    zoom(event->position(), std::pow(look::zoomPerNotch, event->angleDelta().y() / 120.0));
}

bool SheetCanvas::stepSelection(int key) {
    const std::size_t count = editor_.result() ? editor_.result()->sheet.dimensions.size() : 0;
    if (count == 0 || (key != Qt::Key_PageDown && key != Qt::Key_PageUp))
        return false;
    editor_.select((editor_.selected().value_or(count - 1) + (key == Qt::Key_PageDown ? 1 : count - 1)) %
                   count);
    return true;
}

void SheetCanvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const Vec2 way((key == Qt::Key_Right) - (key == Qt::Key_Left),
                   (key == Qt::Key_Down) - (key == Qt::Key_Up));
    const double stride = event->modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1;
    if (!way.isZero() && !editor_.isSelecting())
        cursor_ += stride * way;
    else if (!way.isZero() && editor_.selected())
        moveSelection(stride * way);
    else if (!way.isZero())
        pan_ -= 30 * toQPoint(way);
    else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && !editor_.isSelecting())
        tool_->click(gesture_, {cursor_, reach()});
    else if (key == Qt::Key_Delete || key == Qt::Key_Backspace)
        editor_.deleteSelected();
    else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus)
        zoom(QRectF(rect()).center(), key == Qt::Key_Minus ? 1 / look::zoomPerNotch : look::zoomPerNotch);
    else if (!stepSelection(key))
        event->ignore();
    update();
    emit hintChanged();
}

} // namespace epura
