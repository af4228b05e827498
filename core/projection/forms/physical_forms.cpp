#include "core/projection/forms/physical_forms.hpp"

#include "core/base/errors.hpp"
#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

void requirePositive(double value, const char* field) {
    require(value > 0 && std::isfinite(value), field, "it must be above 0");
}

} // namespace

std::vector<Field> PhotographicForm::fields() {
    return fieldsAround({{"lens", &focalLength},
                         {"sensor", sensor.data()},
                         {"sensor-shift", shift.data()},
                         {"f-number", &fNumber},
                         {"focus", &focus}});
}

View PhotographicForm::toView() const {
    requirePositive(focalLength, "lens");
    requirePositive(sensor.x(), "sensor");
    requirePositive(sensor.y(), "sensor");
    require(shift.allFinite(), "sensor-shift", "every number must be finite");
    requirePositive(fNumber, "f-number");
    requirePositive(focus, "focus");
    return viewThrough(Projection::Perspective, focus,
                       Window::around(shift * focus / focalLength, sensor * focus / focalLength));
}

void PhotographicForm::restate(const View& view, const BoundingHull& hull) {
    const Pose pose = poseAs(Projection::Perspective, view, hull);
    place(pose);
    follow("target");
    focalLength = sensor.y() * pose.distance / pose.window.size().y();
    sensor = pose.windowAt(focalLength).size();
    shift = pose.isCentred() ? Vec2(0, 0) : pose.windowAt(focalLength).centre();
}

void PhotographicForm::follow(std::string_view editedField) {
    if ((editedField == "eye" || editedField == "target") && eye != target)
        focus = (eye - target).norm();
}

std::optional<double> PhotographicForm::imageDistance(double unitMillimetres) const {
    const double object = focus * unitMillimetres;
    return object > focalLength ? std::optional(1 / (1 / focalLength - 1 / object)) : std::nullopt;
}

Interval PhotographicForm::depthOfField(double unitMillimetres) const {
    const double blur = sensor.norm() / 1500;
    const double spread =
        fNumber * blur * (focus * unitMillimetres - focalLength) / (focalLength * focalLength);
    return {focus / (1 + spread),
            spread < 1 ? focus / (1 - spread) : std::numeric_limits<double>::infinity()};
}

std::string PhotographicForm::remark(double unitMillimetres, const LengthText& textOf) const {
    const double fov = 2 * degrees(std::atan(sensor.y() / (2 * focalLength)));
    const std::optional<double> image = imageDistance(unitMillimetres);
    if (!image)
        return fmt::format(
            "Field of view {:.1f}°. No lens can focus nearer than its focal length: check the units.", fov);
    const Interval sharp = depthOfField(unitMillimetres);
    return fmt::format(
        "Field of view {:.1f}°. The image forms {:.2f} mm behind the lens, and is sharp from {} to {}.", fov,
        *image, textOf(sharp.from), std::isfinite(sharp.to) ? textOf(sharp.to) : "infinity");
}

std::vector<Field> PanTiltForm::fields() {
    return {{"mount", mount.data()},
            {"pan", &pan},
            {"tilt", &tilt},
            {"head-offset", offset.data()},
            {"plane-distance", &focalDistance},
            {"plane-size", size.data()},
            {"near-far", nearFar.data()}};
}

Eigen::Matrix3d PanTiltForm::headAxes() const {
    const Vec3 a(cosDegrees(pan), sinDegrees(pan), 0);
    const Vec3 c(sinDegrees(pan) * sinDegrees(tilt), -cosDegrees(pan) * sinDegrees(tilt), cosDegrees(tilt));
    Eigen::Matrix3d axes;
    axes << a, c.cross(a), c;
    return axes;
}

View PanTiltForm::toView() const {
    require(mount.allFinite(), "mount", "every number must be finite");
    require(offset.allFinite(), "head-offset", "every number must be finite");
    require(std::isfinite(pan + tilt), std::isfinite(pan) ? "tilt" : "pan", "it must be finite");
    requirePositive(focalDistance, "plane-distance");
    requirePositive(size.x(), "plane-size");
    requirePositive(size.y(), "plane-size");
    const Eigen::Matrix3d axes = headAxes();
    const Vec3 lens = mount + axes * (offset + focalDistance * Vec3::UnitZ());
    // The sensor's picture is upside down; its mirror image before the lens is upright.
    return Pose{Projection::Perspective,
                lens,
                lens + (1 + lens.norm()) * axes.col(2),
                axes.col(1),
                focalDistance,
                Window::around({0, 0}, size),
                nearFar}
        .toView();
}

void PanTiltForm::restate(const View& view, const BoundingHull& hull) {
    const Pose pose = poseAs(Projection::Perspective, view, hull);
    requireCentred(pose);
    const Vec3 a = -viewAxes(view).row(0);
    const Vec3 c = -viewAxes(view).row(2);
    require(std::abs(a.z()) < tolerance::direction, "camera",
            "the head pans about z, and this picture's horizontal is not square to z");
    pan = degrees(std::atan2(a.y(), a.x()));
    tilt = degrees(std::atan2(c.x() * a.y() - c.y() * a.x(), c.z()));
    size = pose.windowAt(focalDistance).size();
    mount = pose.eye - headAxes() * (offset + focalDistance * Vec3::UnitZ());
    nearFar = pose.nearFar;
}

} // namespace epura
