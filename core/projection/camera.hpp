#pragma once

#include "core/base/units.hpp"
#include "core/projection/bounding_hull.hpp"
#include "core/projection/named_view.hpp"
#include "core/projection/view.hpp"

namespace epura {

/// The share of the frame that a fitted model takes up.
inline constexpr double framedShare = 0.8;

/// What a ViewSpec needs to become a View.
struct ViewContext {
    const BoundingHull& hull;
    UpAxis up = UpAxis::Y;
    double aspect = 1; ///< The picture's width over its height.
    double turn = 0;   ///< The azimuth from which the model's front is seen, if it stands askew.
};

/// Its window has the picture's proportions. Throws ParameterError if the view does not exist.
View makeView(const ViewSpec& spec, const ViewContext& context);

/// The same view with nothing left to choose, and its lens stated as a field of view.
ViewSpec pinned(ViewSpec spec, const ViewContext& context);

/// A perspective from `eye` with `target` in the middle, and the lens and shift of `spec`. A three-point
/// view turns to face the target; a one- or two-point view keeps its plane upright and moves its window.
ViewSpec placedCamera(ViewSpec spec, const Vec3& eye, const Vec3& target, const ViewContext& context);

/// Puts the clipping planes clear of the model, or just before the eye where that is inside it.
View enclosing(View view, const BoundingHull& hull);

/// Columns: to the right, up, and towards the front view's viewer.
Eigen::Matrix3d standingAxes(UpAxis up, double turn = 0);

/// From coordinates in which a turned model stands square, to the model's own.
Mat4 modelFromSquared(UpAxis up, double turn);

/// How much larger than its projection a view is drawn: above 1 only for a true-length axonometric.
double magnification(const ViewSpec& spec);

/// Between a vertical field of view in degrees and a focal length on a frame 36 mm wide.
double fovOfLens(double millimetres, double aspect);
double lensOfFov(double fov, double aspect);

} // namespace epura
