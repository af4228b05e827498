#include "ui/panes/pane_overlay.hpp"

#include "core/drawing/paper.hpp"
#include "core/linework/sight.hpp"
#include "core/projection/classification.hpp"
#include "ui/panes/labels.hpp"
#include "ui/panes/look.hpp"
#include "ui/session/words.hpp"

#include <QPainter>

namespace epura {
namespace {

constexpr double inset = 8;
constexpr std::array<const char*, 3> axisNames{"x", "y", "z"};

QPointF toQt(const Vec2& point) {
    return {point.x(), point.y()};
}

} // namespace

PaneOverlay::PaneOverlay(QWidget* pane) : QWidget(pane) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
}

void PaneOverlay::display(const Picture& picture) {
    picture_ = picture;
    view_ = picture.view();
    title_ = Words::titleOf(wordFor(picture.scene.pane.view, view_, picture.scene.up));
    const ViewSpec& spec = picture.scene.pane.view;
    const bool mayMiss = picture.scene.model && (spec.kind == ViewKind::General || spec.target);
    const auto reason =
        mayMiss ? whyNothingIsSeen(picture.scene.model->prepared->surface, view_) : std::nullopt;
    notice_ = reason ? Words::sentence(*reason) : QString();
    resize(picture.size.toSize());
    update();
}

void PaneOverlay::setActive(bool active) {
    if (std::exchange(active_, active) != active)
        update();
}

void PaneOverlay::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    if (picture_.scene.model) {
        paintBeyondWindow(painter);
        painter.setPen(look::text);
        painter.drawText(rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap, notice_);
        QFont small = font();
        small.setPointSizeF(0.9 * small.pointSizeF());
        painter.setFont(small);
        if (view_.projection == Projection::Parallel)
            paintScaleBar(painter);
        else if (picture_.scene.pane.guides)
            paintVanishingPoints(painter);
        paintTriad(painter);
    }
    QFont bold = font();
    bold.setBold(true);
    painter.setFont(bold);
    const QSizeF extent = QFontMetricsF(bold).size(Qt::TextSingleLine, title_);
    paintLabel(painter, {inset + extent.width() / 2, inset - 2 + extent.height() / 2}, title_,
               active_ ? look::accent : look::text);
    if (active_) {
        painter.setPen(QPen(look::accent, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(QRectF(rect()).adjusted(1, 1, -1, -1));
    }
}

void PaneOverlay::paintBeyondWindow(QPainter& painter) const {
    const ViewSpec& spec = picture_.scene.pane.view;
    if (spec.kind != ViewKind::General)
        return;
    const Vec2 size = spec.general.window.size() * picture_.pixelsPerUnit(view_);
    const QRect window(qRound((width() - size.x()) / 2), qRound((height() - size.y()) / 2), qRound(size.x()),
                       qRound(size.y()));
    for (const QRect& band : QRegion(rect()) - window)
        painter.fillRect(band, QColor(0xD5, 0xDA, 0xE2, 200));
}

void PaneOverlay::paintTriad(QPainter& painter) const {
    constexpr double arm = 19;
    const QPointF origin(inset + arm + 6, height() - inset - arm - 6);
    // How a step along each axis moves the point in the middle of the picture.
    const Mat4 plane = planeFromModel(view_);
    const Vec2 middle = view_.window.centre();
    const double w = plane.row(3).dot(homogeneous(pointOnPlane(view_, middle)));
    const Eigen::Matrix<double, 2, 3> steps =
        (plane.topLeftCorner<2, 3>() - middle * plane.block<1, 3>(3, 0)) / w;
    const double longest = std::max(1.0, steps.colwise().norm().maxCoeff());
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const Vec2 step = steps.col(static_cast<Eigen::Index>(axis)).cwiseProduct(Vec2(arm, -arm)) / longest;
        painter.setPen(QPen(look::axes[axis], 1.8, Qt::SolidLine, Qt::RoundCap));
        painter.setBrush(look::axes[axis]);
        if (step.norm() < 2) { // Along the line of sight.
            painter.drawEllipse(origin, 1.6, 1.6);
            continue;
        }
        painter.drawLine(origin, origin + toQt(step));
        const QPointF label = origin + toQt(step + 7 * step.normalized());
        painter.drawText(QRectF(label - QPointF(10, 11), QSizeF(20, 20)), Qt::AlignCenter, axisNames[axis]);
    }
}

void PaneOverlay::paintScaleBar(QPainter& painter) const {
    const double pixelsPerUnit = picture_.pixelsPerUnit(view_) / magnification(picture_.scene.pane.view);
    const double length = roundDownToStandard(std::min(0.25 * width(), 140.0) / pixelsPerUnit);
    const QPointF right(width() - inset - 2, height() - inset - 2);
    const QPointF left = right - QPointF(length * pixelsPerUnit, 0);
    const QPointF tick(0, -4);
    const QString text = Words::number(length) + " " + toQString(describe(picture_.scene.units).symbol);
    const QSizeF extent = QFontMetricsF(painter.font()).size(Qt::TextSingleLine, text);
    const double middle = std::min((left.x() + right.x()) / 2, right.x() - extent.width() / 2);
    paintLabel(painter, {middle, right.y() - 4 - extent.height() / 2}, text, look::text);
    painter.setPen(QPen(look::text, 1.2));
    painter.drawPolyline(QPolygonF({left + tick, left, right, right + tick}));
}

void PaneOverlay::paintVanishingPoints(QPainter& painter) const {
    const Vec2 half = Vec2(width(), height()) / 2;
    const auto points = vanishingPoints(pageFromModel(view_, 2 * half));
    for (std::size_t axis = 0; axis < 3; ++axis) {
        if (!points[axis])
            continue;
        const QString name = tr("VP %1").arg(axisNames[axis]);
        const Vec2 offset = *points[axis] - half;
        const double beyond = (offset.array().abs() / (half.array() - inset / 2).max(1)).maxCoeff();
        const Vec2 place = half + offset / std::max(1.0, beyond);
        painter.setPen(Qt::NoPen);
        painter.setBrush(look::axes[axis]);
        Vec2 label = place + Vec2(0, -13);
        if (beyond <= 1) {
            painter.drawEllipse(toQt(place), 3.5, 3.5);
        } else { // An arrowhead at the border points to it.
            const Vec2 back = -9 * offset.normalized();
            const Vec2 wing = Vec2(-back.y(), back.x()) / 2;
            painter.drawPolygon(
                QPolygonF({toQt(place), toQt(place + back + wing), toQt(place + back - wing)}));
            label = place + back.cwiseProduct(Vec2(3.2, 2.1));
        }
        // Clear of the border, and of the pane's name.
        const double top = label.x() < fontMetrics().horizontalAdvance(title_) * 1.2 + 30 ? 36 : 12;
        paintLabel(painter, toQt(label.cwiseMin(2 * half - Vec2(20, 12)).cwiseMax(Vec2(20, top))), name,
                   look::axes[axis]);
    }
}

} // namespace epura
