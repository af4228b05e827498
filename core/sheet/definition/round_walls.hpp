#pragma once

#include "core/sheet/definition/survey.hpp"

namespace epura {

/// The faces on one cylinder, or one torus.
struct RoundWall {
    std::vector<Index> faces;
    double radius;
    std::optional<int> axis{}; ///< That a cylinder lies along.
    double degrees = 0;        ///< From its first face round to its last.
    bool isFillet = false;

    bool hasDiameter() const {
        constexpr double fullRoundDegrees = 200;
        return !isFillet && degrees > fullRoundDegrees;
    }
};

/// Of the faces that are not yet claimed.
std::vector<RoundWall> findRoundWalls(const Survey& survey);

/// Whether a face is tangent to any other.
bool meetsSmoothly(const Faces& faces, Index face);
/// Whether a cylinder shares its axis with a drilled hole.
bool isAboutHole(const Survey& survey, const Primitive& cylinder);

} // namespace epura
