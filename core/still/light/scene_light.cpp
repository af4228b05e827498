#include "core/still/light/scene_light.hpp"

namespace epura {
namespace {

/// A ray that falls by less meets the ground too far away for floats.
constexpr float horizonDip = 1e-6F;

/// In the model's sizes: haze begins at the first distance, and has hidden half of the ground at the second.
constexpr float hazeBegins = 3, halfHazed = 14;

/// Under this cosine light grazes a facet, whose neighbours must not shade it if the surface is smooth.
constexpr float grazingCosine = 0.25F;

/// Of so many points on lamps, a spot that the camera sees sends a shadow ray to one.
constexpr int lampCandidates = 4;

} // namespace

LevelGround::LevelGround(const Site& site, const StillScene& scene)
    : scene_(scene), site_(site), upAxis_(axisIndex(site.frame.up)),
      // A floor that lies at the ground's level wins.
      height_(static_cast<float>(site.ground - scene.origin()[upAxis_]) - 2 * scene.flushDistance(0, 1)),
      dugBounds_(boundsOf(site.dugAway)) {}

std::optional<float> LevelGround::distanceAlong(const Ray& ray, float from, float to) const {
    if (ray.direction[upAxis_] > -horizonDip)
        return std::nullopt;
    const float distance = (height_ - ray.from[upAxis_]) / ray.direction[upAxis_];
    if (distance <= from || distance >= to)
        return std::nullopt;
    if (site_.dugAway.empty())
        return distance;
    const Vec2 place =
        site_.frame.planOf(scene_.origin() + (ray.from + distance * ray.direction).cast<double>());
    const bool isDugAway = dugBounds_.contains(place) && windingAbout(site_.dugAway, place) != 0;
    return isDugAway ? std::nullopt : std::optional(distance);
}

Spot LevelGround::spotAt(const Ray& ray, float distance, const Rgb& colour) const {
    const Vec3f up = Vec3f::Unit(upAxis_);
    Vec3f place = ray.from + distance * ray.direction;
    place[upAxis_] = height_;
    return {scene_.shortOf(place, ray, distance, up), up, up, colour};
}

bool LevelGround::isBesideModel(const Vec3f& place) const {
    Vec3f level = place;
    level[upAxis_] = scene_.bounds().center()[upAxis_];
    return !scene_.bounds().contains(level);
}

float LevelGround::hazeAt(const Vec3f& place) const {
    const float beyond = std::max(place.norm() / scene_.size() - hazeBegins, 0.0F) / (halfHazed - hazeBegins);
    return beyond * beyond / (1 + beyond * beyond);
}

Rgb SceneLight::transmittance(const Ray& ray) const {
    if ((ground && ground->distanceAlong(ray, 0, HUGE_VALF)) || scene.isBlocked(ray))
        return Rgb::Zero();
    return scene.throughGlass(ray, clay);
}

Rgb SceneLight::fromSun(const Spot& spot, const Hit* hit, const Reflection& reflection,
                        const Vec2f& numbers) const {
    const std::optional<DistantLight>& sun = sky.sun();
    if (!sun || spot.normal.dot(sun->direction) < -sun->radius)
        return Rgb::Zero();
    Ray ray{spot.place, sun->towards(numbers)};
    if (hit != nullptr && spot.faceNormal.dot(ray.direction) < grazingCosine)
        ray.from += scene.bulgeAt(*hit, spot.normal);
    const Rgb arriving = transmittance(ray);
    if (arriving.isZero(0))
        return Rgb::Zero();
    // A matt bounce would hardly ever meet the sun, so all of that lobe's light is counted here.
    const Reflection::Lobe glossy = reflection.glossy(ray.direction);
    return arriving * sun->illuminance *
           (reflection.matt(ray.direction).share +
            glossy.share * powerHeuristic(1 / sun->solidAngle(), glossy.density));
}

/// Resampled importance sampling (Talbot, 2005): a candidate is kept by the light that it would give, so near
/// lamps get most of the shadow rays.
Rgb SceneLight::fromLamps(const Spot& spot, const Reflection& reflection, PathSampler& sampler,
                          int bounce) const {
    if (lamps.empty())
        return Rgb::Zero();
    const int candidates = bounce == 0 ? lampCandidates : 1;
    const Vec2f numbers = sampler.point(PathSampler::OnLamp, bounce);
    std::optional<Lamps::Sample> kept;
    Rgb keptLight = Rgb::Zero();
    float total = 0;
    for (int i = 0; i < candidates; ++i) {
        const float stratum = (static_cast<float>(i) + numbers.x()) / static_cast<float>(candidates);
        const auto sample = lamps.sample(spot.place, {std::min(stratum, almostOne), numbers.y()});
        if (!sample || !(sample->density > 0))
            continue;
        Rgb light = Rgb::Zero();
        for (const Reflection::Lobe& lobe :
             {reflection.matt(sample->direction), reflection.glossy(sample->direction)})
            light += lobe.share * sample->luminance *
                     (powerHeuristic(sample->density, lobe.density) / sample->density);
        total += light.sum();
        if (sampler.random() * total < light.sum()) {
            kept = sample;
            keptLight = light;
        }
    }
    if (!kept)
        return Rgb::Zero();
    return keptLight / keptLight.sum() * total / static_cast<float>(candidates) *
           lamps.transmittance(spot.place, *kept, clay);
}

} // namespace epura
