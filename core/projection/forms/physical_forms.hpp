#pragma once

#include "core/projection/forms/camera_form.hpp"

namespace epura {

/// A lens and a sensor, both in millimetres. The view plane is the plane in focus.
class PhotographicForm final : public PlacedForm {
public:
    double focalLength = 50;
    Vec2 sensor{36, 24};
    Vec2 shift{0, 0};
    double fNumber = 8;
    double focus = 5; ///< In model units.

    std::vector<Field> fields() override;
    View toView() const override;
    void restate(const View& view, const BoundingHull& hull) override;
    void follow(std::string_view editedField) override;
    std::string remark(double unitMillimetres, const LengthText& textOf) const override;

    /// From the lens to the sharp image, by the thin-lens equation, in millimetres. None if the focus
    /// is nearer than the focal length.
    std::optional<double> imageDistance(double unitMillimetres) const;

    /// The distances, in model units, between which a point blurs to under 1/1500 of the sensor's
    /// diagonal. The far one may be infinite.
    Interval depthOfField(double unitMillimetres) const;
};

/// A camera on a head that pans about z and tilts away from it.
class PanTiltForm final : public CameraForm {
public:
    Vec3 mount{0, 5, 0};
    double pan = 0, tilt = 90;
    Vec3 offset{0, 0, 0};
    double focalDistance = 0.05;
    Vec2 size{0.036, 0.024};
    Vec2 nearFar = Pose().nearFar;

    std::vector<Field> fields() override;
    View toView() const override;
    void restate(const View& view, const BoundingHull& hull) override;

    /// Columns a, b and c: the camera looks along c, with b up.
    Eigen::Matrix3d headAxes() const;
};

} // namespace epura
