#pragma once

#include "core/still/still_scene.hpp"

namespace epura {

/// Chooses points on the triangles that emit light, each triangle by its power.
class Lamps {
public:
    /// A point of a lamp, as it is seen from somewhere.
    struct Sample {
        Index triangle;
        Vec3f direction;
        float distance;
        Rgb luminance;
        float density; ///< Per steradian.
    };

    /// `strength` multiplies what they emit.
    Lamps(const StillScene& scene, float strength);

    bool empty() const { return powerUpTo_.empty(); }
    float strength() const { return strength_; }

    /// None if the point is seen edge-on.
    std::optional<Sample> sample(const Vec3f& from, const Vec2f& numbers) const;

    /// With which `sample` would choose the point that a ray has met.
    float densityOf(const Hit& hit, float cosine) const;

    /// The share of a sample's light that arrives. It is none if another face lies flush with the lamp and
    /// wins, so that a lamp which is modelled twice shines once.
    Rgb transmittance(const Vec3f& from, const Sample& sample, bool clay) const;

private:
    float brightnessOf(Index triangle) const;

    const StillScene& scene_;
    float strength_;
    std::vector<double> powerUpTo_; ///< Of the scene's lamps, summed up to and with each.
};

} // namespace epura
