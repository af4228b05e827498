#include "core/projection/stated_view.hpp"

#include "core/base/errors.hpp"
#include "core/geometry/angles.hpp"
#include "core/projection/forms/pose.hpp"

namespace epura {
namespace {

/// In degrees: what an arcsine loses near a right angle.
constexpr double wholeDegreeSlack = 1e-7;

/// Of half the window: under a thousandth of a pixel.
constexpr double samePicture = 1e-6;

/// Undoes the rounding of a trip through sines and cosines, so that a front view is one again.
double tidy(double angle) {
    return std::abs(angle - std::round(angle)) < wholeDegreeSlack ? std::round(angle) + 0.0 : angle;
}

ViewSpec obliqueSpec(const Pose& pose, const ViewSpec& square) {
    ViewSpec spec = square;
    const bool plan = std::abs(square.elevation) == 90;
    spec.fromBelow = square.elevation == -90;
    spec.kind = plan ? ViewKind::PlanOblique : ViewKind::ElevationOblique;
    spec.angle = plan ? -square.azimuth : tidy(degrees(std::atan2(pose.slant.y(), pose.slant.x())));
    spec.depthRatio = pose.slant.norm();
    return spec;
}

bool showSame(const View& one, const View& other) {
    const Mat4 first = normalization(relativeTo(one, one.vrp));
    const Mat4 second = normalization(relativeTo(other, one.vrp));
    const auto agrees = [&](const Vec3& point) {
        return (project(first, point) - project(second, point)).head<2>().norm() < samePicture;
    };
    const Eigen::Matrix3d steps = one.window.size().y() * viewAxes(one).transpose();
    return agrees(Vec3::Zero()) && agrees(steps.col(0)) && agrees(steps.col(1)) && agrees(-steps.col(2));
}

} // namespace

ViewSpec generalSpec(const View& view, ClipPlanes planes) {
    ViewSpec spec;
    spec.kind = ViewKind::General;
    spec.general = view;
    spec.clipFollowsModel = planes == ClipPlanes::AroundModel;
    return spec;
}

View statedView(const ViewSpec& spec, const ViewContext& context) {
    if (spec.kind == ViewKind::General)
        return spec.clipFollowsModel ? enclosing(spec.general, context.hull) : spec.general;

    View view = makeView(spec, context);
    const double size = context.hull.size();
    double lift = view.front + 0.3 * size;
    if (view.projection == Projection::Perspective) {
        const Pose pose = Pose::of(view, context.hull);
        const double distance = std::max(0.7 * pose.nearFar[0], std::min(pose.distance, 0.2 * size));
        lift = pose.distance - distance;
        view.vrp = pose.eye - distance * view.vpn;
        view.window = pose.windowAt(distance);
    } else {
        const Vec3 toViewer = centreOfProjection(view).head<3>();
        view.vrp = pointOnPlane(view, view.window.centre()) + lift / toViewer.dot(view.vpn) * toViewer;
        view.prp = view.vrp + 0.6 * size * toViewer;
        view.window = Window::around({0, 0}, view.window.size());
    }
    view.front -= lift;
    view.back -= lift;
    return view;
}

ViewSpec familySpec(const View& view, const ViewContext& context) {
    const Pose pose = Pose::of(view, context.hull);
    const Eigen::Matrix3d axes = viewAxes(view) * standingAxes(context.up, context.turn);
    const Vec2 size = pose.window.size();
    ViewSpec spec;
    spec.azimuth = tidy(degrees(std::atan2(-axes(0, 2), axes(0, 0))));
    spec.elevation = tidy(degrees(std::asin(std::clamp(axes(2, 1), -1.0, 1.0))));
    spec.frameAspect = size.x() / size.y();
    spec.distance = (pose.eye - pose.target).norm();
    spec.target = pose.target;
    if (view.projection == Projection::Perspective) {
        spec.kind = spec.elevation == 0 ? ViewKind::TwoPoint : ViewKind::ThreePoint;
        spec.fov = pose.verticalFov();
        spec.shiftX = pose.window.centre().x() / size.x();
        spec.shiftY = pose.window.centre().y() / size.y();
    } else {
        const Vec2 aside = (pose.distance - *spec.distance) * pose.slant;
        *spec.target += viewAxes(view).transpose() * Vec3(aside.x(), aside.y(), 0);
        spec.frameHeight = size.y();
        spec = pose.isOblique() ? obliqueSpec(pose, spec) : spec;
    }
    require(showSame(view, makeView(spec, {context.hull, context.up, *spec.frameAspect, context.turn})),
            "camera",
            pose.isOblique() ? "the family's obliques show the front or the plan true, and this one does not"
                             : "this view is rolled, and the family's views stand upright");
    return spec;
}

} // namespace epura
