#include "core/projection/forms/textbook_forms.hpp"

#include "core/base/errors.hpp"
#include "core/geometry/tolerance.hpp"

namespace epura {
namespace {

/// A window in x and y as it is seen from the far side of its plane, or the reverse.
Window seenFrom(double side, const Window& window) {
    return side > 0 ? window : Window{-window.uMax, -window.uMin, window.vMin, window.vMax};
}

} // namespace

std::vector<Field> GeneralForm::fields() {
    return {{"projection", &perspective}, {"vrp", vrp.data()}, {"vpn", vpn.data()},
            {"vup", vup.data()},          {"prp", prp.data()}, {"window", window.data()},
            {"clip", clip.data()}};
}

View GeneralForm::toView() const {
    View view{perspective != 0 ? Projection::Perspective : Projection::Parallel,
              vrp,
              vpn,
              vup,
              prp,
              Window::of(window),
              clip[0],
              clip[1]};
    validate(view);
    return view;
}

void GeneralForm::restate(const View& view, const BoundingHull& /*hull*/) {
    perspective = view.projection == Projection::Perspective ? 1 : 0;
    vrp = view.vrp;
    vpn = view.vpn;
    vup = view.vup;
    prp = view.prp;
    window = view.window.sides();
    clip = {view.front, view.back};
}

std::vector<Field> LookAtForm::fields() {
    return fieldsAround(
        {{"plane-distance", &distance}, {"fov", &fov}, {"aspect", &aspect}, {"plane-size", size.data()}});
}

View LookAtForm::toView() const {
    require(distance > 0 && std::isfinite(distance), "plane-distance", "it must be above 0");
    require(size.minCoeff() > 0 && size.allFinite(), "plane-size", "both must be above 0");
    return viewThrough(Projection::Perspective, distance, Window::around({0, 0}, size));
}

void LookAtForm::restate(const View& view, const BoundingHull& hull) {
    const Pose pose = poseAs(Projection::Perspective, view, hull);
    requireCentred(pose);
    place(pose);
    distance = pose.distance;
    size = pose.window.size();
    follow("plane-size");
}

void LookAtForm::follow(std::string_view editedField) {
    if (editedField == "fov" || editedField == "aspect") {
        size = distance * windowOfFov(fov, aspect).size();
    } else if (distance > 0 && size.minCoeff() > 0) {
        fov = Pose{.distance = distance, .window = Window::around({0, 0}, size)}.verticalFov();
        aspect = size.x() / size.y();
    }
}

std::vector<Field> ObserverForm::fields() {
    return {{"position", position.data()},
            {"normal", normal.data()},
            {"vup", up.data()},
            {"z-cp", &centreZ},
            {"z-vp", &planeZ},
            {"window", window.data()},
            {"near-far", nearFar.data()}};
}

View ObserverForm::toView() const {
    require(position.allFinite(), "position", "every number must be finite");
    require(normal.allFinite() && !normal.isZero(0), "normal", "it must be finite and not zero");
    require(std::isfinite(planeZ), "z-vp", "it must be finite");
    require(std::isfinite(centreZ) && centreZ != planeZ, "z-cp",
            "the centre must be finite, and not on the view plane");
    const Vec3 axis = normal.stableNormalized();
    return Pose{Projection::Perspective,
                position + centreZ * axis,
                position + planeZ * axis,
                up,
                std::abs(centreZ - planeZ),
                seenFrom(centreZ - planeZ, Window::of(window)),
                nearFar}
        .toView();
}

void ObserverForm::restate(const View& view, const BoundingHull& hull) {
    const Pose pose = poseAs(Projection::Perspective, view, hull);
    normal = view.vpn.stableNormalized();
    position = pose.eye - pose.distance * normal;
    up = pose.up;
    centreZ = pose.distance;
    planeZ = 0;
    window = pose.window.sides();
    nearFar = pose.nearFar;
}

std::vector<Field> ProjectorForm::fields() {
    return {{"zp", &planeZ},
            {"q", &distance},
            {"direction", direction.data()},
            {"window", window.data()},
            {"clip", clip.data()}};
}

View ProjectorForm::toView() const {
    require(std::isfinite(planeZ), "zp", "it must be finite");
    require(std::abs(distance) > 0, "q", "the centre must not lie on the view plane");
    require(direction.allFinite() && std::abs(direction.stableNormalized().z()) > tolerance::direction,
            "direction", "it must be finite, and leave the view plane");
    const Vec3 towards = direction.stableNormalized() * (distance > 0 ? 1 : -1);
    const double side = towards.z() > 0 ? 1 : -1;
    View view{Projection::Perspective,
              {0, 0, planeZ},
              {0, 0, side},
              {0, 1, 0},
              {},
              seenFrom(side, Window::of(window)),
              clip[0],
              clip[1]};
    if (std::isfinite(distance)) {
        view.prp = view.vrp + std::abs(distance) * towards;
    } else {
        view.projection = Projection::Parallel;
        view.prp = pointOnPlane(view, view.window.centre()) + (1 + view.window.size().norm()) * towards;
    }
    validate(view);
    return view;
}

void ProjectorForm::restate(const View& view, const BoundingHull& /*hull*/) {
    const Eigen::Matrix3d axes = viewAxes(view);
    require(axes.row(2).head<2>().norm() < tolerance::direction, "camera",
            "this view's plane is not square to z, as the form's is");
    require((axes.row(1).transpose() - Vec3::UnitY()).norm() < tolerance::direction, "camera",
            "in this view y is not up, as it is in the form");
    planeZ = view.vrp.z();
    const Vec4 centre = centreOfProjection(view);
    const Vec3 reach = centre.head<3>() - centre.w() * Vec3(0, 0, planeZ);
    distance = centre.w() == 0 ? std::numeric_limits<double>::infinity() : reach.norm();
    direction = reach.normalized();
    window = Window::around(pointOnPlane(view, view.window.centre()).head<2>(), view.window.size()).sides();
    clip = {view.front, view.back};
}

} // namespace epura
