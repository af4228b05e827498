#pragma once

#include "core/still/optics/lens.hpp"

namespace epura {

/// The part of a lens's rear through which each point of the film sees the scene. Off the axis the rims cut
/// it to a cat's eye, which darkens the corners and shapes their blur. Rays are aimed into an ellipse that
/// just holds it, so that few are blocked.
class ExitPupil {
public:
    /// For film points up to `widest` millimetres from the axis. Throws ParameterError if no light passes.
    ExitPupil(const Lens& lens, double widest);

    /// From a point of the film, spread evenly over its ellipse.
    LensRay rayFrom(const Vec2& filmPoint, const Vec2f& numbers) const;

    /// What a ray that passes adds to its film point's irradiance, relative to others from there.
    static double weightOf(const LensRay& fromFilm);

    /// The irradiance at this distance from the axis under an even sky, over that on the axis: vignetting.
    double brightnessAt(double radius) const;

    /// The irradiance on the axis for each cd/m² of the scene, in lux.
    double axialResponse() const { return zones_.front().response; }

private:
    /// For a film point on the x axis, in the plane of the last vertex.
    struct Zone {
        double centre = 0;
        Vec2 radii = Vec2::Zero();
        double response = 0;
    };

    Zone zoneOf(const Lens& lens, double radius) const;
    Zone zoneAt(double radius) const;
    LensRay rayThrough(const Vec2& filmPoint, const Vec2& rearPoint) const;

    double rearDepth_, filmDepth_, zoneWidth_;
    std::vector<Zone> zones_;
};

} // namespace epura
