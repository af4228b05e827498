#include "core/still/optics/still_camera.hpp"

#include "core/geometry/angles.hpp"
#include "core/still/light/sampling.hpp"

namespace epura {

std::optional<double> thinFocalLengthOf(const StillSettings& settings, const View& view) {
    if (settings.optics.kind != OpticsKind::Thin || !settings.fNumber ||
        view.projection == Projection::Parallel)
        return std::nullopt;
    return settings.focalLength.value_or(fullFrameMillimetres * focusOf({}, view) / view.window.size().x());
}

StillCamera::StillCamera(const StillRequest& request, const Vec3& origin)
    : view_(relativeTo(request.view, origin)), axes_(viewAxes(view_)),
      corner_(pointOnPlane(view_, {view_.window.uMin, view_.window.vMax})),
      right_(axes_.row(0) * view_.window.size().x() / request.size.x()),
      down_(-axes_.row(1) * view_.window.size().y() / request.size.y()), centre_(centreOfProjection(view_)),
      unitMillimetres_(request.unitMillimetres), distance_(axes_.row(2).dot(view_.prp - view_.vrp)),
      focus_(focusOf(request.settings, view_)), degreesPerPixel_(degrees(right_.norm() / distance_)) {
    constexpr double printDegrees = 40;
    const StillSettings& settings = request.settings;
    if (settings.optics.isGlass()) {
        glass_.emplace(request);
        lensRadius_ = glass_->lens().pupilDiameter() / 2 / unitMillimetres_;
        degreesPerPixel_ = degrees(glass_->millimetresPerPixel() / glass_->lens().focalLength());
    } else if (view_.projection == Projection::Parallel) {
        degreesPerPixel_ = printDegrees / request.size.maxCoeff();
    } else if (const std::optional<double> focalLength = thinFocalLengthOf(settings, view_)) {
        lensRadius_ = *focalLength / settings.fNumber.value() / 2 / unitMillimetres_;
    }
}

Ray StillCamera::clipped(const Vec3& from, const Vec3& way) const {
    const double perDepth = -1 / axes_.row(2).dot(way);
    const double toFront = (axes_.row(2).dot(from - view_.vrp) - view_.front) * perDepth;
    // A lens's first surface may stand out through the front plane.
    const double skipped = glass_ ? std::max(toFront, 0.0) : toFront;
    return {(from + skipped * way).cast<float>(), way.cast<float>(), 0,
            static_cast<float>((view_.front - view_.back) * perDepth)};
}

std::optional<CameraRay> StillCamera::rayThrough(const Vec2& pixel, const Vec2f& inLens) const {
    if (glass_) {
        const LensRay fromFilm = glass_->pupil().rayFrom(glass_->filmPointOf(pixel), inLens);
        const std::optional<LensRay> out = glass_->lens().traced(fromFilm);
        if (!out)
            return std::nullopt;
        const Vec3 fromPupil =
            (out->from - glass_->lens().pupilPosition() * Vec3::UnitZ()) / unitMillimetres_;
        return CameraRay{
            clipped(centre_.head<3>() + axes_.transpose() * fromPupil, axes_.transpose() * out->direction),
            static_cast<float>(ExitPupil::weightOf(fromFilm))};
    }
    const Vec3 point = corner_ + pixel.x() * right_ + pixel.y() * down_;
    const Vec3 way = centre_.w() * point - centre_.head<3>();
    if (lensRadius_ == 0)
        return CameraRay{clipped(point, way.normalized())};
    // All rays of a pixel cross where the one through the lens's middle meets the sharp plane.
    const Vec3 aside = axes_.topRows<2>().transpose() * (lensRadius_ * onDisc(inLens).cast<double>());
    return CameraRay{clipped(centre_.head<3>() + aside, (way - distance_ / focus_ * aside).normalized())};
}

double StillCamera::blurOf(const std::optional<Vec3f>& place) const {
    const double nearness =
        place ? 1 / std::abs(axes_.row(2).dot(centre_.head<3>() - place->cast<double>())) : 0;
    return degrees(2 * lensRadius_ * std::abs(nearness - 1 / focus_)) / degreesPerPixel_;
}

float StillCamera::brightnessAt(const Vec2& pixel) const {
    return glass_ ? static_cast<float>(glass_->pupil().brightnessAt(glass_->filmPointOf(pixel).norm())) : 1;
}

} // namespace epura
