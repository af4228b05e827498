#include "ui/explorer/depth_plot.hpp"

#include "ui/explorer/role_look.hpp"
#include "ui/widgets/colours.hpp"

#include <QPainter>

namespace epura {

DepthPlot::DepthPlot() {
    setAccessibleName(tr("Depth before and after the warp"));
    setMinimumHeight(70);
    setToolTip(tr(
        "Depth before the perspective stage runs to the right, and depth after it upwards. Equal steps crowd "
        "towards the back, so the segment's midpoint M does not land halfway between its ends."));
}

void DepthPlot::display(const View& view, const Segment3& segment) {
    const auto shareOf = [&](const Vec3& point) {
        return (view.front - viewAxes(view).row(2).dot(point - view.vrp)) / (view.front - view.back);
    };
    const Interval ends{shareOf(segment.from), shareOf(segment.to)};
    if (view == view_ && ends.from == ends_.from && ends.to == ends_.to)
        return;
    view_ = view;
    normalization_ = normalization(view);
    ends_ = ends;
    update();
}

double DepthPlot::warped(double share) const {
    return -project(normalization_, view_.vrp + mix(view_.front, view_.back, share) * view_.vpn.normalized())
                .z();
}

QRectF DepthPlot::frame() const {
    return QRectF(rect()).adjusted(22, 6, -8, -fontMetrics().height() - 4);
}

QPointF DepthPlot::placeOf(double before, double after) const {
    return {frame().left() + before * frame().width(), frame().bottom() - after * frame().height()};
}

void DepthPlot::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const Colours& colours = themeColours();
    painter.fillRect(frame(), colours.paper);
    painter.setPen(QPen(colours.facetInk, 0.8));
    for (int step = 0; step <= 10; ++step) { // Equal steps before the warp, and where they land.
        const double before = step / 10.0;
        painter.drawPolyline(
            QPolygonF({placeOf(before, 0), placeOf(before, warped(before)), placeOf(0, warped(before))}));
    }
    painter.setPen(QPen(colours.horizon, 1, Qt::DashLine));
    painter.drawLine(placeOf(0, 0), placeOf(1, 1));
    QPolygonF curve;
    for (int step = 0; step <= 80; ++step) {
        const double before = std::pow(step / 80.0, 3); // Finest where the curve is steepest.
        curve << placeOf(before, warped(before));
    }
    painter.setPen(QPen(colours.accent, 2));
    painter.drawPolyline(curve);
    paintSegment(painter);

    const auto hasRoom = [&](double length, const QString& title, const QString& end) {
        return fontMetrics().horizontalAdvance(QString("%1 %2 %1").arg(end, title)) < length;
    };
    painter.setPen(palette().color(QPalette::WindowText));
    const QRectF below(frame().bottomLeft() + QPointF(0, 2), QSizeF(frame().width(), fontMetrics().height()));
    painter.drawText(below, Qt::AlignLeft, tr("near"));
    painter.drawText(below, Qt::AlignHCenter,
                     hasRoom(below.width(), tr("depth before"), tr("near")) ? tr("depth before")
                                                                            : tr("depth"));
    painter.drawText(below, Qt::AlignRight, tr("far"));
    painter.translate(0, frame().bottom());
    painter.rotate(-90);
    const QRectF beside(0, 0, frame().height(), 20);
    painter.drawText(beside, Qt::AlignLeft | Qt::AlignVCenter, "0");
    painter.drawText(beside, Qt::AlignCenter,
                     hasRoom(beside.width(), tr("z after"), "−1") ? tr("z after") : "z");
    painter.drawText(beside, Qt::AlignRight | Qt::AlignVCenter, "−1");
}

void DepthPlot::paintSegment(QPainter& painter) const {
    if (std::min(ends_.from, ends_.to) < 0 || std::max(ends_.from, ends_.to) > 1)
        return;
    const double middle = (ends_.from + ends_.to) / 2;
    const QPointF from = placeOf(ends_.from, warped(ends_.from));
    const QPointF to = placeOf(ends_.to, warped(ends_.to));
    const QPointF midpoint = placeOf(middle, warped(middle));
    painter.setPen(QPen(lookOf(Role::Segment).colour, 1.2));
    painter.drawLine(from, to);
    painter.drawLine(midpoint, (from + to) / 2);
    painter.drawText(midpoint + QPointF(-14, midpoint.y() < 24 ? 16 : -5), "M");
    painter.setPen(Qt::NoPen);
    for (const auto& [place, role] : {std::pair((from + to) / 2, Role::Volume),
                                      {from, Role::Picked},
                                      {to, Role::Segment},
                                      {midpoint, Role::Segment}}) {
        painter.setBrush(lookOf(role).colour);
        painter.drawEllipse(place, 3.2, 3.2);
    }
}

} // namespace epura
