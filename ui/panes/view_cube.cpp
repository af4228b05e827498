#include "ui/panes/view_cube.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/recognition/squaring.hpp"
#include "ui/widgets/colours.hpp"
#include "ui/widgets/icons.hpp"
#include "ui/widgets/words.hpp"

#include <QPainter>

namespace epura {
namespace {

// In logical pixels.
constexpr double half = 19;
constexpr double arrowBase = 35, arrowTip = 43, arrowHalfWidth = 6; ///< The base clears the cube's corners.
constexpr double arrowSlack = 4;                                    ///< A click this near an arrow hits it.
constexpr double homeSide = 16;
constexpr QSizeF leastPane(270, 170);

constexpr double rim = 0.6; ///< Beyond this, a click means an edge or a corner.

/// Of a face's three zones each way, the one that holds a coordinate: -1, 0 or 1.
double zoneOf(double coordinate) {
    return std::abs(coordinate) > rim ? std::copysign(1.0, coordinate) : 0;
}

Interval spanOfZone(double zone) {
    return zone == 0 ? Interval{-rim, rim} : Interval{zone * rim, zone};
}

} // namespace

ViewCube::ViewCube(const View& view, const ViewContext& context, const QSizeF& paneSize) {
    if (paneSize.width() < leastPane.width() || paneSize.height() < leastPane.height())
        return;
    const QPointF centre(paneSize.width() - arrowTip - 5, arrowTip + 5);
    const Eigen::Matrix3d seen = viewAxes(view) * standingAxes(context.up, context.turn);
    for (const NamedView& side : namedViewsOf(ViewFamily::Principal)) {
        const Eigen::Matrix3d axes = axesFacing(
            principalDirection(side.name, Eigen::Matrix3d::Identity()).value(), Eigen::Matrix3d::Identity());
        const Eigen::Matrix3d drawn = half * seen * axes;
        if (drawn(2, 2) > 0.02 * half)
            faces_.push_back({axes,
                              QTransform(drawn(0, 0), -drawn(1, 0), -drawn(0, 1), drawn(1, 1),
                                         centre.x() + drawn(0, 2), centre.y() - drawn(1, 2)),
                              Words::titleOf(side.name)});
    }
    addArrows(seen, centre);
    home_ = QRectF(centre - QPointF(arrowTip, arrowTip), QSizeF(homeSide, homeSide));
}

/// The rows of `seen` are the view's right, up and normal. Sideways, an arrow turns a quarter about the
/// vertical, so an isometric stays one. Upwards and downwards it stops at the level, the top and the bottom.
void ViewCube::addArrows(const Eigen::Matrix3d& seen, const QPointF& centre) {
    const Vec3 normal = seen.row(2);
    const Vec3 level(normal.x(), 0, normal.z());
    const bool isPlan = level.norm() < 1 - tolerance::alongAxisCosine;
    for (const Vec2& side : {Vec2(-1, 0), Vec2(1, 0), Vec2(0, 1), Vec2(0, -1)}) {
        Vec3 way = side.x() * seen.row(0) + side.y() * seen.row(1);
        if (!isPlan && side.x() != 0)
            way = Vec3(side.x() * normal.z(), normal.y(), -side.x() * normal.x());
        else if (!isPlan)
            way = side.y() * normal.y() < tolerance::alongAxisCosine - 1 ? level : Vec3(0, side.y(), 0);
        const QPointF out(side.x(), -side.y());
        const QPointF wing = arrowHalfWidth * QPointF(-out.y(), out.x());
        arrows_.push_back({QPolygonF({centre + arrowTip * out, centre + arrowBase * out + wing,
                                      centre + arrowBase * out - wing}),
                           way});
    }
}

void ViewCube::paint(QPainter& painter, const QPolygonF& lit) const {
    if (faces_.empty())
        return;
    const Colours& colours = themeColours();
    for (const Face& face : faces_) {
        painter.save();
        painter.setPen(QPen(colours.horizon, 1));
        painter.setBrush(faded(colours.paper, 0.9));
        painter.drawPolygon(face.paneFromFace.map(QPolygonF(QRectF(-1, -1, 2, 2))));
        painter.setTransform(QTransform::fromScale(1 / half, 1 / half) * face.paneFromFace, true);
        QFont font = painter.font();
        font.setPixelSize(10);
        painter.setFont(font);
        painter.setPen(colours.text);
        painter.drawText(QRectF(-half, -half, 2 * half, 2 * half), Qt::AlignCenter, face.name);
        painter.restore();
    }
    painter.setPen(Qt::NoPen);
    for (const Target& arrow : arrows_) {
        painter.setBrush(arrow.outline == lit ? colours.accent : colours.horizon);
        painter.drawPolygon(arrow.outline);
    }
    painter.setBrush(faded(colours.accent, 0.35));
    painter.drawPolygon(lit);
    iconOf(Symbol::Home).paint(&painter, home_.toRect());
}

std::optional<ViewCube::Target> ViewCube::targetAt(const QPointF& position) const {
    if (home_.contains(position))
        return Target{home_, std::nullopt};
    for (const Face& face : faces_) {
        const QPointF place = face.paneFromFace.inverted().map(position);
        if (!QRectF(-1, -1, 2, 2).contains(place))
            continue;
        const Interval across = spanOfZone(zoneOf(place.x()));
        const Interval down = spanOfZone(zoneOf(place.y()));
        return Target{face.paneFromFace.map(
                          QPolygonF(QRectF(QPointF(across.from, down.from), QPointF(across.to, down.to)))),
                      face.axes * Vec3(zoneOf(place.x()), -zoneOf(place.y()), 1)};
    }
    for (const Target& arrow : arrows_)
        if ((arrow.outline.boundingRect() + (QMarginsF() + arrowSlack)).contains(position))
            return arrow;
    return std::nullopt;
}

ViewSpec ViewCube::Target::viewLike(const ViewSpec& present) const {
    // Rounding must not turn a principal view into a trimetric one.
    const Vec3 from = way.value().normalized().unaryExpr(
        [](double part) { return std::abs(part) < tolerance::direction ? 0 : part; });
    const auto settled = [](double angle) {
        return std::abs(angle - std::round(angle)) < tolerance::direction ? std::round(angle) : angle;
    };
    ViewSpec view;
    view.kind = isPerspective(present) ? ViewKind::ThreePoint : ViewKind::Axonometric;
    view.azimuth = settled(degrees(std::atan2(from.x(), from.z())));
    view.elevation = settled(degrees(std::atan2(from.y(), std::hypot(from.x(), from.z()))));
    return view;
}

} // namespace epura
