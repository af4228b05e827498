#pragma once

#include "core/projection/forms/camera_form.hpp"

namespace epura {

/// The View's own fields.
class GeneralForm final : public CameraForm {
public:
    double perspective = 1; ///< 0 for a parallel view.
    Vec3 vrp{0, 0, 0}, vpn{0, 0, 1}, vup{0, 1, 0}, prp{0, 0, 5};
    Vec4 window{-1, 1, -1, 1};
    Vec2 clip{0, -1};

    std::vector<Field> fields() override;
    View toView() const override;
    void restate(const View& view, const BoundingHull& hull) override;
};

/// A symmetric perspective, given by its window or by its field of view.
class LookAtForm final : public PlacedForm {
public:
    double distance = 1;
    Vec2 size = windowOfFov(40, 1.5).size();
    double fov = 40,
           aspect = 1.5; ///< They follow `distance` and `size`, and lead them only through follow().

    std::vector<Field> fields() override;
    View toView() const override;
    void restate(const View& view, const BoundingHull& hull) override;
    void follow(std::string_view editedField) override;
};

/// A centre of projection and a plane on one axis. The window is in the observer's x and y. Looking up
/// the axis, x grows to the left, since the picture is never mirrored.
class ObserverForm final : public CameraForm {
public:
    Vec3 position{0, 0, 0}, normal{0, 0, 1}, up{0, 1, 0};
    double centreZ = 5, planeZ = 0;
    Vec4 window{-1, 1, -1, 1};
    Vec2 nearFar = Pose().nearFar;

    std::vector<Field> fields() override;
    View toView() const override;
    void restate(const View& view, const BoundingHull& hull) override;
};

/// Any projection onto a plane z = zp, with its window in x and y. It is seen from the centre's side.
class ProjectorForm final : public CameraForm {
public:
    double planeZ = 0;
    double distance = 5; ///< Q, which may be infinite.
    Vec3 direction{0, 0, 1};
    Vec4 window{-1, 1, -1, 1};
    Vec2 clip{0, -1};

    std::vector<Field> fields() override;
    View toView() const override;
    void restate(const View& view, const BoundingHull& hull) override;
};

} // namespace epura
