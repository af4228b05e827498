#pragma once

#include "core/still/light/sampling.hpp"
#include "core/still/still_settings.hpp"

namespace epura {

/// The sun, the moon, or a studio's key light: a disc that is infinitely far away.
struct DistantLight {
    Vec3f direction; ///< Towards it.
    float radius;    ///< In radians.
    Rgb illuminance; ///< In lux, on a face that looks straight at it.
    TangentFrame frame{direction};

    float solidAngle() const { return pi * radius * radius; }
    bool holds(const Vec3f& way) const { return (way - direction).squaredNorm() < radius * radius; }

    /// Spreads the unit square evenly over it.
    Vec3f towards(const Vec2f& numbers) const;

    /// Whether its shadows have edges that are sharp enough to need no filter.
    bool isSmall() const;
};

struct SkyRequest {
    SkyKind kind = SkyKind::Clear; ///< Not Auto.
    int upAxis = 1;
    Vec3 toSun = Vec3::UnitY(); ///< It may be below the horizon.
    bool isSunStated = false;   ///< Otherwise only a clear sky and a studio have a light there.
    bool isModelPale = false;   ///< A studio is then grey, so that the model stands out.
};

/// All the light that comes from far away, in cd/m².
class Sky {
public:
    explicit Sky(const SkyRequest& request);

    const std::optional<DistantLight>& sun() const { return sun_; }

    /// Without the sun. Below the horizon it is that of open ground, but an even sky is even all round.
    Rgb luminance(const Vec3f& way) const;

    /// What a camera sees of it. A studio shows its backdrop, and not its lights.
    Rgb backdrop(const Vec3f& way) const;

    /// Of a white matt face that lies in the open, under the sky alone.
    const Rgb& meanLuminance() const { return mean_; }

    /// The same under the sun alone.
    Rgb meanSunLuminance() const;

    const Rgb& groundColour() const { return groundColour_; }
    bool isStudio() const { return kind_ == SkyKind::Studio; }

private:
    SkyKind kind_;
    int upAxis_;
    std::optional<DistantLight> sun_;
    std::vector<Rgb> dome_;
    Rgb mean_, groundColour_, openGround_;
};

} // namespace epura
