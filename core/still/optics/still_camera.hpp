#pragma once

#include "core/model/ray_caster.hpp"
#include "core/still/optics/lens_camera.hpp"

namespace epura {

/// In millimetres. None unless the picture is taken through a thin lens that has an aperture.
std::optional<double> thinFocalLengthOf(const StillSettings& settings, const View& view);

struct CameraRay {
    Ray ray;          ///< It starts at the view's front plane, and ends at its back one.
    float weight = 1; ///< Among those of its pixel.
};

/// Makes the rays of a picture: parallel ones, or those of a pinhole, a thin lens or a lens of glass.
class StillCamera {
public:
    /// Rays are relative to `origin`. Throws ParameterError if a lens cannot do what is asked.
    StillCamera(const StillRequest& request, const Vec3& origin);

    /// `inLens` is a point of the unit square. None if the lens blocks the ray.
    std::optional<CameraRay> rayThrough(const Vec2& pixel, const Vec2f& inLens) const;

    /// What the mean of a pixel's rays is multiplied by. Only a lens of glass darkens any.
    float brightnessAt(const Vec2& pixel) const;

    bool hasDepthOfField() const { return lensRadius_ > 0; }

    /// Roughly the width in pixels over which a point is spread, or else the sky.
    double blurOf(const std::optional<Vec3f>& place) const;

    const std::optional<LensCamera>& glass() const { return glass_; }

    /// On the axis. A parallel view is taken to fill the angle of a print in the hand.
    double degreesPerPixel() const { return degreesPerPixel_; }

    /// Of a perspective.
    Vec3f eye() const { return centre_.head<3>().cast<float>(); }

    /// Rows: to the right, up, and towards the viewer, which are also a lens's x, y and z.
    const Eigen::Matrix3d& axes() const { return axes_; }

private:
    Ray clipped(const Vec3& from, const Vec3& way) const;

    View view_;
    Eigen::Matrix3d axes_;
    Vec3 corner_, right_, down_;
    Vec4 centre_;
    double unitMillimetres_, distance_, focus_, lensRadius_ = 0, degreesPerPixel_;
    std::optional<LensCamera> glass_;
};

} // namespace epura
