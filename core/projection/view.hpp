#pragma once

#include "core/geometry/geometry.hpp"

#include <optional>
#include <string_view>
#include <vector>

namespace epura {

enum class Projection { Parallel, Perspective };

/// A rectangle on the view plane, in the view frame's u and v.
struct Window {
    double uMin = -1, uMax = 1, vMin = -1, vMax = 1;

    static Window around(const Vec2& centre, const Vec2& size) {
        return {centre.x() - size.x() / 2, centre.x() + size.x() / 2, centre.y() - size.y() / 2,
                centre.y() + size.y() / 2};
    }

    static Window of(const Vec4& sides) { return {sides[0], sides[1], sides[2], sides[3]}; }

    Vec4 sides() const { return {uMin, uMax, vMin, vMax}; }
    Vec2 centre() const { return {(uMin + uMax) / 2, (vMin + vMax) / 2}; }
    Vec2 size() const { return {uMax - uMin, vMax - vMin}; }
    bool operator==(const Window&) const = default;
};

/// Any planar projection: the general camera. Points and directions are in the model's coordinates.
struct View {
    Projection projection = Projection::Parallel;
    Vec3 vrp = Vec3::Zero();  ///< A point of the view plane, and the origin of the view frame (u, v, n).
    Vec3 vpn = Vec3::UnitZ(); ///< The plane's normal, towards the viewer.
    Vec3 vup = Vec3::UnitY(); ///< Projects onto v.
    Vec3 prp = Vec3::UnitZ(); ///< The eye. Parallel projectors run from it to the window's centre.
    Window window;
    double front = 0; ///< n of the front clipping plane.
    double back = -1; ///< n of the back clipping plane.

    bool operator==(const View&) const = default;
};

/// Throws ParameterError, naming the field, if the view does not exist. Every function here that
/// returns a matrix checks this first.
void validate(const View& view);

struct Stage {
    std::string_view name;
    Mat4 matrix;
};

/// The steps, in the order applied, that take the view volume to the box [-1, 1]² × [-1, 0].
std::vector<Stage> normalizationStages(const View& view);

/// The product of the stages. The front plane goes to z = 0.
Mat4 normalization(const View& view);

/// From that box to OpenGL's cube.
Mat4 cubeFromBox();

/// To OpenGL's clip space.
Mat4 clipFromModel(const View& view);

/// To a page that the window fills: y down, depth growing away from the viewer, w > 0 before the eye.
Mat4 pageFromModel(const View& view, const Vec2& pageSize);

/// To (u, v) on the view plane, in model units, after division. z grows towards the viewer.
Mat4 planeFromModel(const View& view);

/// Rows u, v and n.
Eigen::Matrix3d viewAxes(const View& view);

/// Where the projectors meet: the eye with w = 1, or the unit direction to the viewer with w = 0.
Vec4 centreOfProjection(const View& view);

/// The point of the view plane that has these u and v.
Vec3 pointOnPlane(const View& view, const Vec2& uv);

/// The same view in coordinates whose origin lies at `origin`.
View relativeTo(View view, const Vec3& origin);

/// The same projectors through another window.
View withWindow(View view, const Window& window);

} // namespace epura
