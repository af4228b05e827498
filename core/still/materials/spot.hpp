#pragma once

#include "core/still/rgb.hpp"

namespace epura {

/// A point that a ray has met, with its material there. Its normals are on the ray's side.
struct Spot {
    /// A little short of the face, so that rays from here meet neither it nor one flush with it.
    Vec3f place;
    Vec3f normal, faceNormal;
    Rgb colour; ///< What it reflects; of glass, what it lets through.
    Rgb emission = Rgb::Zero();
    float roughness = 1, metalness = 0, gloss = 0; ///< See Finish.
};

/// The same of glass.
struct GlassSpot {
    Spot spot;
    /// The distance at which the ray is clear of it, and of any glass that is flush with it.
    float behind = 0;
    float refractiveIndex = 1;
    bool isSolid = false;
    bool isLeft = false; ///< Whether the ray meets it from behind, and so leaves a solid.
};

} // namespace epura
