#pragma once

#include "core/drawing/view_drawing.hpp"
#include "core/recognition/part/faces.hpp"

namespace epura {

/// A circle of the model that a view shows from its end.
struct Round {
    Vec2 centre;
    double radius = 0;
    std::vector<Arc> visible;
    double degrees = 0;        ///< How much of it is drawn, hidden lines included.
    bool isOfCylinder = false; ///< And not only the rim of a cone, a torus or a ball.

    /// Over half of it is there, so it has a diameter. The end of a slot has a radius.
    bool isCircle() const { return degrees > (isOfCylinder ? 200 : 340); }
    bool hasCentreMark() const { return isCircle() || (isOfCylinder && degrees > 165); }
};

/// The circles of these faces that an orthographic view draws as arcs, the largest first.
std::vector<Round> findRounds(const TracedView& traced, const Faces& faces, const Mat4& paperFromModel);

} // namespace epura
