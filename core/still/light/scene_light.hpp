#pragma once

#include "core/still/light/lamps.hpp"
#include "core/still/light/site.hpp"
#include "core/still/light/sky.hpp"
#include "core/still/materials/reflection.hpp"

namespace epura {

/// The endless level ground under a model, in a scene's coordinates.
class LevelGround {
public:
    LevelGround(const Site& site, const StillScene& scene);

    /// How far along a falling ray it lies, if that is between two distances.
    std::optional<float> distanceAlong(const Ray& ray, float from, float to) const;

    Spot spotAt(const Ray& ray, float distance, const Rgb& colour) const;

    /// Whether the model does not stand over this point.
    bool isBesideModel(const Vec3f& place) const;

    /// The share of a far point that haze hides, so that the ground fades into the sky's horizon.
    float hazeAt(const Vec3f& place) const;

    int upAxis() const { return upAxis_; }

private:
    const StillScene& scene_;
    const Site& site_;
    int upAxis_;
    float height_;
    Box2 dugBounds_;
};

/// All that lights a scene in one picture, and the light that a spot gets straight from a source. That is
/// found by shadow rays ("next-event estimation"), and shared with the paths that meet the source by chance
/// through multiple importance sampling.
struct SceneLight {
    const StillScene& scene;
    Sky sky;
    std::optional<LevelGround> ground;
    Lamps lamps;
    bool clay = false;

    /// The share of the light from far away that arrives along a ray.
    Rgb transmittance(const Ray& ray) const;

    /// What a spot reflects of the sun's light. `hit` is null on the ground.
    Rgb fromSun(const Spot& spot, const Hit* hit, const Reflection& reflection, const Vec2f& numbers) const;

    Rgb fromLamps(const Spot& spot, const Reflection& reflection, PathSampler& sampler, int bounce) const;
};

} // namespace epura
