#pragma once

#include "core/still/optics/distortion.hpp"
#include "core/still/optics/exit_pupil.hpp"
#include "core/still/still_request.hpp"

namespace epura {

/// The width of the 35 mm format's frame.
inline constexpr double fullFrameMillimetres = 36;

/// From a perspective's eye to the plane that is sharp, in the model's unit.
double focusOf(const StillSettings& settings, const View& view);

/// The part of the film, in millimetres, that a picture of these proportions shows: all of the sensor, and
/// more if that has other proportions. Without a sensor, the longer side is 36 mm.
Vec2 filmSizeOf(const StillSettings& settings, double aspect);

/// A lens of glass with a film behind it. Its entrance pupil lies at the view's eye, and its axis is square
/// to the view plane. The film is shifted so that the middle of the view's window stays in the middle.
class LensCamera {
public:
    explicit LensCamera(const StillRequest& request);

    const Lens& lens() const { return lens_; }
    const ExitPupil& pupil() const { return pupil_; }
    const Pixels& size() const { return size_; }
    double millimetresPerPixel() const { return pitch_; }

    /// In the lens's space, where the image is upside down.
    Vec2 filmPointOf(const Vec2& pixel) const;
    Vec2 pixelOf(const Vec2& filmPoint) const;

    /// A pinhole's view from the same eye, which holds all that the picture shows.
    View pinholeView() const;

    /// Where the lens shows a point of that view's plane.
    Vec2 pixelOfPinhole(const Vec2& onPlane) const;

private:
    View view_;
    Vec3 eye_; ///< In the view's frame.
    Pixels size_;
    Lens lens_;
    Distortion distortion_;
    double pitch_;
    Vec2 shift_;
    ExitPupil pupil_;
};

} // namespace epura
