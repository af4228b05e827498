#pragma once

#include "core/base/progress.hpp"
#include "core/still/optics/lens_camera.hpp"

namespace epura {

/// A small bright source, as a lens gets it.
struct FlareSource {
    Vec3 direction;  ///< Towards it, in the lens's space.
    Rgb illuminance; ///< In lux, on a face that looks straight at it.
};

/// Adds all ghosts of these sources to a camera's film.
void addFlare(const LensCamera& camera, const std::vector<FlareSource>& sources, bool isCoated, Film& film,
              Progress& progress);

} // namespace epura
