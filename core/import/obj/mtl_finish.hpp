#pragma once

#include "core/model/mesh.hpp"

namespace epura {

/// What an MTL entry states about how it meets light.
struct MtlFinish {
    std::optional<Vec3f> specular;        ///< Ks
    std::optional<Vec3f> emission;        ///< Ke
    std::optional<float> shininess;       ///< Ns
    std::optional<float> refractiveIndex; ///< Ni
    std::optional<float> illumination;    ///< illum
    std::optional<float> roughness;       ///< Pr
    std::optional<float> metalness;       ///< Pm
};

/// MTL describes Phong shading, which exporters map their own materials onto. This maps it back. `material`
/// has the entry's colour and textures.
Finish finishOf(const MtlFinish& stated, const Material& material);

} // namespace epura
