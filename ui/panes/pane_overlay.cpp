#include "ui/panes/pane_overlay.hpp"

#include "core/linework/view_volume.hpp"
#include "core/projection/classification.hpp"
#include "ui/panes/handles.hpp"
#include "ui/panes/pointer_marks.hpp"
#include "ui/tools/pane_tool.hpp"
#include "ui/widgets/labels.hpp"
#include "ui/widgets/words.hpp"

#include <QPainter>

namespace epura {
namespace {

constexpr double inset = 8;
constexpr int leastHeightForTriad = 150; ///< In a lower pane it would lie on the model.
constexpr std::array<const char*, 3> axisNames{"x", "y", "z"};

} // namespace

PaneOverlay::PaneOverlay(const Session& session, QWidget* pane) : QWidget(pane), session_(session) {
    connect(&session, &Session::pointed, this, qOverload<>(&QWidget::update));
    connect(&session, &Session::changed, this, [this] {
        // Handles and measurements follow the document, and not the pane's scene.
        const Document& document = session_.document();
        if (document.section || !session_.pointer().picks.empty() ||
            principalName(picture_.scene.pane.view) == "top")
            update();
    });
    setAttribute(Qt::WA_TransparentForMouseEvents);
}

void PaneOverlay::display(const Picture& picture) {
    picture_ = picture;
    if (const View before = std::exchange(view_, picture.view()); before != view_)
        litOfCube_.clear();
    title_ = Words::titleOf(wordFor(picture.scene.pane.view, picture.scene.view(picture.aspect()),
                                    picture.scene.up, picture.scene.turn));
    const ViewSpec& spec = picture.scene.pane.view;
    const bool mayMiss = picture.scene.model && !picture.scene.model->isSketch && !picture.passing &&
                         !picture.lighter &&
                         (spec.kind == ViewKind::General || spec.target ||
                          picture.scene.model->prepared->surface.points.empty());
    const auto reason =
        mayMiss ? whyNothingIsSeen(picture.scene.model->prepared->surface, view_) : std::nullopt;
    notice_ = reason ? Words::sentence(*reason) : QString();
    resize(picture.size.toSize());
    update();
}

void PaneOverlay::setActive(bool active, bool framed) {
    if (std::pair(std::exchange(active_, active), std::exchange(framed_, framed)) !=
        std::pair(active, framed))
        update();
}

std::optional<ViewCube> PaneOverlay::cube() const {
    if (session_.document().isExploring())
        return std::nullopt;
    return ViewCube(view_, picture_.scene.context(1), picture_.size);
}

void PaneOverlay::lightCube(const QPolygonF& outline) {
    if (std::exchange(litOfCube_, outline) != outline)
        update();
}

void PaneOverlay::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    if (picture_.scene.model) {
        paintBeyondWindow(painter);
        painter.setPen(picture_.colours().text);
        painter.drawText(rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap, notice_);
        QFont small = font();
        small.setPointSizeF(0.9 * small.pointSizeF());
        painter.setFont(small);
        if (view_.projection == Projection::Parallel)
            paintScaleBar(painter);
        else if (picture_.scene.pane.guides)
            paintVanishingPoints(painter);
        if (height() >= leastHeightForTriad)
            paintTriad(painter);
        if (const Scene& scene = picture_.scene; scene.grid && width() > 260)
            paintLabel(painter, {width() / 2.0, height() - 14.0},
                       tr("Grid %1").arg(scene.lengths.text(scene.gridStep())), picture_.colours().text);
        Handles(session_, picture_).paint(painter);
        paintPointerMarks(painter, session_, picture_);
        if (const std::optional<ViewCube> shown = active_ ? cube() : std::nullopt)
            shown->paint(painter, litOfCube_);
    }
    QFont bold = font();
    bold.setBold(true);
    painter.setFont(bold);
    const QString title = QFontMetricsF(bold).elidedText(title_, Qt::ElideRight, width() - 1.5 * inset);
    const QSizeF extent = QFontMetricsF(bold).size(Qt::TextSingleLine, title);
    paintLabel(painter, {inset + extent.width() / 2, inset - 2 + extent.height() / 2}, title,
               active_ && framed_ ? picture_.colours().accent : picture_.colours().text);
    if (active_ && framed_) {
        painter.setPen(QPen(picture_.colours().accent, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(QRectF(rect()).adjusted(1, 1, -1, -1));
    }
}

void PaneOverlay::paintBeyondWindow(QPainter& painter) const {
    const ViewSpec& spec = picture_.scene.pane.view;
    const double aspect = stillAspectOf(session_.document());
    const bool framedForExport = isPerspective(spec) && spec.frameAspect == aspect;
    if (spec.kind != ViewKind::General && !framedForExport)
        return;
    const Vec2 size = spec.kind == ViewKind::General
                          ? Vec2(spec.general.window.size() * picture_.pixelsPerUnit(view_))
                          : Vec2(std::min<double>(height(), width() / aspect) * Vec2(aspect, 1));
    const QRect window(qRound((width() - size.x()) / 2), qRound((height() - size.y()) / 2), qRound(size.x()),
                       qRound(size.y()));
    for (const QRect& band : QRegion(rect()) - window)
        painter.fillRect(band, faded(picture_.colours().gutter, 0.7));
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
        const QColor colour = picture_.colours().axes[axis];
        painter.setPen(QPen(colour, 1.8, Qt::SolidLine, Qt::RoundCap));
        painter.setBrush(colour);
        if (step.norm() < 2) { // Along the line of sight.
            painter.drawEllipse(origin, 1.6, 1.6);
            continue;
        }
        painter.drawLine(origin, origin + toQPoint(step));
        const QPointF label = origin + toQPoint(step + 7 * step.normalized());
        painter.drawText(QRectF(label - QPointF(10, 11), QSizeF(20, 20)), Qt::AlignCenter, axisNames[axis]);
    }
}

void PaneOverlay::paintScaleBar(QPainter& painter) const {
    const double pixelsPerUnit = picture_.pixelsPerUnit(view_) / magnification(picture_.scene.pane.view);
    const double length = picture_.scene.lengths.roundedDown(std::min(0.25 * width(), 140.0) / pixelsPerUnit);
    const QPointF right(width() - inset - 2, height() - inset - 2);
    const QPointF left = right - QPointF(length * pixelsPerUnit, 0);
    const QPointF tick(0, -4);
    const QString text = picture_.scene.lengths.text(length);
    const QSizeF extent = QFontMetricsF(painter.font()).size(Qt::TextSingleLine, text);
    const double middle = std::min((left.x() + right.x()) / 2, right.x() - extent.width() / 2);
    paintLabel(painter, {middle, right.y() - 4 - extent.height() / 2}, text, picture_.colours().text);
    painter.setPen(QPen(picture_.colours().text, 1.2));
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
        painter.setBrush(picture_.colours().axes[axis]);
        Vec2 label = place + Vec2(0, -13);
        if (beyond <= 1) {
            painter.drawEllipse(toQPoint(place), 3.5, 3.5);
        } else { // An arrowhead at the border points to it.
            const Vec2 back = -9 * offset.normalized();
            const Vec2 wing = Vec2(-back.y(), back.x()) / 2;
            painter.drawPolygon(
                QPolygonF({toQPoint(place), toQPoint(place + back + wing), toQPoint(place + back - wing)}));
            label = place + back.cwiseProduct(Vec2(3.2, 2.1));
        }
        // Clear of the border, and of the pane's name.
        const double top = label.x() < fontMetrics().horizontalAdvance(title_) * 1.2 + 30 ? 36 : 12;
        paintLabel(painter, toQPoint(label.cwiseMin(2 * half - Vec2(20, 12)).cwiseMax(Vec2(20, top))), name,
                   picture_.colours().axes[axis]);
    }
}

} // namespace epura
