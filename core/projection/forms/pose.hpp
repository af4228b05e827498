#pragma once

#include "core/projection/bounding_hull.hpp"
#include "core/projection/view.hpp"

namespace epura {

/// A view told from its eye, as most camera forms tell it. Its line of sight is square to the view plane.
struct Pose {
    Projection projection = Projection::Perspective;
    Vec3 eye{0, 0, 5};
    Vec3 target{0, 0, 0}; ///< Any point ahead on the line of sight.
    Vec3 up{0, 1, 0};
    double distance = 1;    ///< To the view plane.
    Window window;          ///< About the line of sight.
    Vec2 nearFar{0.1, 100}; ///< To the clipping planes.
    /// Of oblique projectors: how far they move in u and v for each unit towards the viewer.
    Vec2 slant{0, 0};

    /// The target lies as far ahead as the hull's middle. A parallel view's eye stands before the
    /// window's centre, clear of the front plane.
    static Pose of(const View& view, const BoundingHull& hull);

    /// Throws ParameterError about eye, vup, window or near-far.
    View toView() const;

    bool isOblique() const;
    bool isCentred() const;

    /// The window of the same perspective on a plane at another distance.
    Window windowAt(double planeDistance) const;

    /// In degrees, of a centred perspective.
    double verticalFov() const;
};

/// A centred window at distance 1. Throws ParameterError about fov or aspect.
Window windowOfFov(double verticalFov, double aspect);

} // namespace epura
