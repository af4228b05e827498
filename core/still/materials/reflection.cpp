#include "core/still/materials/reflection.hpp"

namespace epura {
namespace {

/// A smoother lobe would be too narrow for floats.
constexpr float smoothestLobe = 0.1F;

/// A clear surface that reflects this much head on reflects all at a grazing angle, as glass does.
constexpr float fullGloss = 0.04F;

/// Light that bounces between a rough metal's microfacets is not in its lobe, and is given back as matt. At
/// full roughness the lobe holds this share, 2 (1 - ln 2), over 1 + the viewer's cosine. The loss falls about
/// with the cube of the roughness.
constexpr float roughestLobe = 0.614F;

/// A faint gloss may mirror something bright, so it gets at least this share of the paths.
constexpr float leastGlossyChance = 0.15F;

constexpr float leastViewerCosine = 1e-3F;

} // namespace

bool isMirror(const Spot& spot) {
    constexpr float pureMetal = 0.99F;
    return spot.metalness > pureMetal && spot.roughness < smoothestLobe;
}

Reflection::Reflection(const Spot& spot, const Vec3f& toViewer, float leastRoughness)
    : frame_(spot.normal), faceNormal_(spot.faceNormal), matt_(spot.colour) {
    if (spot.gloss == 0 && spot.metalness == 0)
        return;
    toViewer_ = frame_.toLocal(toViewer);
    toViewer_.z() = std::max(toViewer_.z(), leastViewerCosine);
    toViewer_.normalize();
    const float roughness = std::max({spot.roughness, leastRoughness, smoothestLobe});
    width_ = roughness * roughness;
    headOn_ = (1 - spot.metalness) * spot.gloss + spot.metalness * spot.colour;
    grazing_ = std::min(1.0F, spot.metalness + spot.gloss / fullGloss);

    // Microfacets that tilt towards the viewer keep a rough surface from shining at a grazing angle.
    glossyAlbedo_ = headOn_ + (1 - roughness) * (fresnel(toViewer_.z()) - headOn_);
    const float lost = (1 - roughestLobe / (1 + toViewer_.z())) * width_ * roughness;
    matt_ = (1 - spot.metalness) * spot.colour *
                (1 - (glossyAlbedo_.mean() - spot.metalness * spot.colour.mean())) +
            spot.metalness * lost * spot.colour.square();
    glossyAlbedo_ *= 1 - lost;
    const float glossy = glossyAlbedo_.mean();
    glossyChance_ = glossy > 0 ? std::max(glossy / (glossy + matt_.mean()), leastGlossyChance) : 0;
}

Rgb Reflection::fresnel(float cosine) const {
    const float slant = 1 - std::min(cosine, 1.0F);
    return headOn_ + (grazing_ - headOn_) * (slant * slant * slant * slant * slant);
}

float Reflection::unshadowed(float cosine) const {
    return 2 * cosine / (cosine + std::sqrt(width_ * width_ + (1 - width_ * width_) * cosine * cosine));
}

Vec3f Reflection::aboveFace(const Vec3f& local) const {
    const Vec3f way = frame_.toModel(local);
    return way.dot(faceNormal_) < 0 ? reflected(way, faceNormal_) : way;
}

Reflection::Lobe Reflection::matt(const Vec3f& toLight) const {
    const float density = std::max(toLight.dot(frame_.normal), 0.0F) / pi;
    return {matt_ * density, (1 - glossyChance_) * density};
}

Reflection::Lobe Reflection::glossy(const Vec3f& toLight) const {
    if (glossyChance_ == 0 || toLight.dot(frame_.normal) <= 0)
        return {};
    const Vec3f local = frame_.toLocal(toLight);
    const Vec3f facet = (local + toViewer_).normalized();
    const float spread = facet.head<2>().squaredNorm() / width_ + width_ * facet.z() * facet.z();
    const float density = unshadowed(toViewer_.z()) / (4 * pi * spread * spread * toViewer_.z());
    return {fresnel(facet.dot(local)) * unshadowed(local.z()) * density, glossyChance_ * density};
}

Reflection::Bounce Reflection::mattBounce(const Vec2f& numbers) const {
    const Vec3f local = cosineDirection(numbers);
    return {aboveFace(local), matt_ / (1 - glossyChance_), (1 - glossyChance_) * local.z() / pi};
}

/// Samples the microfacets that the viewer sees, by Dupuy and Benyoub's spherical caps.
Reflection::Bounce Reflection::glossyBounce(const Vec2f& numbers) const {
    const Vec3f stretch(width_, width_, 1);
    const Vec3f viewer = toViewer_.cwiseProduct(stretch).normalized();
    const float height = (1 - numbers.x()) * (1 + viewer.z()) - viewer.z();
    const Vec2f aside = onDisc({std::max(1 - height * height, 0.0F), numbers.y()});
    const Vec3f facet = (Vec3f(aside.x(), aside.y(), height) + viewer).cwiseProduct(stretch).normalized();
    const Vec3f local = reflected(-toViewer_, facet);
    if (local.z() <= 0)
        return {frame_.normal, Rgb::Zero(), 0};
    return {aboveFace(local), fresnel(facet.dot(local)) * unshadowed(local.z()) / glossyChance_,
            glossy(frame_.toModel(local)).density};
}

} // namespace epura
