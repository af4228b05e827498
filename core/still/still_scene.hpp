#pragma once

#include "core/display/shaded_mesh.hpp"
#include "core/model/ray_caster.hpp"
#include "core/projection/sun.hpp"
#include "core/projection/view.hpp"

#include <map>
#include <span>

namespace epura {

/// A decoded texture: RGBA bytes, the bottom row first. Whoever makes a scene keeps them alive.
struct Bitmap {
    int width = 0, height = 0;
    const std::uint8_t* pixels = nullptr;
};

/// Linear light, times its coverage, and the coverage.
using Radiance = Eigen::Array4f;

struct StillLight {
    std::optional<Vec3> toSun;
    int upAxis = 1;
    std::optional<double> ground; ///< Its height, relative to the model's middle.
    bool clay = false, transparent = false;
};

/// Numbers from 0 to 1 that choose a sample's rays.
struct LightSample {
    Vec2f sun;
    std::span<const Vec2f> sky;
};

struct Shade {
    Radiance radiance = Radiance::Zero();
    Radiance direct = Radiance::Zero(); ///< The same if nothing hid the sky, which is free of its noise.
};

/// A model under a sun and a sky. Coordinates are relative to the model's middle. Threads may share one.
class StillScene {
public:
    /// From an eye under a roof, only what is near hides the sky, or all would be dark.
    StillScene(const ShadedMesh& mesh, std::map<Index, Bitmap> textures, const StillLight& light, double size,
               const std::optional<Vec3>& eye);

    /// Along a ray of unit direction.
    Shade shade(Ray ray, const LightSample& sample) const;

private:
    struct Spot {
        Vec3f place, normal, faceNormal;
        Radiance colour;
    };

    /// The part of a spot's sky that the model may hide, and so the only part worth rays.
    struct SkyPatch {
        Vec3f start;      ///< The bearing at which it begins.
        float turn = 1;   ///< Its share of all bearings.
        float height = 1; ///< Its share of the light from one bearing, from the horizon up.
    };

    SkyPatch patchFromGround(const Vec3f& place) const;
    bool isBlocked(const Ray& ray) const;
    Spot spotAt(const Hit& hit, const Ray& ray) const;

    /// With the sky's occlusion, and without.
    std::array<Eigen::Array3f, 2> lightOn(const Spot& spot, const SkyPatch& patch,
                                          const LightSample& sample) const;
    Shade background(const Ray& ray, const LightSample& sample) const;

    const ShadedMesh& mesh_;
    std::map<Index, Bitmap> textures_;
    StillLight light_;
    Vec3f up_, toSun_;
    float size_;
    RayCaster seen_, casters_;
    Eigen::AlignedBox3f bounds_;
    float skyReach_ = std::numeric_limits<float>::infinity();
};

} // namespace epura
