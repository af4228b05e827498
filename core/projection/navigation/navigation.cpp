#include "core/projection/navigation/navigation.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"

#include <algorithm>

namespace epura {
namespace {

/// A general perspective's plane may lie this much nearer than the model, and its picture be as much smaller.
constexpr double nearPlaneShare = 1e-3;

constexpr double degreesPerHeight = 180;
/// Zooming stops at these multiples of the model's size, well within what floats can draw.
constexpr Interval zoomRange{1e-5, 1e3};

/// Moves the target, and with it the eye, along the view plane.
void slide(ViewSpec& spec, const View& view, const Vec2& by) {
    if (spec.kind == ViewKind::General) {
        spec.general = relativeTo(spec.general, view.vrp - pointOnPlane(view, by));
        return;
    }
    spec.target = pointOnPlane(view, by);
    if (spec.eyeHeight)
        *spec.eyeHeight += by.y();
}

/// Turns a general camera as one body about the model's middle.
View orbited(View view, const ViewContext& context, const Vec2& turn) {
    const Eigen::Matrix3d rotation =
        (Eigen::AngleAxisd(-radians(turn.x()), Vec3::Unit(axisIndex(context.up))) *
         Eigen::AngleAxisd(radians(turn.y()), viewAxes(view).row(0).transpose()))
            .matrix();
    const Vec3 pivot = context.hull.bounds().center();
    view.vrp = pivot + rotation * (view.vrp - pivot);
    view.prp = pivot + rotation * (view.prp - pivot);
    view.vpn = rotation * view.vpn;
    view.vup = rotation * view.vup;
    return view;
}

/// Fits a general camera's window, and leaves the rest. Only an eye that does not face the model gives up.
ViewSpec fittedGeneral(ViewSpec spec, const ViewContext& context) {
    const Mat4 plane = planeFromModel(spec.general);
    Box2 picture;
    for (const Vec3& point : context.hull.points()) {
        if (plane.row(3).dot(homogeneous(point)) <= 0)
            return reframed(spec);
        picture.extend(project(plane, point).head<2>());
    }
    const double least =
        tolerance::leastExtent * context.hull.size() * (isPerspective(spec) ? nearPlaneShare : 1);
    const double height =
        std::max({picture.sizes().x() / context.aspect, picture.sizes().y(), least}) / framedShare;
    spec.general =
        withWindow(spec.general, Window::around(picture.center(), height * Vec2(context.aspect, 1)));
    spec.clipFollowsModel = true;
    return spec;
}

} // namespace

ViewSpec dragged(const ViewSpec& spec, const ViewContext& context, const Vec2& from, const Vec2& to) {
    ViewSpec next = pinned(spec, context);
    const Vec2 move = to - from;
    const Vec2 turn = degreesPerHeight * move;
    switch (spec.kind) {
    case ViewKind::Axonometric:
    case ViewKind::ThreePoint:
        next.azimuth = wrapDegrees(next.azimuth - turn.x());
        next.elevation = std::clamp(next.elevation - turn.y(), -90.0, 90.0);
        break;
    case ViewKind::ElevationOblique:
        // The far end of the receding axis follows the hand.
        next.angle =
            wrapDegrees(next.angle + turn.dot(Vec2(-sinDegrees(next.angle), cosDegrees(next.angle))));
        break;
    case ViewKind::PlanOblique:
        next.angle = wrapDegrees(next.angle + turn.x());
        break;
    case ViewKind::OnePoint:
        *next.eyeOffset -= 2 * move.x() * *next.distance;
        *next.eyeHeight -= 2 * move.y() * *next.distance;
        break;
    case ViewKind::TwoPoint:
        next.azimuth = wrapDegrees(next.azimuth - turn.x());
        *next.eyeHeight -= 2 * move.y() * *next.distance;
        break;
    case ViewKind::General:
        next.general = orbited(next.general, context, turn);
        break;
    }
    return next;
}

ViewSpec panned(const ViewSpec& spec, const ViewContext& context, const Vec2& move) {
    ViewSpec next = pinned(spec, context);
    const View view = makeView(next, context);
    // A general camera's plane may lie anywhere, so it is the model that follows the hand.
    const Vec4 w = planeFromModel(view).row(3);
    const double depthRatio =
        w.dot(homogeneous(context.hull.bounds().center())) / w.dot(homogeneous(view.vrp));
    slide(next, view,
          -move * view.window.size().y() *
              (spec.kind == ViewKind::General && depthRatio > 0 ? depthRatio : 1));
    return next;
}

ViewSpec zoomed(const ViewSpec& spec, const ViewContext& context, const Vec2& about, double factor) {
    ViewSpec next = pinned(spec, context);
    const View view = makeView(next, context);
    const Vec2 fixedPoint = view.window.centre() + about * view.window.size().y();
    if (spec.kind == ViewKind::General) {
        next.general =
            withWindow(next.general, Window::around(mix(fixedPoint, view.window.centre(), 1 / factor),
                                                    next.general.window.size() / factor));
        return next;
    }
    double& reach = isPerspective(spec) ? *next.distance : *next.frameHeight;
    const double size = context.hull.size();
    const double shrink = std::clamp(1 / factor, std::min(1.0, zoomRange.from * size / reach),
                                     std::max(1.0, zoomRange.to * size / reach));

    // The whole camera shrinks towards the point of the view plane that is under the cursor.
    reach *= shrink;
    slide(next, view, (1 - shrink) * fixedPoint);
    if (next.eyeHeight)
        *next.eyeHeight -= (1 - shrink) * (view.prp - view.vrp)[axisIndex(context.up)];
    if (next.eyeOffset)
        *next.eyeOffset *= shrink;
    return next;
}

ViewSpec fitted(ViewSpec spec, const ViewContext& context) {
    if (spec.kind == ViewKind::General)
        return fittedGeneral(spec, context);
    if (spec.kind != ViewKind::OnePoint && spec.kind != ViewKind::TwoPoint)
        return reframed(spec);
    // An upright view's direction lies in its eye's place, which reframing forgets.
    const View view = makeView(spec, context);
    const Vec3 eye = viewAxes(view) * (view.prp - view.vrp);
    spec.elevation = std::clamp(degrees(std::atan2(eye.y(), eye.z())), -80.0, 80.0);
    spec.aside = degrees(std::atan2(eye.x(), eye.z()));
    return reframed(spec);
}

} // namespace epura
