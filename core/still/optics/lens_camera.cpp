#include "core/still/optics/lens_camera.hpp"

#include "core/base/errors.hpp"
#include "core/still/optics/prescription.hpp"

namespace epura {
namespace {

/// The lens of settings whose optics are of glass. Throws ParameterError if it does not suit the view.
Lens lensOf(const StillSettings& settings, const View& view, double unitMillimetres) {
    require(view.projection == Projection::Perspective, "optics",
            "a lens of glass needs a perspective, such as --view three-point");
    return {prescriptionOf(settings.optics), settings.fNumber, focusOf(settings, view) * unitMillimetres};
}

} // namespace

double focusOf(const StillSettings& settings, const View& view) {
    return settings.focus.value_or(viewAxes(view).row(2).dot(view.prp - view.vrp));
}

Vec2 filmSizeOf(const StillSettings& settings, double aspect) {
    const double width = settings.sensor ? std::max((*settings.sensor)[0], (*settings.sensor)[1] * aspect)
                                         : fullFrameMillimetres * std::min(aspect, 1.0);
    return {width, width / aspect};
}

LensCamera::LensCamera(const StillRequest& request)
    : view_(request.view), eye_(viewAxes(view_) * (view_.prp - view_.vrp)), size_(request.size),
      lens_(lensOf(request.settings, view_, request.unitMillimetres)), distortion_(lens_),
      pitch_(filmSizeOf(request.settings, static_cast<double>(size_.x()) / size_.y()).x() / size_.x()),
      shift_(distortion_.filmPointOf((view_.window.centre() - eye_.head<2>()) / eye_.z())),
      pupil_(lens_, (shift_.cwiseAbs() + pitch_ / 2 * size_.cast<double>()).norm()) {}

Vec2 LensCamera::filmPointOf(const Vec2& pixel) const {
    const Vec2 fromMiddle = pitch_ * (pixel - size_.cast<double>() / 2);
    return -shift_ - Vec2(fromMiddle.x(), -fromMiddle.y());
}

Vec2 LensCamera::pixelOf(const Vec2& filmPoint) const {
    const Vec2 upright = -(filmPoint + shift_) / pitch_;
    return Vec2(upright.x(), -upright.y()) + size_.cast<double>() / 2;
}

View LensCamera::pinholeView() const {
    constexpr int pointsToASide = 8;
    constexpr double margin = 1.02;
    Box2 window;
    for (int row = 0; row <= pointsToASide; ++row) {
        for (int column = 0; column <= pointsToASide; ++column) {
            const Vec2 pixel = Vec2(column, row).cwiseProduct(size_.cast<double>()) / pointsToASide;
            window.extend(eye_.head<2>() + eye_.z() * distortion_.tangentOf(-filmPointOf(pixel)));
        }
    }
    return withWindow(view_, Window::around(window.center(), margin * window.sizes()));
}

Vec2 LensCamera::pixelOfPinhole(const Vec2& onPlane) const {
    return pixelOf(-distortion_.filmPointOf((onPlane - eye_.head<2>()) / eye_.z()));
}

} // namespace epura
