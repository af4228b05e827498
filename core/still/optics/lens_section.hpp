#pragma once

#include "core/geometry/regions.hpp"
#include "core/still/optics/lens.hpp"

namespace epura {

// A lens cut along its axis. Points are in millimetres: x from the first vertex towards the film, and y up.

/// The outline of each piece of glass, from the scene to the film.
std::vector<Ring> glassOutlines(const Lens& lens);

/// The rays that one point of the scene sends to a lens's front surface, in the plane of the section.
struct RayFan {
    struct Path {
        std::vector<Vec2> points; ///< From where it is first shown, to the film or to what blocks it.
        bool reachesFilm = false;
    };

    std::vector<Path> paths;
    /// Between which heights all the point's rays in this plane meet the film. None if they are all blocked.
    std::optional<Interval> blur;
};

/// The point lies `distance` before the entrance pupil, measured along the axis, and `angle` degrees above
/// the axis. Its rays are shown from `shownFrom`, an x before the lens.
RayFan rayFanOf(const Lens& lens, double distance, double angle, double shownFrom);

} // namespace epura
