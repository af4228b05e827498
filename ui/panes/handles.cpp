#include "ui/panes/handles.hpp"

#include "core/projection/navigation/walking.hpp"
#include "ui/tools/standing.hpp"
#include "ui/widgets/colours.hpp"
#include "ui/widgets/words.hpp"

#include <QPainter>

namespace epura {
namespace {

/// Of the model's size: a step short enough to move straight in a perspective.
constexpr double probeStep = 1e-3;

/// A plane that this step moves less is seen face-on, and cannot be dragged.
constexpr double leastProbePixels = 0.02;

constexpr double grip = 9;

} // namespace

void drawModelLine(QPainter& painter, const Mat4& paneFromModel, const Vec3& from, const Vec3& to) {
    const Vec4 start = paneFromModel * homogeneous(from);
    const Vec4 end = paneFromModel * homogeneous(to);
    constexpr double far = 1e4; // Pixels; this also keeps w above 0.
    Interval kept;
    for (const Vec4& wall :
         {Vec4(1, 0, 0, far), Vec4(-1, 0, 0, far), Vec4(0, 1, 0, far), Vec4(0, -1, 0, far)})
        if (!keepNonNegative(kept, wall.dot(start), wall.dot(end)))
            return;
    const auto at = [&](double share) {
        return toQPoint(project(paneFromModel, mix(from, to, share)).head<2>());
    };
    painter.drawLine(at(kept.from), at(kept.to));
}

Handles::Handles(const Session& session, const Picture& picture) : paneFromModel_(picture.paneFromModel()) {
    const Document& document = session.document();
    const Scene& scene = picture.scene;
    if (!scene.model)
        return;
    if (document.section && scene.pane.cut)
        findPlane(*document.section, scene.model->prepared->hull.bounds());
    if (const auto pane = cameraPane(document);
        pane && principalName(scene.pane.view) == "top" && document.panes[*pane].view.target)
        findCamera(session, *pane);
}

void Handles::findPlane(const Section& section, const Box3& bounds) {
    const PlaneFrame plane(section.normal, section.offset, bounds.center());
    const Vec2 half =
        0.54 * Vec2(plane.u.cwiseAbs().dot(bounds.sizes()), plane.v.cwiseAbs().dot(bounds.sizes()));
    const double step = probeStep * bounds.diagonal().norm();
    for (const Vec2& corner : ringOf({-half, half})) {
        const Vec3 point = outline_.emplace_back(plane.lifted(corner));
        if (paneFromModel_.row(3).dot(homogeneous(point)) <= 0)
            continue;
        // At the corner that lies furthest to the right, clear of the model.
        const Vec2 place = project(paneFromModel_, point).head<2>();
        const Vec2 move = (project(paneFromModel_, point + step * section.normal).head<2>() - place) / step;
        if (move.norm() * step > leastProbePixels &&
            (!places_.contains(Plane) || Vec2(1, 0.3).dot(place - places_.at(Plane)) > 0)) {
            places_[Plane] = place;
            pixelsPerOffset_ = move;
        }
    }
}

void Handles::findCamera(const Session& session, PaneId pane) {
    const Scene scene = session.sceneOf(pane);
    const View view = scene.view(scene.pane.view.frameAspect.value_or(session.paneAspect()));
    cameraPane_ = pane;
    camera_ = {view.prp, view.vrp, pointOnPlane(view, {view.window.uMin, 0}),
               pointOnPlane(view, {view.window.uMax, 0})};
    places_[Eye] = project(paneFromModel_, view.prp).head<2>();
    places_[Target] = project(paneFromModel_, view.vrp).head<2>();
}

void Handles::paint(QPainter& painter) const {
    if (places_.contains(Plane)) {
        const Vec2& place = places_.at(Plane);
        painter.setPen(QPen(themeColours().section, 1, Qt::DashLine));
        for (std::size_t i = 0; i < outline_.size(); ++i)
            drawModelLine(painter, paneFromModel_, outline_[i], outline_[(i + 1) % outline_.size()]);
        painter.setPen(QPen(themeColours().section, 2));
        painter.drawLine(toQPoint(place - 13 * pixelsPerOffset_.normalized()),
                         toQPoint(place + 13 * pixelsPerOffset_.normalized()));
        painter.setBrush(Qt::white);
        painter.drawEllipse(toQPoint(place), 5, 5);
    }
    if (!places_.contains(Eye))
        return;
    const auto drawn = [&](std::size_t point) {
        return toQPoint(project(paneFromModel_, camera_[point]).head<2>());
    };
    painter.setPen(QPen(lightColours.accent, 1.2));
    painter.setBrush(faded(lightColours.accent, 0.14));
    painter.drawPolygon(QPolygonF({drawn(0), drawn(2), drawn(3)}));
    painter.setBrush(Qt::white);
    painter.drawEllipse(drawn(1), 4.5, 4.5);
    painter.setBrush(lightColours.accent);
    painter.drawEllipse(drawn(0), 6, 6);
}

Handles::Handle Handles::at(const QPointF& position) const {
    for (const Handle handle : {Eye, Target, Plane})
        if (places_.contains(handle) && (places_.at(handle) - toVec(position)).norm() <= grip)
            return handle;
    return None;
}

void Handles::drag(Session& session, Handle handle, const QPointF& from, const QPointF& to) const {
    if (!places_.contains(handle))
        return;
    session.edit([&](Document& document) {
        if (handle == Plane) {
            document.section.value().offset +=
                pixelsPerOffset_.dot(toVec(to - from)) / pixelsPerOffset_.squaredNorm();
            return;
        }
        std::array points{camera_[0], camera_[1]};
        Vec3& moved = points[handle == Eye ? 0 : 1];
        const int up = axisIndex(document.up);
        moved = pointOnPlaneAt(paneFromModel_, toVec(to), Vec3::Unit(up), moved[up]).value_or(moved);
        const Scene scene = session.sceneOf(cameraPane_);
        if (points[0] != points[1])
            document.steer(cameraPane_, placedCamera(scene.pane.view, points[0], points[1],
                                                     scene.context(session.paneAspect())));
    });
}

} // namespace epura
