#include "ui/explorer/lens_view.hpp"

#include "core/geometry/angles.hpp"
#include "ui/explorer/role_look.hpp"
#include "ui/widgets/colours.hpp"
#include "ui/widgets/look.hpp"

#include <QMouseEvent>
#include <QPainter>

namespace epura {
namespace {

constexpr QRgb lightGlass = 0xCFE3F4, darkGlass = 0x35506A;

/// In pixels, beside the drawing, and above and below it, where the captions are.
constexpr double lensMargin = 36, captionMargin = 56;

/// Of the lens's length: how much of the rays is shown before it, and the film's travel that has room behind.
constexpr double shownBefore = 0.45, roomBehind = 0.12;

QPolygonF polygonThrough(const std::vector<Vec2>& points) {
    QPolygonF polygon;
    for (const Vec2& point : points)
        polygon << QPointF(point.x(), point.y());
    return polygon;
}

QPen screenPen(const QColor& colour, double width, Qt::PenStyle style = Qt::SolidLine) {
    QPen pen(colour, width, style, Qt::FlatCap, Qt::RoundJoin);
    pen.setCosmetic(true);
    return pen;
}

double widestRimOf(const Lens& lens) {
    double widest = 0;
    for (const Lens::Element& element : lens.elements())
        widest = std::max(widest, element.rimRadius);
    return widest;
}

} // namespace

LensView::LensView() {
    setAccessibleName(tr("The lens in section"));
    setToolTip(tr("Drag up or down to move the point off the axis."));
    setMinimumHeight(140);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void LensView::display(const Lens& lens, double focus, const Point& point, double filmHeight) {
    // The frame holds still while the film travels, unless that would leave it.
    const double length = lens.elements().back().vertex + lens.backFocalLength();
    const double height = std::max(filmHeight / 2, 1.3 * widestRimOf(lens));
    shown_ = {Vec2(-shownBefore * length, -height),
              Vec2(std::max((1 + roomBehind) * length, lens.filmDepth()), height)};
    lens_ = lens;
    filmHeight_ = filmHeight;
    fan_ = rayFanOf(lens, point.distance, point.angle, shown_.min().x());
    axialFan_ = rayFanOf(lens, focus, 0, shown_.min().x());
    update();
}

void LensView::displayProblem(const QString& problem) {
    lens_.reset();
    fan_ = {};
    problem_ = problem;
    update();
}

QTransform LensView::widgetFromLens() const {
    const double scale = std::min((width() - 2 * lensMargin) / shown_.sizes().x(),
                                  (height() - 2 * captionMargin) / shown_.sizes().y());
    return QTransform::fromTranslate(width() / 2.0, height() / 2.0)
        .scale(scale, -scale)
        .translate(-shown_.center().x(), 0);
}

void LensView::paintLens(QPainter& painter, const Lens& lens) const {
    painter.setPen(screenPen(themeColours().ink, look::edgeWidth));
    painter.setBrush(themed(lightGlass, darkGlass));
    for (const Ring& outline : glassOutlines(lens))
        painter.drawPolygon(polygonThrough(outline));
    painter.setPen(screenPen(themeColours().horizon, look::thinWidth, Qt::DashDotLine));
    painter.drawLine(QLineF(shown_.min().x(), 0, shown_.max().x(), 0));
    painter.setPen(screenPen(themeColours().ink, 4));
    const Lens::Element& stop = lens.elements()[lens.stop()];
    for (const double side : {-1, 1})
        painter.drawLine(
            QLineF(stop.vertex, side * stop.rimRadius, stop.vertex, side * 1.1 * widestRimOf(lens)));
    painter.drawLine(QLineF(lens.filmDepth(), -filmHeight_ / 2, lens.filmDepth(), filmHeight_ / 2));
}

void LensView::paintFan(QPainter& painter, const RayFan& fan, const QColor& colour, bool showsBlocked) const {
    for (const RayFan::Path& path : fan.paths) {
        painter.setPen(path.reachesFilm ? screenPen(colour, look::edgeWidth)
                                        : screenPen(themeColours().facetInk, look::thinWidth));
        if (path.reachesFilm || showsBlocked)
            painter.drawPolyline(polygonThrough(path.points));
    }
}

void LensView::paintCaptions(QPainter& painter, const Lens& lens) const {
    const auto caption = [&](double x, double y, const QString& text) {
        const QPointF place = widgetFromLens().map(QPointF(x, y));
        painter.drawText(place - QPointF(fontMetrics().horizontalAdvance(text) / 2.0, 6), text);
    };
    painter.setPen(themeColours().text);
    caption(lens.elements()[lens.stop()].vertex, 1.1 * widestRimOf(lens), tr("Stop"));
    caption(lens.filmDepth(), filmHeight_ / 2, tr("Film"));
    QRectF margins = QRectF(rect()).adjusted(8, 6, -8, -6);
    painter.drawText(margins, Qt::AlignTop | Qt::TextWordWrap,
                     tr("%L1 mm at f/%L2. The film lies %L3 mm behind the glass.")
                         .arg(lens.focalLength(), 0, 'f', 1)
                         .arg(lens.fNumber(), 0, 'g', 3)
                         .arg(lens.filmDistance(), 0, 'f', 2));
    const auto stackBelow = [&](const QColor& colour, const QString& text) {
        QRectF taken;
        painter.setPen(colour);
        painter.drawText(margins, Qt::AlignBottom | Qt::TextWordWrap, text, &taken);
        margins.setBottom(taken.top());
    };
    stackBelow(themeColours().pointer,
               fan_.blur
                   ? tr("The chosen point, which spreads over %L1 mm of the film. Grey rays are blocked.")
                         .arg(fan_.blur->to - fan_.blur->from, 0, 'f', 3)
                   : tr("No ray from the chosen point reaches the film."));
    stackBelow(themeColours().accent, tr("The point on the axis that is in focus"));
}

void LensView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(rect(), themeColours().paper);
    if (!lens_) {
        painter.setPen(themeColours().text);
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, problem_);
        return;
    }
    painter.setTransform(widgetFromLens());
    paintLens(painter, *lens_);
    paintFan(painter, axialFan_, themeColours().accent, false);
    paintFan(painter, fan_, themeColours().pointer, true);
    painter.resetTransform();
    paintCaptions(painter, *lens_);
}

void LensView::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void LensView::mouseMoveEvent(QMouseEvent* event) {
    if (!lens_ || !event->buttons().testFlag(Qt::LeftButton))
        return;
    // The ray through the middle of the entrance pupil follows the pointer, on either side of the lens.
    const QPointF place = widgetFromLens().inverted().map(event->position());
    const double before = lens_->pupilPosition() - place.x();
    emit aimed(degrees(std::atan2(before < 0 ? -place.y() : place.y(), std::abs(before))));
}

} // namespace epura
