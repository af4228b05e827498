#pragma once

#include "core/display/pick.hpp"

namespace epura {

/// A size of the model, in its own units, or an angle in degrees.
struct Measurement {
    enum Kind {
        Position, ///< Of a point. It has no value.
        Length,
        Diameter,
        Bore, ///< A hole's diameter.
        Area,
        Distance,
        Angle
    };

    Kind kind = Position;
    double value = 0;
    std::vector<Vec3> path;    ///< The line to draw: a point, two ends, or an angle's arm, vertex and arm.
    std::vector<Pick> of;      ///< What was measured.
    double cylinderLength = 0; ///< If it is the diameter of a cylinder.
};

/// A point's position, an edge's length, the diameter of a circle or a cylinder, or a face's area.
Measurement measurementOf(const Pick& pick);

/// A circle stands for its centre, a cylinder for its axis, an edge for its whole line and a flat face for
/// its whole plane. Lines and planes that are not parallel give their angle, on the side where they were
/// picked. All else gives the shortest distance; two circles about one centre give the gap between them.
Measurement measurementBetween(const Pick& one, const Pick& other);

/// At `vertex`.
Measurement angleThrough(const Pick& one, const Pick& vertex, const Pick& other);

/// Whether they stand for the same point, edge, circle or face.
bool isSameElement(const Pick& one, const Pick& other);

/// Whether it stands for a point, as a vertex or a circle does.
bool isPointLike(const Pick& pick);

} // namespace epura
