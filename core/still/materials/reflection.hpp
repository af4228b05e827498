#pragma once

#include "core/still/light/sampling.hpp"
#include "core/still/materials/spot.hpp"

namespace epura {

/// How an opaque spot reflects light towards one viewer: its BRDF. That is a matt lobe, by Lambert's law, and
/// a glossy one of GGX microfacets with Smith's shadowing and Schlick's approximation of Fresnel's term.
class Reflection {
public:
    /// What one lobe makes of the light from one direction.
    struct Lobe {
        Rgb share = Rgb::Zero(); ///< The BRDF times the cosine.
        float density = 0;       ///< With which a path takes this lobe and this direction, per steradian.
    };

    struct Bounce {
        Vec3f direction;
        Rgb weight; ///< The lobe's share over its density.
        float density;
    };

    /// A spot that is smoother than `leastRoughness` is taken to be that rough.
    Reflection(const Spot& spot, const Vec3f& toViewer, float leastRoughness);

    /// The share of all light that it reflects, roughly.
    Rgb albedo() const { return matt_ + glossyAlbedo_; }

    /// With which a path is to take the glossy lobe.
    float glossyChance() const { return glossyChance_; }

    Lobe matt(const Vec3f& toLight) const;
    Lobe glossy(const Vec3f& toLight) const;

    Bounce mattBounce(const Vec2f& numbers) const;
    Bounce glossyBounce(const Vec2f& numbers) const;

private:
    Rgb fresnel(float cosine) const;
    float unshadowed(float cosine) const;

    /// A smooth normal may send a ray into the facet. It is then mirrored out again, so no light is lost.
    Vec3f aboveFace(const Vec3f& local) const;

    TangentFrame frame_;
    Vec3f faceNormal_;
    Vec3f toViewer_ = Vec3f::UnitZ(); ///< In the frame.
    Rgb matt_, headOn_ = Rgb::Zero(), glossyAlbedo_ = Rgb::Zero();
    float grazing_ = 0, width_ = 1, glossyChance_ = 0;
};

/// Whether it is so smooth a metal that it is traced as a perfect mirror.
bool isMirror(const Spot& spot);

} // namespace epura
