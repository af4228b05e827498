#pragma once

#include "core/still/optics/lens.hpp"
#include "core/still/rgb.hpp"

namespace epura {

/// Light that reaches the film after two reflections inside a lens (Hullin, Eisemann, Seidel and Lee,
/// "Physically-Based Real-Time Lens Flare Rendering", 2011).
struct Ghost {
    std::size_t first;  ///< The surface that sends it back towards the scene.
    std::size_t second; ///< The earlier one that sends it on to the film.
};

/// One for each pair of surfaces of glass.
std::vector<Ghost> ghostsOf(const Lens& lens);

/// Rims block no ghost's ray, so that its edge can be found between the rays of a grid.
struct GhostRay {
    using Passages = Eigen::Matrix<double, 2, 3>;

    Vec2 onFilm = Vec2::Zero();
    Passages atStop = Passages::Zero(); ///< Where it passes the stop, once or three times, over its radius.
    double pastRims =
        0; ///< Its greatest distance from the axis at any other surface, over that one's radius.
    Rgb share = Rgb::Ones(); ///< Of the light, after its two reflections.
};

/// None if it misses a surface. With `isCoated`, glass is coated where it meets air.
std::optional<GhostRay> traceGhost(const Lens& lens, const Ghost& ghost, LensRay ray, bool isCoated);

} // namespace epura
