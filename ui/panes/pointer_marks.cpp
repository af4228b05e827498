#include "ui/panes/pointer_marks.hpp"

#include "core/geometry/angles.hpp"
#include "ui/panes/handles.hpp"
#include "ui/tools/measurement_words.hpp"
#include "ui/tools/pane_tool.hpp"
#include "ui/widgets/labels.hpp"
#include "ui/widgets/words.hpp"

namespace epura {
namespace {

class PointerMarks {
public:
    PointerMarks(QPainter& painter, const Picture& picture)
        : painter_(painter), picture_(picture), paneFromModel_(picture.paneFromModel()) {}

    /// A square on a vertex, a ring on an edge, a cross on a face, and both of those at a centre.
    void markPlace(const Pick& pick) const {
        const std::optional<QPointF> place = onPane(pick.point);
        if (!place)
            return;
        painter_.setBrush(Qt::NoBrush);
        for (const QPen& pen : {QPen(Qt::white, 3.4), QPen(lightColours.pointer, 1.5)}) {
            painter_.setPen(pen);
            if (pick.kind == Pick::Vertex)
                painter_.drawRect(QRectF(*place - QPointF(4, 4), QSizeF(8, 8)));
            else if (pick.kind != Pick::Face)
                painter_.drawEllipse(*place, 4.5, 4.5);
            if (pick.kind == Pick::Face || pick.kind == Pick::Centre)
                painter_.drawLines(QList{QLineF(*place - QPointF(5, 0), *place + QPointF(5, 0)),
                                         QLineF(*place - QPointF(0, 5), *place + QPointF(0, 5))});
        }
    }

    /// The whole circle, edge or face that a pick stands for.
    void markElement(const Pick& pick) const {
        painter_.setPen(QPen(lightColours.accent, 2, Qt::SolidLine, Qt::RoundCap));
        if (pick.circle)
            drawCircle(*pick.circle);
        if (pick.edge)
            drawModelLine(painter_, paneFromModel_, pick.edge->from, pick.edge->to);
        if (pick.face)
            for (const Segment3& side : pick.face->border)
                drawModelLine(painter_, paneFromModel_, side.from, side.to);
    }

    void markMeasurement(const Measurement& measurement) {
        const std::vector<Vec3>& path = measurement.path;
        painter_.setPen(QPen(picture_.colours().pointer, 1.6));
        for (std::size_t i = 1; i < path.size(); ++i)
            drawModelLine(painter_, paneFromModel_, path[i - 1], path[i]);
        painter_.setBrush(picture_.colours().pointer);
        for (const Vec3& end : {path.front(), path.back()})
            if (const std::optional<QPointF> place = onPane(end))
                painter_.drawEllipse(*place, 1.8, 1.8);
        const Vec3 middle =
            measurement.kind == Measurement::Angle ? path[1] : Vec3((path.front() + path.back()) / 2);
        if (const std::optional<QPointF> place = onPane(middle))
            label(*place, MeasurementWords::label(measurement, picture_.scene.lengths));
    }

private:
    /// None behind the eye.
    std::optional<QPointF> onPane(const Vec3& point) const {
        return paneFromModel_.row(3).dot(homogeneous(point)) > 0
                   ? std::optional(toQPoint(project(paneFromModel_, point).head<2>()))
                   : std::nullopt;
    }

    void drawCircle(const Circle3& circle) const {
        const PlaneFrame plane(circle.normal, circle.normal.dot(circle.centre), circle.centre);
        const auto at = [&](int degrees) {
            return plane.lifted(circle.radius * Vec2(cosDegrees(degrees), sinDegrees(degrees)));
        };
        for (int degrees = 0; degrees < 360; degrees += 6)
            drawModelLine(painter_, paneFromModel_, at(degrees), at(degrees + 6));
    }

    /// Above its place, within the pane, and clear of the labels before it.
    void label(const QPointF& place, const QString& text) {
        const QRectF pane({}, picture_.size);
        if (!pane.contains(place))
            return;
        QRectF box({}, labelSize(painter_, text));
        box.moveCenter(place - QPointF(0, 14));
        box.moveLeft(std::max(0.0, std::min(box.left(), pane.right() - box.width())));
        box.moveTop(std::max(0.0, box.top()));
        const double step = (place.y() > pane.center().y() ? -1 : 1) * box.height();
        while (std::ranges::any_of(labels_, [&](const QRectF& other) { return other.intersects(box); }))
            box.translate(0, step);
        labels_.push_back(box);
        paintLabel(painter_, box.center(), text, picture_.colours().pointer);
    }

    QPainter& painter_;
    const Picture& picture_;
    Mat4 paneFromModel_;
    std::vector<QRectF> labels_;
};

} // namespace

void paintPointerMarks(QPainter& painter, const Session& session, const Picture& picture) {
    const Pointer& pointer = session.pointer();
    const std::optional<Measurement> preview = toolInHand(session).preview(session);
    PointerMarks marks(painter, picture);
    for (const Pick& pick : preview ? preview->of : std::vector<Pick>())
        marks.markElement(pick);
    for (const KeptMeasurement& kept : session.measurements())
        if (kept.explode == session.document().parts.explode)
            marks.markMeasurement(kept.measurement);
    if (preview && preview->kind != Measurement::Position) // Its coordinates would hide what is to be picked.
        marks.markMeasurement(*preview);
    if (!preview && pointer.hover && !pointer.picks.empty()) {
        painter.setPen(QPen(picture.colours().pointer, 1.6));
        drawModelLine(painter, picture.paneFromModel(), pointer.picks.back().point, pointer.hover->point);
    }
    for (const Pick& pick : pointer.picks)
        marks.markPlace(pick);
    if (pointer.hover)
        marks.markPlace(*pointer.hover);
}

} // namespace epura
