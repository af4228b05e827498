#include "ui/photo/photo_canvas.hpp"

#include "ui/output/drawing_painter.hpp"
#include "ui/photo/photo_marks.hpp"
#include "ui/widgets/colours.hpp"
#include "ui/widgets/look.hpp"
#include "ui/widgets/words.hpp"

#include <QMouseEvent>
#include <QPainterPath>

namespace epura {
namespace {

/// In logical pixels.
constexpr double magnifierRadius = 64, magnifierGap = 20, crossGap = 4, crossArm = 14;

constexpr double magnifierPower = 4;

/// Dark in either theme, so that the photograph is the brightest thing in sight.
constexpr QColor backdrop(0x2B, 0x2F, 0x36);

} // namespace

PhotoCanvas::PhotoCanvas(PhotoEditor& editor, Renderer& renderer)
    : editor_(editor), gesture_(editor), layers_(editor, renderer) {
    setAccessibleName(tr("Photograph"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(300, 200);
    connect(&gesture_, &PhotoGesture::changed, this, &PhotoCanvas::follow);
    connect(&editor, &PhotoEditor::opened, this, &PhotoCanvas::fit);
}

void PhotoCanvas::follow() {
    const bool isCrosshair = gesture_.tool() != PhotoTool::Move || gesture_.isOnSomething();
    setCursor(isCrosshair ? Qt::CrossCursor : Qt::ArrowCursor);
    update();
}

PanZoom::Fit PhotoCanvas::fitting() const {
    const Vec2 size = editor_.match() != nullptr ? editor_.match()->clues.size : Vec2::Ones();
    return {Box2(Vec2::Zero(), size), rect()};
}

void PhotoCanvas::fit() {
    panZoom_.reset();
    update();
}

void PhotoCanvas::setFade(double fade) {
    fade_ = fade;
    update();
}

void PhotoCanvas::showGuides(bool shown) {
    showsGuides_ = shown;
    update();
}

void PhotoCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), backdrop);
    const PhotoMatch* match = editor_.match();
    if (match == nullptr)
        return;
    const QTransform transform = screenFromPhoto();
    const QRectF frame = transform.mapRect(toQRect({Vec2::Zero(), match->clues.size}));
    painter.fillRect(frame, themeColours().backdrop);
    painter.setOpacity(std::min(1.0, 2 * (1 - fade_)));
    paintPhotograph(painter, transform);
    painter.setOpacity(1);

    PhotoMarks marks(painter, gesture_, transform, rect());
    if (const std::optional<PhotoCamera> camera = gesture_.camera()) {
        if (showsGuides_ && match->camera)
            marks.paintGround(*camera);
        paintModel(painter, *camera);
    }
    if (showsGuides_)
        marks.paintClues(true);
    marks.paintGesture();
    if (gesture_.isAiming() && hasPointer_ && !(grip_ && grip_->pans))
        paintMagnifier(painter);
}

void PhotoCanvas::paintPhotograph(QPainter& painter, const QTransform& transform) {
    painter.setTransform(transform);
    layers_.paintPhotograph(painter);
    painter.resetTransform();
}

void PhotoCanvas::paintModel(QPainter& painter, const PhotoCamera& camera) {
    if (fade_ == 0)
        return;
    const QRectF pixels = screenFromPhoto().inverted().mapRect(QRectF(rect()));
    QImage model = layers_.model(camera, {toVec(pixels.topLeft()), toVec(pixels.bottomRight())}, size(),
                                 devicePixelRatioF(), grip_ && grip_->hasMoved);
    for (const Ring& outline : editor_.match()->inFront) {
        QPainter eraser(&model);
        eraser.setRenderHint(QPainter::Antialiasing);
        eraser.setCompositionMode(QPainter::CompositionMode_DestinationOut);
        eraser.setTransform(screenFromPhoto() *
                            QTransform::fromScale(devicePixelRatioF(), devicePixelRatioF()));
        eraser.fillPath(pathOf(Region{outline}), Qt::black);
    }
    painter.setOpacity(std::min(1.0, 2 * fade_));
    painter.drawImage(rect(), model);
    painter.setOpacity(1);
}

void PhotoCanvas::paintMagnifier(QPainter& painter) {
    // Up and to the left of the point, where the hand's pointer hides nothing, unless there is no room.
    const QPointF aim = screenFromPhoto().map(toQPoint(gesture_.cursor()));
    constexpr double away = magnifierRadius + magnifierGap;
    const auto beside = [](double place) {
        return place < away + magnifierRadius ? place + away : place - away;
    };
    const QPointF centre(beside(aim.x()), beside(aim.y()));
    const double enlarged = magnifierPower * scale();
    const QPointF corner = centre - enlarged * toQPoint(gesture_.cursor());
    const QTransform transform(enlarged, 0, 0, enlarged, corner.x(), corner.y());
    QPainterPath glass;
    glass.addEllipse(centre, magnifierRadius, magnifierRadius);

    painter.setClipPath(glass);
    painter.fillPath(glass, backdrop);
    paintPhotograph(painter, transform);
    PhotoMarks(painter, gesture_, transform, glass.boundingRect()).paintClues(false);
    painter.setClipping(false);
    for (const QPen& pen : {QPen(Qt::black, 3), QPen(Qt::white, 1)}) {
        painter.strokePath(glass, pen);
        painter.setPen(pen);
        for (const QPointF way : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)})
            painter.drawLine(centre + crossGap * way, centre + crossArm * way);
    }
}

void PhotoCanvas::hoverAt(const QPointF& position) {
    hasPointer_ = true;
    gesture_.hover(toVec(screenFromPhoto().inverted().map(position)), look::snapPixels / scale());
}

void PhotoCanvas::mousePressEvent(QMouseEvent* event) {
    if (grip_) // Another button is down.
        return;
    hoverAt(event->position());
    if (event->button() == Qt::RightButton && gesture_.isOnSomething() && !gesture_.corner())
        gesture_.removeSelected();
    else
        grip_ = {event->position(), event->button() != Qt::LeftButton || !gesture_.press()};
}

void PhotoCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (!grip_) {
        hoverAt(event->position());
        return;
    }
    const QPointF by = event->position() - grip_->last;
    const bool isFine = event->modifiers().testFlag(Qt::ShiftModifier);
    grip_->hasMoved = grip_->hasMoved || isFine || by.manhattanLength() >= look::slipPixels;
    if (!grip_->hasMoved)
        return;
    grip_->last = event->position();
    if (grip_->pans)
        panZoom_.pan(by);
    else // Slowed, a handle moves in the magnifier as the pointer does on the screen.
        gesture_.drag(toVec(by) / scale() / (isFine ? magnifierPower : 1));
    update();
}

void PhotoCanvas::mouseReleaseEvent(QMouseEvent* event) {
    if (event->buttons() != Qt::NoButton)
        return;
    grip_.reset();
    gesture_.release();
    update();
}

void PhotoCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    const bool isOnLastCorner =
        gesture_.tool() == PhotoTool::Mask && !gesture_.points().empty() &&
        (gesture_.points().back() - gesture_.cursor()).norm() * scale() < look::slipPixels;
    if (isOnLastCorner)
        gesture_.closeOutline();
    else
        mousePressEvent(event);
}

void PhotoCanvas::leaveEvent(QEvent* /*event*/) {
    hasPointer_ = false;
    update();
}

void PhotoCanvas::zoom(const QPointF& about, double factor) {
    panZoom_.zoom(about, factor, fitting());
    update();
}

void PhotoCanvas::wheelEvent(QWheelEvent* event) {
    zoom(event->position(), look::zoomOfWheel(event->angleDelta()));
}

void PhotoCanvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const Vec2 way = PanZoom::wayOfKey(key);
    if (!way.isZero() && gesture_.selected())
        gesture_.nudge(way / scale() / (event->modifiers().testFlag(Qt::ShiftModifier) ? magnifierPower : 1));
    else if (!way.isZero())
        panZoom_.step(way);
    else if (key == Qt::Key_Return || key == Qt::Key_Enter)
        gesture_.closeOutline();
    else if (key == Qt::Key_Delete || key == Qt::Key_Backspace)
        gesture_.removeSelected();
    else if (const std::optional<double> factor = PanZoom::zoomOfKey(key))
        zoom(QRectF(rect()).center(), *factor);
    else
        event->ignore();
    update();
}

} // namespace epura
