#include "core/projection/forms/graphics_forms.hpp"

#include "core/base/errors.hpp"

namespace epura {

std::vector<Field> GlFrustumForm::fields() {
    return fieldsAround({{"window", window.data()}});
}

View GlFrustumForm::toView() const {
    return viewThrough(Projection::Perspective, nearFar[0], Window::of(window));
}

void GlFrustumForm::restate(const View& view, const BoundingHull& hull) {
    const Pose pose = poseAs(Projection::Perspective, view, hull);
    place(pose);
    window = pose.windowAt(nearFar[0]).sides();
}

std::vector<Field> GlPerspectiveForm::fields() {
    return fieldsAround({{"fov", &fov}, {"aspect", &aspect}});
}

View GlPerspectiveForm::toView() const {
    return viewThrough(Projection::Perspective, nearFar[0],
                       Pose{.window = windowOfFov(fov, aspect)}.windowAt(nearFar[0]));
}

void GlPerspectiveForm::restate(const View& view, const BoundingHull& hull) {
    const Pose pose = poseAs(Projection::Perspective, view, hull);
    requireCentred(pose);
    place(pose);
    fov = pose.verticalFov();
    aspect = pose.window.size().x() / pose.window.size().y();
}

std::vector<Field> GlOrthoForm::fields() {
    return fieldsAround({{"window", window.data()}});
}

View GlOrthoForm::toView() const {
    return viewThrough(Projection::Parallel, (eye - target).norm(), Window::of(window));
}

void GlOrthoForm::restate(const View& view, const BoundingHull& hull) {
    const Pose pose = poseAs(Projection::Parallel, view, hull);
    place(pose);
    window = pose.window.sides();
}

void ThreeForm::follow(std::string_view editedField) {
    if (editedField == "full-size")
        viewOffset << 0, 0, fullSize;
}

Window ThreeForm::offsetPartOf(const Window& full) const {
    require(fullSize.allFinite() && fullSize.minCoeff() > 0, "full-size", "both must be above 0");
    require(viewOffset.allFinite() && viewOffset.tail<2>().minCoeff() > 0, "view-offset",
            "its width and height must be above 0");
    const Vec2 perPixel = full.size().cwiseQuotient(fullSize);
    const double left = full.uMin + viewOffset[0] * perPixel.x();
    const double top = full.vMax - viewOffset[1] * perPixel.y();
    return {left, left + viewOffset[2] * perPixel.x(), top - viewOffset[3] * perPixel.y(), top};
}

std::vector<Field> ThreePerspectiveForm::fields() {
    return fieldsAround(
        {{"lens", &focalLength}, {"full-size", fullSize.data()}, {"view-offset", viewOffset.data()}});
}

double ThreePerspectiveForm::filmHeight() const {
    constexpr double gauge = 35; // The film's longer side.
    return gauge / std::max(fullSize.x() / fullSize.y(), 1.0);
}

View ThreePerspectiveForm::toView() const {
    require(focalLength > 0 && std::isfinite(focalLength), "lens", "it must be above 0");
    const double height = nearFar[0] * filmHeight() / focalLength;
    return viewThrough(Projection::Perspective, nearFar[0],
                       offsetPartOf(Window::around({0, 0}, height * Vec2(fullSize.x() / fullSize.y(), 1))));
}

void ThreePerspectiveForm::restate(const View& view, const BoundingHull& hull) {
    const Pose pose = poseAs(Projection::Perspective, view, hull);
    place(pose);
    // The full picture is the least centred one that holds the window.
    const Window part = pose.isCentred() ? Window::around({0, 0}, pose.window.size()) : pose.window;
    const Vec2 half = part.centre().cwiseAbs() + part.size() / 2;
    const double pixelsPerUnit = viewOffset[3] / part.size().y();
    fullSize = 2 * half * pixelsPerUnit;
    viewOffset << part.uMin + half.x(), half.y() - part.vMax, part.size();
    viewOffset *= pixelsPerUnit;
    focalLength = filmHeight() * pose.distance / (2 * half.y());
}

std::vector<Field> ThreeOrthoForm::fields() {
    return fieldsAround(
        {{"window", window.data()}, {"full-size", fullSize.data()}, {"view-offset", viewOffset.data()}});
}

View ThreeOrthoForm::toView() const {
    return viewThrough(Projection::Parallel, (eye - target).norm(), offsetPartOf(Window::of(window)));
}

void ThreeOrthoForm::restate(const View& view, const BoundingHull& hull) {
    const Pose pose = poseAs(Projection::Parallel, view, hull);
    place(pose);
    window = pose.window.sides();
    fullSize.x() = fullSize.y() * pose.window.size().x() / pose.window.size().y();
    follow("full-size");
}

} // namespace epura
