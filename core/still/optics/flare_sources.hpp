#pragma once

#include "core/still/light/scene_light.hpp"
#include "core/still/optics/flare.hpp"
#include "core/still/optics/still_camera.hpp"

namespace epura {

/// The sun and the lamps that shine into a camera's lens, whether they are in the picture or not. Lamps that
/// are close together, as seen from there, are one source.
std::vector<FlareSource> flareSourcesOf(const SceneLight& light, const StillCamera& camera);

} // namespace epura
