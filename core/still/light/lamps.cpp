#include "core/still/light/lamps.hpp"

namespace epura {

Lamps::Lamps(const StillScene& scene, float strength) : scene_(scene), strength_(strength) {
    double power = 0;
    for (const Index triangle : scene.lamps()) {
        const auto [a, b, c] = scene.cornersOf(triangle);
        powerUpTo_.push_back(power += (b - a).cross(c - a).norm() / 2.0 * brightnessOf(triangle));
    }
    if (power * strength == 0)
        powerUpTo_.clear();
}

float Lamps::brightnessOf(Index triangle) const {
    return scene_.materialOf(triangle).finish().emission.mean();
}

float Lamps::densityOf(const Hit& hit, float cosine) const {
    return static_cast<float>(brightnessOf(hit.triangle) / powerUpTo_.back()) * hit.distance * hit.distance /
           cosine;
}

std::optional<Lamps::Sample> Lamps::sample(const Vec3f& from, const Vec2f& numbers) const {
    // The first number chooses the triangle, and what is left of it serves again within that.
    const double power = numbers.x() * powerUpTo_.back();
    const auto chosen = std::upper_bound(powerUpTo_.begin(), powerUpTo_.end() - 1, power);
    const double before = chosen == powerUpTo_.begin() ? 0 : *(chosen - 1);
    const auto fromCorner = static_cast<float>(std::sqrt((power - before) / (*chosen - before)));
    Hit hit{scene_.lamps()[static_cast<std::size_t>(chosen - powerUpTo_.begin())], 0,
            fromCorner * numbers.y(), fromCorner * (1 - numbers.y())};

    const auto [a, b, c] = scene_.cornersOf(hit.triangle);
    const Vec3f way = a + hit.u * (b - a) + hit.v * (c - a) - from;
    hit.distance = way.norm();
    const Vec3f direction = way / hit.distance;
    const float cosine = std::abs((b - a).cross(c - a).normalized().dot(direction));
    if (!(cosine > 0))
        return std::nullopt;
    return Sample{hit.triangle, direction, hit.distance, strength_ * scene_.emissionAt(hit),
                  densityOf(hit, cosine)};
}

Rgb Lamps::transmittance(const Vec3f& from, const Sample& sample, bool clay) const {
    const std::optional<Hit> hit = scene_.firstOpaque({from, sample.direction});
    if (!hit || hit->triangle != sample.triangle)
        return Rgb::Zero();
    return scene_.throughGlass({from, sample.direction, 0, hit->distance}, clay);
}

} // namespace epura
