#pragma once

#include "core/projection/forms/camera_form.hpp"

namespace epura {

/// gluLookAt and glFrustum.
class GlFrustumForm final : public PlacedForm {
public:
    Vec4 window{-0.05, 0.05, -0.05, 0.05}; ///< On the near plane.

    std::vector<Field> fields() override;
    View toView() const override;
    void restate(const View& view, const BoundingHull& hull) override;
};

/// gluLookAt and gluPerspective.
class GlPerspectiveForm final : public PlacedForm {
public:
    double fov = 40, aspect = 1.5;

    std::vector<Field> fields() override;
    View toView() const override;
    void restate(const View& view, const BoundingHull& hull) override;
};

/// gluLookAt and glOrtho.
class GlOrthoForm final : public PlacedForm {
public:
    Vec4 window{-1, 1, -1, 1};

    std::vector<Field> fields() override;
    View toView() const override;
    void restate(const View& view, const BoundingHull& hull) override;
};

/// What three.js's cameras share: the arguments of setViewOffset, which picks a part of the picture.
class ThreeForm : public PlacedForm {
public:
    Vec2 fullSize{1500, 1000};
    Vec4 viewOffset{0, 0, 1500, 1000};

    void follow(std::string_view editedField) override;

protected:
    Window offsetPartOf(const Window& full) const;
};

/// A PerspectiveCamera with setFocalLength and its default film gauge of 35 mm.
class ThreePerspectiveForm final : public ThreeForm {
public:
    double focalLength = 35;

    std::vector<Field> fields() override;
    View toView() const override;
    void restate(const View& view, const BoundingHull& hull) override;

private:
    double filmHeight() const;
};

/// An OrthographicCamera.
class ThreeOrthoForm final : public ThreeForm {
public:
    Vec4 window{-1.5, 1.5, -1, 1};

    std::vector<Field> fields() override;
    View toView() const override;
    void restate(const View& view, const BoundingHull& hull) override;
};

} // namespace epura
