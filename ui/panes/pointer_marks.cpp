#include "ui/panes/pointer_marks.hpp"

#include "core/geometry/angles.hpp"
#include "ui/panes/handles.hpp"
#include "ui/tools/pane_tool.hpp"
#include "ui/widgets/labels.hpp"
#include "ui/widgets/look.hpp"
#include "ui/widgets/words.hpp"

namespace epura {
namespace {

void paintPick(QPainter& painter, const Mat4& matrix, const Pick& pick) {
    if (matrix.row(3).dot(homogeneous(pick.point)) <= 0)
        return;
    const QPointF place = toQPoint(project(matrix, pick.point).head<2>());
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(Qt::white, 3.4), QPen(look::pointer, 1.5)}) {
        painter.setPen(pen);
        if (pick.kind == Pick::Vertex)
            painter.drawRect(QRectF(place - QPointF(4, 4), QSizeF(8, 8)));
        else if (pick.kind != Pick::Face)
            painter.drawEllipse(place, 4.5, 4.5);
        if (pick.kind == Pick::Face || pick.kind == Pick::Centre)
            painter.drawLines(QList{QLineF(place - QPointF(5, 0), place + QPointF(5, 0)),
                                    QLineF(place - QPointF(0, 5), place + QPointF(0, 5))});
    }
}

void paintCircle(QPainter& painter, const Mat4& matrix, const Circle3& circle) {
    const PlaneFrame plane(circle.normal, circle.normal.dot(circle.centre), circle.centre);
    const auto at = [&](int degrees) {
        return plane.lifted(circle.radius * Vec2(cosDegrees(degrees), sinDegrees(degrees)));
    };
    for (int degrees = 0; degrees < 360; degrees += 6)
        drawModelLine(painter, matrix, at(degrees), at(degrees + 6));
}

} // namespace

void paintPointerMarks(QPainter& painter, const Session& session, const Picture& picture) {
    const Pointer& pointer = session.pointer();
    const Mat4 matrix = picture.paneFromModel();
    const QString measurement = toolInHand(session).measurement(session);
    std::vector<Pick> picks = pointer.picks;
    if (pointer.hover && measurement.isEmpty())
        picks.push_back(*pointer.hover);

    painter.setPen(QPen(look::pointer, 1.6));
    Vec3 middle = Vec3::Zero();
    for (std::size_t i = 0; i < picks.size(); ++i) {
        middle += picks[i].point / picks.size();
        if (i > 0)
            drawModelLine(painter, matrix, picks[i - 1].point, picks[i].point);
        if (const auto& circle = picks[i].circle; circle && toolInHand(session).marksCircles())
            paintCircle(painter, matrix, *circle);
    }
    for (const Pick& pick : pointer.picks)
        paintPick(painter, matrix, pick);
    if (pointer.hover)
        paintPick(painter, matrix, *pointer.hover);
    if (!measurement.isEmpty() && matrix.row(3).dot(homogeneous(middle)) > 0)
        paintLabel(painter, toQPoint(project(matrix, middle).head<2>() - Vec2(0, 14)), measurement,
                   look::pointer.darker(130));
}

} // namespace epura
