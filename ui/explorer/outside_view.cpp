#include "ui/explorer/outside_view.hpp"

#include "core/geometry/angles.hpp"
#include "ui/explorer/diagram_overlay.hpp"
#include "ui/widgets/colours.hpp"
#include "ui/widgets/look.hpp"
#include "ui/widgets/words.hpp"

#include <QMouseEvent>
#include <QOpenGLFunctions>

namespace epura {
namespace {

/// What is kept free for labels, across and down: so many pixels, or this share of a small view.
const Vec2 labelRoom(130, 70);
constexpr double mostLabelShare = 0.2;

/// In pixels, from a click to the vertex that it picks.
constexpr double pickReach = 30;

} // namespace

OutsideView::OutsideView(StageRenderer& renderer) : renderer_(renderer), overlay_(new DiagramOverlay(this)) {
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(160, 100);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setUpdateBehavior(PartialUpdate);
    redraw_.setSingleShot(true);
    connect(&redraw_, &QTimer::timeout, this, &OutsideView::redraw);
}

OutsideView::~OutsideView() {
    makeCurrent();
    blitter_.reset();
    doneCurrent();
}

void OutsideView::display(Content content) {
    // It is not fitted anew while it is orbited, or the scene would swell and shrink.
    needsFit_ = needsFit_ || !content_ || content_->diagram.framed != content.diagram.framed;
    content_ = std::move(content);
    redraw_.start();
}

void OutsideView::lookFrom(double azimuth, double elevation) {
    azimuth_ = azimuth;
    elevation_ = elevation;
    zoom_ = 1;
    pan_.setZero();
    needsFit_ = true;
    redraw_.start();
}

void OutsideView::steer(double lead, double facing) {
    needsFit_ = needsFit_ || lead != lead_ || facing != facing_;
    lead_ = lead;
    facing_ = facing;
    redraw_.start();
}

Vec2 OutsideView::angles() const {
    return (1 - facing_) * Vec2(wrapDegrees(azimuth_ + lead_), elevation_);
}

Mat4 OutsideView::turnOfScene() const {
    Mat4 turn = Mat4::Identity();
    turn.topLeftCorner<3, 3>() = (Eigen::AngleAxisd(radians(angles().y()), Vec3::UnitX()) *
                                  Eigen::AngleAxisd(-radians(angles().x()), Vec3::UnitY()))
                                     .matrix();
    return turn;
}

Vec3 OutsideView::toWatcher() const {
    return turnOfScene().block<1, 3>(2, 0);
}

void OutsideView::fit() {
    const Mat4 turn = turnOfScene();
    Box2 picture;
    for (const Vec3& point : content_->diagram.framed)
        picture.extend(project(turn, point).head<2>());
    const Vec2 whole(width(), height());
    const Vec2 room = whole - labelRoom.cwiseMin(mostLabelShare * whole);
    fitted_ = {picture.center(), room.cwiseQuotient(picture.sizes()).minCoeff()};
}

Mat4 OutsideView::clipFromScene() const {
    const double pixelsPerUnit = zoom_ * fitted_.pixelsPerUnit;
    return translation({2 * pan_.x() / width(), -2 * pan_.y() / height(), 0}) *
           scaling(2 * pixelsPerUnit / width(), 2 * pixelsPerUnit / height(), -0.1) *
           translation({-fitted_.centre.x(), -fitted_.centre.y(), 0}) * turnOfScene();
}

Mat4 OutsideView::pixelsFromScene() const {
    return scaling(width() / 2.0, -height() / 2.0, 1) * translation({1, -1, 0}) * clipFromScene();
}

std::optional<QPointF> OutsideView::placeOf(const Vec3& point) const {
    const auto inScene = content_ ? content_->diagram.placeOf(point) : std::nullopt;
    return inScene ? std::optional(toQPoint(project(pixelsFromScene(), *inScene).head<2>())) : std::nullopt;
}

std::optional<Vec3> OutsideView::pointAt(const QPointF& place, const std::vector<Vec3>& points,
                                         const Vec3& origin) const {
    if (!content_ || !content_->diagram.model)
        return std::nullopt;
    const Mat4 toPixels = pixelsFromScene() * content_->diagram.model->sceneFromModel * translation(origin);
    std::optional<Vec3> found;
    double nearest = pickReach;
    for (const Vec3& point : points) {
        // Of two that are drawn together, the depth decides. It is far too small to do more.
        const Vec3 drawn = project(toPixels, point);
        const double distance = (drawn.head<2>() - toVec(place)).norm() + drawn.z();
        if (distance < nearest && content_->diagram.placeOf(origin + point)) {
            nearest = distance;
            found = origin + point;
        }
    }
    return found;
}

void OutsideView::redraw() {
    if (!content_ || !isVisible())
        return;
    if (std::exchange(needsFit_, false))
        fit();
    texture_ = renderer_.render(content_->diagram, clipFromScene(), content_->lighting,
                                size() * devicePixelRatioF(), devicePixelRatioF());
    overlay_->resize(size());
    if (texture_ == 0)
        overlay_->display({}, pixelsFromScene(), {}, tr("Qt3D cannot render on this display."));
    else
        overlay_->display(content_->diagram, pixelsFromScene(), content_->unlabelled, content_->notice);
    update();
}

void OutsideView::paintGL() {
    QOpenGLFunctions& gl = *context()->functions();
    const QColor& paper = themeColours().paper;
    gl.glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    gl.glClearColor(paper.redF(), paper.greenF(), paper.blueF(), 1);
    gl.glClear(GL_COLOR_BUFFER_BIT);
    if (texture_ == 0)
        return;
    gl.glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_FALSE);
    if (!blitter_)
        blitter_.emplace().create();
    blitter_->bind();
    blitter_->blit(texture_, {}, QOpenGLTextureBlitter::OriginBottomLeft);
    blitter_->release();
}

void OutsideView::resizeGL(int /*width*/, int /*height*/) {
    needsFit_ = true;
    redraw_.start();
}

void OutsideView::showEvent(QShowEvent* event) {
    texture_ = 0; // Another view may have drawn into it.
    redraw_.start();
    QOpenGLWidget::showEvent(event);
}

void OutsideView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        redraw_.start();
    QOpenGLWidget::changeEvent(event);
}

void OutsideView::turn(const QPointF& degrees) {
    const Vec2 seen = angles(); // The user takes over from where it has been steered to.
    facing_ = 0;
    azimuth_ = wrapDegrees(seen.x() - lead_ - degrees.x());
    elevation_ = std::clamp(seen.y() + degrees.y(), -90.0, 90.0);
    redraw_.start();
    emit turned();
}

void OutsideView::mousePressEvent(QMouseEvent* event) {
    pressed_ = grip_ = event->position();
}

void OutsideView::mouseMoveEvent(QMouseEvent* event) {
    if (grip_ == pressed_ && (event->position() - pressed_).manhattanLength() < look::slipPixels)
        return;
    const QPointF move = event->position() - std::exchange(grip_, event->position());
    if (event->buttons() == Qt::LeftButton && !event->modifiers().testFlag(Qt::ShiftModifier)) {
        turn(move * 180 / height());
    } else {
        pan_ += Vec2(move.x(), move.y());
        redraw_.start();
    }
}

void OutsideView::mouseReleaseEvent(QMouseEvent* event) {
    if (grip_ == pressed_ && event->button() == Qt::LeftButton)
        emit clicked(pressed_);
}

void OutsideView::wheelEvent(QWheelEvent* event) {
    const double factor = std::clamp(zoom_ * look::zoomOfWheel(event->angleDelta()), 0.2, 50.0) / zoom_;
    const Vec2 cursor(event->position().x() - width() / 2.0, event->position().y() - height() / 2.0);
    zoom_ *= factor;
    pan_ = mix(cursor, pan_, factor);
    redraw_.start();
}

void OutsideView::keyPressEvent(QKeyEvent* event) {
    const auto axis = [&](int more, int less) {
        return 5 * ((event->key() == more) - (event->key() == less));
    };
    if (const QPointF step(axis(Qt::Key_Right, Qt::Key_Left), axis(Qt::Key_Down, Qt::Key_Up)); !step.isNull())
        turn(step);
    else
        QOpenGLWidget::keyPressEvent(event);
}

} // namespace epura
