#include "core/still/light/sky.hpp"

#include "core/geometry/angles.hpp"
#include "core/still/light/daylight.hpp"

namespace epura {
namespace {

constexpr auto sunRadius = static_cast<float>(radians(0.53 / 2));

/// In cd/m²: an even sky, and the zenith of an overcast one.
constexpr float cloudLuminance = 5000;

/// A cloudy sky dims with the clear one once the sun is lower than this, in degrees.
constexpr double cloudsDimBelow = 12;

/// The full moon's light over the sun's. It stands opposite the sun.
constexpr float moonShare = 2.5e-6F;

/// Between these altitudes of the sun, the day's sky gives way to that of twilight.
constexpr Interval sunset{-1, 6};

const Rgb pavingColour(0.34F, 0.33F, 0.31F);

// The studio: a white tent that is brighter overhead, two soft boxes, and a key light.
constexpr float whiteFloor = 0.85F, greyFloor = 0.25F;
constexpr float tentLuminance = 120, softBoxLuminance = 1000, keyIlluminance = 1000;
constexpr auto keyRadius = static_cast<float>(radians(9));

/// A hemisphere of light, with z up, as a square table in stereographic projection.
using Dome = std::vector<Rgb>;
constexpr int domeSide = 129;

template <class Luminance>
Dome domeOf(const Luminance& luminance) {
    Dome dome;
    for (int i = 0; i < domeSide * domeSide; ++i) {
        Vec2 place =
            Eigen::Vector2i(i % domeSide, i / domeSide).cast<double>() * 2 / (domeSide - 1) - Vec2::Ones();
        place /= std::max(place.norm(), 1.0);
        const double squared = place.squaredNorm();
        dome.push_back(
            luminance(Vec3(2 * place.x(), 2 * place.y(), std::max(1 - squared, 0.0)) / (1 + squared)));
    }
    return dome;
}

Rgb lookUp(const Dome& dome, const Vec3f& way) {
    const Eigen::Array2f place = (way.head<2>().array() / (1 + way.z()) + 1) * ((domeSide - 1) / 2.0F);
    const Eigen::Array2i cell = place.cast<int>().max(0).min(domeSide - 2);
    const Eigen::Array2f within = place - cell.cast<float>();
    const Rgb* low = dome.data() + std::ptrdiff_t{cell.y()} * domeSide + cell.x();
    const Rgb* high = low + domeSide;
    return (1 - within.y()) * (low[0] + within.x() * (low[1] - low[0])) +
           within.y() * (high[0] + within.x() * (high[1] - high[0]));
}

/// Weighted by the cosine: the illuminance of level ground, over π.
Rgb meanOf(const Dome& dome) {
    constexpr int steps = 64;
    Eigen::Array3d sum = Eigen::Array3d::Zero();
    for (int i = 0; i < steps * steps; ++i) {
        const Eigen::Array2f numbers = (Eigen::Array2i(i % steps, i / steps).cast<float>() + 0.5F) / steps;
        sum += lookUp(dome, cosineDirection(numbers)).cast<double>();
    }
    return (sum / (steps * steps)).cast<float>();
}

double illuminanceOf(const Dome& dome) {
    return pi * luminanceOf(meanOf(dome));
}

void addScaled(Dome& dome, const Dome& more, double scale) {
    for (std::size_t i = 0; i < dome.size(); ++i)
        dome[i] += static_cast<float>(scale) * more[i];
}

double altitudeOf(const Vec3& way) {
    return degrees(std::asin(std::clamp(way.z(), -1.0, 1.0)));
}

Dome blackDome() {
    return domeOf([](const Vec3&) { return Rgb::Zero(); });
}

/// As lit by the sun alone, by day or after it has set.
Dome sunlitDome(const Vec3& toSun) {
    const double altitude = altitudeOf(toSun);
    const double dayShare = std::clamp((altitude - sunset.from) / (sunset.to - sunset.from), 0.0, 1.0);
    Dome dome = blackDome();
    if (dayShare > 0) {
        const Dome day = domeOf([sky = PreethamSky(toSun)](const Vec3& way) { return sky.luminance(way); });
        addScaled(dome, day, dayShare * std::min(1.0, duskIlluminance(altitude) / illuminanceOf(day)));
    }
    if (dayShare < 1) {
        const Dome dusk = domeOf([&](const Vec3& way) { return twilightSky(way, toSun); });
        addScaled(dome, dusk, (1 - dayShare) * duskIlluminance(altitude) / illuminanceOf(dusk));
    }
    return dome;
}

Dome clearDome(const Vec3& toSun) {
    Dome dome = sunlitDome(toSun);
    if (toSun.z() <= 0)
        addScaled(dome, sunlitDome(-toSun), moonShare);
    return dome;
}

Dome studioDome(const Vec3& toKey) {
    const auto softBox = [&](const Vec3& way, double turn, double altitude) {
        constexpr Interval edgeCosines{0.88, 0.94};
        const Vec2 level =
            Eigen::Rotation2Dd(radians(turn)) * toKey.head<2>().normalized() * cosDegrees(altitude);
        const double cosine = way.dot(Vec3(level.x(), level.y(), sinDegrees(altitude)));
        return std::clamp((cosine - edgeCosines.from) / (edgeCosines.to - edgeCosines.from), 0.0, 1.0);
    };
    return domeOf([&](const Vec3& way) {
        const double boxes = 0.4 * softBox(way, 110, 25) + softBox(way, 190, 58);
        return Rgb::Constant(static_cast<float>(tentLuminance * (0.25 + way.z()) + softBoxLuminance * boxes));
    });
}

Dome domeFor(const SkyRequest& request, const Vec3& toSun) {
    const double dimming =
        request.isSunStated ? duskIlluminance(altitudeOf(toSun)) / duskIlluminance(cloudsDimBelow) : 1;
    const float cloud = cloudLuminance * static_cast<float>(std::min(dimming, 1.0));
    switch (request.kind) {
    case SkyKind::Clear:
        return clearDome(toSun);
    case SkyKind::Overcast: // The CIE's standard overcast sky.
        return domeOf(
            [&](const Vec3& way) { return Rgb::Constant(cloud * static_cast<float>(1 + 2 * way.z()) / 3); });
    case SkyKind::Even:
        return domeOf([&](const Vec3&) { return Rgb::Constant(cloud); });
    case SkyKind::Studio:
        return studioDome(toSun);
    case SkyKind::None:
    case SkyKind::Auto:
        break;
    }
    return blackDome();
}

std::optional<DistantLight> distantLightFor(const SkyRequest& request, double altitude) {
    const Vec3f way = request.toSun.cast<float>();
    if (request.kind == SkyKind::Studio)
        return DistantLight{way, keyRadius, Rgb::Constant(keyIlluminance)};
    if (request.kind != SkyKind::Clear && !request.isSunStated)
        return std::nullopt;
    if (altitude > 0)
        return DistantLight{way, sunRadius, sunIlluminance(altitude)};
    if (request.kind == SkyKind::Clear && altitude < 0)
        return DistantLight{-way, sunRadius, moonShare * sunIlluminance(-altitude)};
    return std::nullopt;
}

template <class Vector>
Vector withZUp(const Vector& way, int upAxis) {
    return {way[(upAxis + 1) % 3], way[(upAxis + 2) % 3], way[upAxis]};
}

} // namespace

Vec3f DistantLight::towards(const Vec2f& numbers) const {
    const Vec2f aside = radius * onDisc(numbers);
    return frame.toModel({aside.x(), aside.y(), std::sqrt(1 - aside.squaredNorm())});
}

bool DistantLight::isSmall() const {
    return radius <= sunRadius;
}

Sky::Sky(const SkyRequest& request)
    : kind_(request.kind), upAxis_(request.upAxis),
      sun_(distantLightFor(request, altitudeOf(withZUp(request.toSun, upAxis_)))),
      dome_(domeFor(request, withZUp(request.toSun, upAxis_))), mean_(meanOf(dome_)),
      groundColour_(isStudio() ? Rgb::Constant(request.isModelPale ? greyFloor : whiteFloor) : pavingColour),
      openGround_(groundColour_ * (mean_ + meanSunLuminance())) {}

Rgb Sky::meanSunLuminance() const {
    return sun_ ? Rgb(sun_->illuminance * std::max(sun_->direction[upAxis_], 0.0F) / pi) : Rgb::Zero();
}

Rgb Sky::luminance(const Vec3f& way) const {
    if (way[upAxis_] >= 0)
        return lookUp(dome_, withZUp(way, upAxis_));
    return kind_ == SkyKind::Even ? mean_ : openGround_;
}

Rgb Sky::backdrop(const Vec3f& way) const {
    return isStudio() ? openGround_ : luminance(way);
}

} // namespace epura
