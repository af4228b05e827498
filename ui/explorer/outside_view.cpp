#include "ui/explorer/outside_view.hpp"

#include "core/geometry/angles.hpp"
#include "ui/explorer/role_look.hpp"
#include "ui/widgets/labels.hpp"

#include <QMouseEvent>
#include <QOpenGLFunctions>
#include <QPainter>

namespace epura {

/// The diagram's dots and labels, each label put where it covers no other.
class OutsideView::Marks : public QWidget {
public:
    explicit Marks(OutsideView& view) : QWidget(&view), view_(view) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        if (!view_.diagram_)
            return;
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        if (view_.texture_ == 0 && !view_.isBehind()) {
            painter.setPen(look::text);
            painter.drawText(rect(), Qt::AlignCenter, OutsideView::tr("Qt3D cannot render on this display."));
            return;
        }
        std::vector<QRectF> taken;
        for (const Diagram::Mark& mark : view_.diagram_->marks) {
            if (!(mark.shape == Diagram::Shape::Dot))
                continue;
            painter.setPen(QPen(Qt::white, 1));
            painter.setBrush(lookOf(mark.role).colour);
            painter.drawEllipse(view_.onScreen(mark.place), 4, 4);
            taken.emplace_back(view_.onScreen(mark.place) - QPointF(3, 3), QSizeF(6, 6));
        }
        for (const Diagram::Mark& mark : view_.diagram_->marks) {
            const QString text = OutsideView::tr(mark.label.c_str());
            taken.push_back(freePlace(view_.onScreen(mark.place), labelSize(painter, text), taken));
            paintLabel(painter, taken.back().center(), text, lookOf(mark.role).colour);
        }
    }

private:
    QRectF freePlace(const QPointF& anchor, const QSizeF& size, const std::vector<QRectF>& taken) const {
        const auto beside = [&](int place) {
            const int ring = place / 4;
            QRectF box(QPointF(), size);
            box.moveCenter(anchor + QPointF((place % 2 == 0 ? 1 : -1) * (size.width() / 2 + 4),
                                            (place % 4 < 2 ? -1 : 1) * (0.5 + ring) * size.height()));
            return box;
        };
        for (int place = 0; place < 12; ++place) {
            const QRectF box = beside(place);
            if (QRectF(rect()).contains(box) &&
                std::none_of(taken.begin(), taken.end(),
                             [&](const QRectF& other) { return other.intersects(box); }))
                return box;
        }
        return beside(0);
    }

    OutsideView& view_;
};

OutsideView::OutsideView() : marks_(new Marks(*this)) {
    setAccessibleName(tr("The camera, seen from outside"));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(320, 220);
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

void OutsideView::setMesh(const ShadedMesh& mesh, const Vec3& origin) {
    renderer_.setMesh(mesh, origin);
    redraw_.start();
}

void OutsideView::setDiagram(Diagram diagram, const Lighting& lighting) {
    diagram_ = std::move(diagram);
    lighting_ = lighting;
    needsFit_ = true;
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

void OutsideView::setLead(double degrees) {
    lead_ = degrees;
    redraw_.start();
}

Mat4 OutsideView::turnOfScene() const {
    Mat4 turn = Mat4::Identity();
    turn.topLeftCorner<3, 3>() = (Eigen::AngleAxisd(radians(elevation_), Vec3::UnitX()) *
                                  Eigen::AngleAxisd(-radians(azimuth_ + lead_), Vec3::UnitY()))
                                     .matrix();
    return turn;
}

void OutsideView::fit() {
    const Mat4 turn = turnOfScene();
    Box2 picture;
    for (const Vec3& point : diagram_->framed)
        picture.extend(project(turn, point).head<2>());
    const Vec2 room(width() - 130, height() - 70); // The rest is for labels.
    fitted_ = {picture.center(), room.cwiseQuotient(picture.sizes()).minCoeff()};
}

Mat4 OutsideView::clipFromScene() const {
    const double pixelsPerUnit = zoom_ * fitted_.pixelsPerUnit;
    return translation({2 * pan_.x() / width(), -2 * pan_.y() / height(), 0}) *
           scaling(2 * pixelsPerUnit / width(), 2 * pixelsPerUnit / height(), -0.1) *
           translation({-fitted_.centre.x(), -fitted_.centre.y(), 0}) * turnOfScene();
}

QPointF OutsideView::onScreen(const Vec3& inScene) const {
    const Vec3 place = project(clipFromScene(), inScene);
    return {(1 + place.x()) * width() / 2, (1 - place.y()) * height() / 2};
}

std::optional<QPointF> OutsideView::placeOf(const Vec3& point) const {
    const auto inScene = diagram_ ? diagram_->placeOf(point) : std::nullopt;
    return inScene ? std::optional(onScreen(*inScene)) : std::nullopt;
}

void OutsideView::redraw() {
    if (!diagram_ || !isVisible())
        return;
    if (std::exchange(needsFit_, false)) // Not while it is orbited, or the scene would swell and shrink.
        fit();
    texture_ = renderer_.render(*diagram_, clipFromScene(), lighting_, size() * devicePixelRatioF(),
                                devicePixelRatioF());
    update();
}

void OutsideView::paintGL() {
    QOpenGLFunctions& gl = *context()->functions();
    gl.glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    gl.glClearColor(1, 1, 1, 1);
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
    marks_->resize(size());
    needsFit_ = true;
    redraw_.start();
}

void OutsideView::turn(const QPointF& degrees) {
    azimuth_ = wrapDegrees(azimuth_ - degrees.x());
    elevation_ = std::clamp(elevation_ + degrees.y(), -90.0, 90.0);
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
