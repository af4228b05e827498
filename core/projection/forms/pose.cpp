#include "core/projection/forms/pose.hpp"

#include "core/base/errors.hpp"
#include "core/geometry/angles.hpp"

namespace epura {
namespace {

/// Slants and offsets under this are rounding.
constexpr double negligible = 1e-7;

} // namespace

Pose Pose::of(const View& view, const BoundingHull& hull) {
    const Eigen::Matrix3d axes = viewAxes(view);
    const Vec3 n = axes.row(2);
    Pose pose;
    pose.projection = view.projection;
    pose.up = view.vup.stableNormalized();
    Vec3 eye = axes * (view.prp - view.vrp);
    if (view.projection == Projection::Parallel) {
        const Vec3 toViewer = axes * centreOfProjection(view).head<3>();
        pose.slant = toViewer.head<2>() / toViewer.z();
        eye << view.window.centre(), std::max(view.front, 0.0) + (view.front - view.back) / 2;
    }
    pose.eye = view.vrp + axes.transpose() * eye;
    pose.distance = eye.z();
    pose.window = Window::around(view.window.centre() - eye.head<2>(), view.window.size());
    pose.nearFar = {eye.z() - view.front, eye.z() - view.back};
    const double ahead = n.dot(pose.eye - hull.bounds().center());
    pose.target = pose.eye - (ahead > 0.01 * hull.size() ? ahead : pose.distance) * n;
    return pose;
}

View Pose::toView() const {
    require(eye.allFinite() && eye != target, "eye", "it must be finite, and not at the target");
    require(target.allFinite(), "target", "every number must be finite");
    require(nearFar.allFinite() && nearFar[0] < nearFar[1], "near-far", "near must be less than far");
    require(projection == Projection::Parallel || nearFar[0] > 0, "near-far",
            "near must lie in front of the eye, above 0");
    const Vec3 n = (eye - target).stableNormalized();
    View view{projection,           eye - distance * n, n, up, eye, window, distance - nearFar[0],
              distance - nearFar[1]};
    if (projection == Projection::Parallel && up.allFinite())
        view.prp = pointOnPlane(view, window.centre() + distance * slant) + distance * n;
    validate(view);
    return view;
}

bool Pose::isOblique() const {
    return slant.norm() > negligible;
}

bool Pose::isCentred() const {
    return window.centre().norm() <= negligible * window.size().norm();
}

Window Pose::windowAt(double planeDistance) const {
    return Window::around(window.centre() * planeDistance / distance,
                          window.size() * planeDistance / distance);
}

double Pose::verticalFov() const {
    return 2 * degrees(std::atan(window.size().y() / (2 * distance)));
}

Window windowOfFov(double verticalFov, double aspect) {
    require(verticalFov > 0 && verticalFov < 180, "fov", "it must be above 0 and under 180");
    require(aspect > 0 && std::isfinite(aspect), "aspect", "it must be above 0");
    return Window::around({0, 0}, 2 * tanDegrees(verticalFov / 2) * Vec2(aspect, 1));
}

} // namespace epura
