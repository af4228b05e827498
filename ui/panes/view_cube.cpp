#include "ui/panes/view_cube.hpp"

#include "core/geometry/angles.hpp"
#include "core/recognition/squaring.hpp"
#include "ui/widgets/look.hpp"
#include "ui/widgets/words.hpp"

#include <QPainter>

namespace epura {
namespace {

constexpr double half = 19;
constexpr double rim = 0.6; ///< Beyond this, a click means an edge or a corner.

} // namespace

ViewCube::ViewCube(const View& view, const ViewContext& context, const QSizeF& paneSize) {
    if (paneSize.width() < 330 || paneSize.height() < 200)
        return;
    const Eigen::Matrix3d seen = viewAxes(view) * standingAxes(context.up, context.turn);
    for (const NamedView& side : namedViewsOf(ViewFamily::Principal)) {
        const Eigen::Matrix3d axes = axesFacing(
            principalDirection(side.name, Eigen::Matrix3d::Identity()).value(), Eigen::Matrix3d::Identity());
        const Eigen::Matrix3d drawn = half * seen * axes;
        if (drawn(2, 2) > 0.02 * half)
            faces_.push_back(
                {axes,
                 QTransform(drawn(0, 0), -drawn(1, 0), -drawn(0, 1), drawn(1, 1),
                            paneSize.width() - 2.1 * half + drawn(0, 2), 2.1 * half - drawn(1, 2)),
                 Words::titleOf(side.name)});
    }
}

void ViewCube::paint(QPainter& painter) const {
    for (const Face& face : faces_) {
        painter.save();
        painter.setPen(QPen(look::horizon, 1));
        painter.setBrush(QColor(0xFA, 0xFB, 0xFD, 225));
        painter.drawPolygon(face.paneFromFace.map(QPolygonF(QRectF(-1, -1, 2, 2))));
        painter.setTransform(QTransform::fromScale(1 / half, 1 / half) * face.paneFromFace, true);
        QFont font = painter.font();
        font.setPixelSize(10);
        painter.setFont(font);
        painter.setPen(look::text);
        painter.drawText(QRectF(-half, -half, 2 * half, 2 * half), Qt::AlignCenter, face.name);
        painter.restore();
    }
}

std::optional<ViewSpec> ViewCube::viewAt(const QPointF& position, const ViewSpec& present) const {
    for (const Face& face : faces_) {
        const QPointF place = face.paneFromFace.inverted().map(position);
        if (!QRectF(-1, -1, 2, 2).contains(place))
            continue;
        const auto zone = [](double coordinate) {
            return std::abs(coordinate) > rim ? std::copysign(1.0, coordinate) : 0;
        };
        const Vec3 way = face.axes * Vec3(zone(place.x()), -zone(place.y()), 1);
        ViewSpec view;
        view.kind = isPerspective(present) ? ViewKind::ThreePoint : ViewKind::Axonometric;
        view.azimuth = std::round(degrees(std::atan2(way.x() + 0.0, way.z() + 0.0)));
        view.elevation =
            way.x() == 0 && way.z() == 0 ? 90 * way.y() : degrees(std::asin(way.y() / way.norm()));
        return view;
    }
    return std::nullopt;
}

} // namespace epura
