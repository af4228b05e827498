#include "core/still/still_scene.hpp"

#include "core/base/srgb.hpp"
#include "core/geometry/angles.hpp"

namespace epura {
namespace {

using Rgb = Eigen::Array3f;

/// Of the model's size: keeps a ray that starts on the model inside its box, in floats.
constexpr float boundsMargin = 1e-4F;

/// Of the model's size: from this near, it may hide any part of the sky.
constexpr float besideModel = 1e-3F;

/// Of the model's size: a shadow ray starts this far off its face, or it would hit that face ("shadow acne").
constexpr float shadowBias = 2e-5F;

/// A ray that falls by less meets the ground too far away for floats.
constexpr float horizonDip = 1e-5F;

/// One step of 255: less light through glass changes no pixel.
constexpr float leastTransmitted = 0.004F;

/// Of the distance: a ray goes on this far behind a pane of glass, so as not to meet it again.
constexpr float layerStep = 1e-5F;

// What each gives a white face that looks straight at it. tests/bench/blender_still.py repeats these.
const Rgb sunLight(0.78F, 0.72F, 0.62F);
const Rgb skyLight(0.36F, 0.40F, 0.47F);
const Rgb groundLight(0.30F, 0.29F, 0.28F);
const Rgb ambientLight(0.11F, 0.11F, 0.115F); ///< Stands for all that bounces.
constexpr float sunRadius = static_cast<float>(radians(1));

const Rgb groundColour(0.86F, 0.86F, 0.85F);
const Rgb zenithColour(0.42F, 0.6F, 0.88F);
const Rgb horizonColour(0.9F, 0.93F, 0.96F);
constexpr float clayColour = 0.8F;
constexpr int mostLayers = 12;

float linear(std::uint8_t byte) {
    static const auto table = [] {
        std::array<float, 256> values{};
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] = linearFromSrgb(static_cast<float>(i) / 255);
        return values;
    }();
    return table[byte];
}

Radiance colourOf(const std::uint8_t* rgba) {
    return {linear(rgba[0]), linear(rgba[1]), linear(rgba[2]), static_cast<float>(rgba[3]) / 255};
}

/// Bilinear filtering, with the picture repeated.
Radiance texel(const Bitmap& bitmap, const Vec2f& uv) {
    const Eigen::Array2f place =
        (uv.array() - uv.array().floor()) * Eigen::Array2i(bitmap.width, bitmap.height).cast<float>() + 0.5F;
    Radiance sum = Radiance::Zero();
    for (int corner = 0; corner < 4 && place.allFinite(); ++corner) {
        const Eigen::Array2i cell = place.cast<int>() - Eigen::Array2i(corner % 2, corner / 2);
        const std::ptrdiff_t number =
            std::ptrdiff_t{(cell.y() + bitmap.height) % bitmap.height} * bitmap.width +
            (cell.x() + bitmap.width) % bitmap.width;
        sum += (1 - (place - 1 - cell.cast<float>()).abs()).prod() * colourOf(bitmap.pixels + 4 * number);
    }
    return sum;
}

enum class Glass { Included, LeftOut };

RayCaster casterOf(const ShadedMesh& mesh, Glass glass) {
    std::vector<Vec3f> points;
    points.reserve(mesh.vertices.size());
    for (const ShadedVertex& vertex : mesh.vertices)
        points.push_back(vertex.position);
    if (glass == Glass::Included)
        return {points, mesh.triangles};
    std::vector<Triangle> opaque = mesh.triangles;
    std::erase_if(opaque, [&](const Triangle& corners) {
        return static_cast<float>(mesh.vertices[corners[0]].colour[3]) < 255 * clearestCaster - 1;
    });
    return {points, opaque};
}

/// Spread evenly over the unit disc.
Vec2f onDisc(const Vec2f& numbers) {
    static const auto circle = [] {
        std::array<Vec2f, 1024> points;
        for (std::size_t i = 0; i < points.size(); ++i) {
            const double angle = 360 * (static_cast<double>(i) + 0.5) / static_cast<double>(points.size());
            points[i] = Vec2(cosDegrees(angle), sinDegrees(angle)).cast<float>();
        }
        return points;
    }();
    return std::sqrt(numbers.x()) *
           circle[static_cast<std::size_t>(numbers.y() * static_cast<float>(circle.size()))];
}

Radiance covering(const Rgb& colour, float coverage) {
    return {coverage * colour[0], coverage * colour[1], coverage * colour[2], coverage};
}

} // namespace

StillScene::StillScene(const ShadedMesh& mesh, std::map<Index, Bitmap> textures, const StillLight& light,
                       double size, const std::optional<Vec3>& eye)
    : mesh_(mesh), textures_(std::move(textures)), light_(light), up_(Vec3f::Unit(light.upAxis)),
      toSun_(light.toSun.value_or(Vec3::Zero()).cast<float>()), size_(static_cast<float>(size)),
      seen_(casterOf(mesh, Glass::Included)),
      casters_(!mesh.batches.empty() && mesh.batches.back().seeThrough ? casterOf(mesh, Glass::LeftOut)
                                                                       : seen_) {
    for (const ShadedVertex& vertex : mesh.vertices)
        bounds_.extend(vertex.position);
    bounds_ = {bounds_.min().array() - boundsMargin * size_, bounds_.max().array() + boundsMargin * size_};
    if (const auto ceiling = eye ? seen_.first({eye->cast<float>(), up_}) : std::nullopt)
        skyReach_ = std::max(1.2F * ceiling->distance, 0.02F * size_);
}

StillScene::SkyPatch StillScene::patchFromGround(const Vec3f& place) const {
    const float distance = bounds_.exteriorDistance(place);
    if (distance < besideModel * size_)
        return {up_.unitOrthogonal()};
    Vec3f first = Vec3f::Zero();
    Vec3f last = first;
    for (int corner = 0; corner < 8; ++corner) {
        if ((corner >> light_.upAxis & 1) != 0)
            continue;
        Vec3f way = bounds_.corner(static_cast<Eigen::AlignedBox3f::CornerType>(corner)) - place;
        way[light_.upAxis] = 0;
        first = first.cross(way).dot(up_) <= 0 ? way : first;
        last = last.cross(way).dot(up_) >= 0 ? way : last;
    }
    const float top = bounds_.sizes()[light_.upAxis];
    return {first.normalized(),
            std::atan2(first.cross(last).norm(), first.dot(last)) / (2 * std::numbers::pi_v<float>),
            top * top / (top * top + distance * distance)};
}

/// Most of the sun's rays to the ground miss the model's box, which the slab test finds sooner than Embree.
bool StillScene::isBlocked(const Ray& ray) const {
    const Eigen::Array3f low = (bounds_.min() - ray.from).array() / ray.direction.array();
    const Eigen::Array3f high = (bounds_.max() - ray.from).array() / ray.direction.array();
    return !(std::max(low.min(high).maxCoeff(), 0.0F) > low.max(high).minCoeff()) && casters_.isBlocked(ray);
}

StillScene::Spot StillScene::spotAt(const Hit& hit, const Ray& ray) const {
    const auto [first, second, third] = mesh_.triangles[hit.triangle];
    const ShadedVertex& a = mesh_.vertices[first];
    const ShadedVertex& b = mesh_.vertices[second];
    const ShadedVertex& c = mesh_.vertices[third];
    const float w = 1 - hit.u - hit.v;
    Spot spot{w * a.position + hit.u * b.position + hit.v * c.position,
              (w * a.normal + hit.u * b.normal + hit.v * c.normal).normalized(),
              (b.position - a.position).cross(c.position - a.position).normalized(),
              w * colourOf(a.colour.data()) + hit.u * colourOf(b.colour.data()) +
                  hit.v * colourOf(c.colour.data())};
    if (spot.faceNormal.dot(ray.direction) > 0) {
        spot.faceNormal = -spot.faceNormal;
        spot.normal = -spot.normal;
    }
    const Batch& batch =
        *std::partition_point(mesh_.batches.begin(), mesh_.batches.end(), [&](const Batch& one) {
            return one.firstTriangle + one.triangleCount <= hit.triangle;
        });
    if (light_.clay) {
        if (batch.seeThrough || spot.colour.head<3>().maxCoeff() > 0.02F) // Poché stays black.
            spot.colour.head<3>().setConstant(clayColour);
    } else if (const auto texture = textures_.find(batch.texturedMaterial); texture != textures_.end()) {
        Radiance picture = texel(texture->second,
                                 w * mesh_.uvs[first] + hit.u * mesh_.uvs[second] + hit.v * mesh_.uvs[third]);
        if (batch.textureMultiplies)
            picture.head<3>().array() *= spot.colour.head<3>().array();
        spot.colour.head<3>() += picture[3] * (picture - spot.colour).head<3>();
    }
    spot.colour[3] = batch.seeThrough ? std::max(spot.colour[3], 0.12F) : 1;
    return spot;
}

std::array<Rgb, 2> StillScene::lightOn(const Spot& spot, const SkyPatch& patch,
                                       const LightSample& sample) const {
    const Vec3f from = spot.place + shadowBias * size_ * spot.faceNormal;
    Rgb direct = ambientLight;
    if (const float facing = spot.normal.dot(toSun_); facing > 0) {
        const Vec2f aside = sunRadius * onDisc(sample.sun);
        const Vec3f across = toSun_.unitOrthogonal();
        // A smooth surface bulges over its facets, which must not shade it where the light grazes.
        const float bulge = 0.05F * size_ * spot.normal.cross(spot.faceNormal).squaredNorm();
        if (!isBlocked(
                {from + bulge * spot.normal, toSun_ + aside.x() * across + aside.y() * toSun_.cross(across)}))
            direct += facing * sunLight;
    }
    const Vec3f onwards = spot.normal.cross(patch.start);
    const float skyShare = (1 + spot.normal.dot(up_)) / 2;
    const Rgb open = skyShare * skyLight + (1 - skyShare) * groundLight;
    float blocked = 0; // Ambient occlusion, with rays weighted by the cosine (Malley's method).
    for (const Vec2f& numbers : sample.sky) {
        const float rise = patch.height * numbers.x();
        const Vec2f aside = onDisc({1 - rise, patch.turn * numbers.y()});
        Vec3f way = aside.x() * patch.start + aside.y() * onwards + std::sqrt(rise) * spot.normal;
        way -= 2 * std::min(way.dot(spot.faceNormal), 0.0F) * spot.faceNormal;
        blocked += casters_.isBlocked({from, way, 0, skyReach_}) ? 1.0F : 0.0F;
    }
    const float free = 1 - patch.turn * patch.height * blocked / static_cast<float>(sample.sky.size());
    const float boost = std::isfinite(skyReach_) ? 1.6F : 1; // The eye adapts indoors.
    return {direct + boost * open * free, direct + boost * open};
}

/// The ground shows only as the shade that falls on it, so it has no edge, and can be transparent.
Shade StillScene::background(const Ray& ray, const LightSample& sample) const {
    const float rise = ray.direction.dot(up_);
    if (!light_.ground || rise > -horizonDip) {
        const Rgb sky =
            light_.ground && rise > 0
                ? Rgb(horizonColour + std::min(1.0F, 1.3F * rise) * (zenithColour - horizonColour))
                : horizonColour;
        const Radiance radiance = covering(light_.ground ? sky : Rgb::Ones(), light_.transparent ? 0 : 1);
        return {radiance, radiance};
    }
    const Vec3f place =
        ray.from + (static_cast<float>(*light_.ground) - ray.from.dot(up_)) / rise * ray.direction;
    const Rgb full = ambientLight + (std::isfinite(skyReach_) ? 1.6F : 1) * skyLight +
                     std::max(toSun_.dot(up_), 0.0F) * sunLight;
    const auto [light, direct] = place.norm() < 30 * size_ ? lightOn({place, up_, up_, Radiance::Ones()},
                                                                     patchFromGround(place), sample)
                                                           : std::array{full, full};
    const auto seen = [&](const Rgb& falling) {
        return light_.transparent ? covering(Rgb::Zero(), 0.6F * std::max(0.0F, 1 - (falling / full).mean()))
                                  : covering(groundColour * falling / full, 1);
    };
    return {seen(light), seen(direct)};
}

Shade StillScene::shade(Ray ray, const LightSample& sample) const {
    Shade sum;
    float left = 1;
    for (int layer = 0; layer < mostLayers && left > leastTransmitted; ++layer) {
        const std::optional<Hit> hit = seen_.first(ray);
        if (!hit) {
            const Shade behind = background(ray, sample);
            return {sum.radiance + left * behind.radiance, sum.direct + left * behind.direct};
        }
        const Spot spot = spotAt(*hit, ray);
        const auto [light, direct] = lightOn(spot, {spot.normal.unitOrthogonal()}, sample);
        sum.radiance += covering(spot.colour.head<3>() * light, left * spot.colour[3]);
        sum.direct += covering(spot.colour.head<3>() * direct, left * spot.colour[3]);
        left *= 1 - spot.colour[3];
        ray.start = hit->distance + layerStep * std::max(size_, hit->distance);
    }
    return sum;
}

} // namespace epura
