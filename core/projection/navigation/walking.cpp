#include "core/projection/navigation/walking.hpp"

#include "core/geometry/angles.hpp"

namespace epura {
namespace {

/// In a blend, a parallel view has its eye one over this many model sizes away.
constexpr double parallelNearness = 1e-3;

/// Of about 82°: a steeper line of sight says nothing of the way that one faces.
constexpr double steepSine = 0.99;

/// A view by what changes smoothly, also between parallel and perspective.
struct Stance {
    Stance(const View& view, const BoundingHull& hull) : turn(viewAxes(view).transpose()) {
        const Vec4 centre = centreOfProjection(view);
        const Vec3 onPlane = pointOnPlane(view, view.window.centre());
        const Vec3 toViewer = viewAxes(view) * (centre.head<3>() - centre.w() * onPlane);
        middle = onPlane;
        size = view.window.size().array().log();
        slant = toViewer.head<2>() / toViewer.z();
        nearness = std::max(centre.w() / toViewer.z(), parallelNearness / hull.size());
    }

    Eigen::Quaterniond turn;
    Vec3 middle;
    Vec2 size; ///< Its logarithm.
    Vec2 slant;
    double nearness; ///< One over the eye's distance.
};

/// The same picture's middle and size, as a view that can be walked.
ViewSpec walkable(const ViewSpec& spec, const ViewContext& context) {
    if (spec.kind == ViewKind::TwoPoint || spec.kind == ViewKind::OnePoint)
        return pinned(spec, context);
    const View view = makeView(spec, context);
    ViewSpec level = spec.kind == ViewKind::General ? namedView("two-point") : spec;
    level.kind = ViewKind::TwoPoint;
    const bool steep = std::abs(view.vpn.normalized()[axisIndex(context.up)]) > steepSine;
    return pinned(placedCamera(level, view.prp,
                               view.vrp + (steep ? view.window.size().y() : 0) * view.vup.normalized(),
                               context),
                  context);
}

} // namespace

ViewSpec standingAt(const ViewSpec& lens, const Vec3& eye, Vec3 towards, const ViewContext& context) {
    ViewSpec spec = lens;
    spec.kind = ViewKind::TwoPoint;
    towards[axisIndex(context.up)] = eye[axisIndex(context.up)];
    return placedCamera(spec, eye, towards, context);
}

ViewSpec walked(const ViewSpec& spec, const ViewContext& context, const Vec2& step) {
    ViewSpec next = walkable(spec, context);
    next.target =
        next.target.value() + viewAxes(makeView(next, context)).transpose() * Vec3(step.x(), 0, -step.y());
    return next;
}

ViewSpec lookedAround(const ViewSpec& spec, const ViewContext& context, const Vec2& move) {
    ViewSpec next = walkable(spec, context);
    const View view = makeView(next, context);
    next.kind = ViewKind::TwoPoint;
    next.shiftY = std::clamp(next.shiftY + move.y(), -1.5, 1.5);
    const Eigen::AngleAxisd turn(-radians(1.5 * next.fov * move.x()), Vec3::Unit(axisIndex(context.up)));
    return placedCamera(next, view.prp, view.prp + turn * (view.vrp - view.prp), context);
}

ViewSpec turnedAbout(const Vec3& pivot, const ViewSpec& before, ViewSpec after, const ViewContext& context) {
    if (after.kind != ViewKind::Axonometric && after.kind != ViewKind::ThreePoint &&
        after.kind != ViewKind::TwoPoint)
        return after;
    const View old = makeView(before, context);
    after.target =
        pivot + viewAxes(makeView(after, context)).transpose() * (viewAxes(old) * (old.vrp - pivot));
    return after;
}

ViewSpec withOtherProjection(const ViewSpec& spec, const ViewContext& context) {
    if (spec.kind == ViewKind::General || spec.kind == ViewKind::ElevationOblique ||
        spec.kind == ViewKind::PlanOblique)
        return namedView(isPerspective(spec) ? "isometric" : "three-point");
    const View view = makeView(spec, context);
    ViewSpec other;
    other.azimuth = spec.azimuth;
    other.elevation = spec.elevation;
    other.fov = spec.fov;
    other.target = view.vrp;
    other.frameAspect = context.aspect;
    if (isPerspective(spec)) {
        other.frameHeight = view.window.size().y();
    } else {
        other.kind = ViewKind::ThreePoint;
        other.distance = view.window.size().y() / (2 * tanDegrees(other.fov / 2));
    }
    return other;
}

View blend(const View& from, const View& to, double share, const BoundingHull& hull) {
    const Stance one(from, hull);
    const Stance other(to, hull);
    const Eigen::Matrix3d axes = one.turn.slerp(share, other.turn).toRotationMatrix();
    const Vec3 middle = mix(one.middle, other.middle, share);
    const Vec3 eye =
        mix(one.slant, other.slant, share).homogeneous() / mix(one.nearness, other.nearness, share);
    const Window window = Window::around({0, 0}, mix(one.size, other.size, share).array().exp());
    return enclosing({Projection::Perspective, middle, axes.col(2), axes.col(1), middle + axes * eye, window},
                     hull);
}

} // namespace epura
