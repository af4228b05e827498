#pragma once

#include "core/still/light/sobol_sequence.hpp"
#include "core/still/rgb.hpp"

namespace epura {

/// The largest float under 1.
inline constexpr float almostOne = 1 - std::numeric_limits<float>::epsilon() / 2;

/// The random numbers of one path. They depend only on its pixel's seed and on its number there, so a picture
/// is the same on any number of threads.
class PathSampler {
public:
    enum Choice : std::uint32_t { InPixel, InLens, OnSun, OnLamp, Lobe, Direction, ChoiceCount };

    PathSampler(std::uint32_t seed, std::uint32_t number)
        : seed_(seed), number_(number), state_(hashed(seed ^ hashed(number))) {}

    /// A point of the unit square. Early in a path, the points of a pixel's paths are spread evenly.
    Vec2f point(Choice choice, int bounce = 0) {
        constexpr int stratifiedBounces = 2;
        if (bounce < stratifiedBounces)
            return SobolSequence(seed_ + ChoiceCount * static_cast<std::uint32_t>(bounce) + choice)[number_];
        const float first = random();
        return {first, random()};
    }

    /// From 0 to under 1: a hashed Weyl sequence.
    float random() {
        constexpr std::uint32_t goldenStep = 0x9E3779B9U;
        constexpr unsigned floatBits = 24;
        return static_cast<float>(hashed(state_ += goldenStep) >> (32 - floatBits)) / (1U << floatBits);
    }

private:
    std::uint32_t seed_, number_, state_;
};

/// Spreads the unit square evenly over the unit disc: x gives the radius, and y the angle.
inline Vec2f onDisc(const Vec2f& numbers) {
    const float angle = 2 * pi * numbers.y();
    return std::sqrt(numbers.x()) * Vec2f(std::cos(angle), std::sin(angle));
}

/// Orthonormal axes about a normal. Like normals get like axes, which LightGuide relies on.
struct TangentFrame {
    explicit TangentFrame(const Vec3f& unitNormal) : normal(unitNormal) {
        // No model has faces square to this direction by design.
        first = normal.cross(Vec3f(0.5381F, 0.7213F, 0.4359F));
        first = first.isZero() ? normal.unitOrthogonal() : first.normalized();
        second = normal.cross(first);
    }

    Vec3f toModel(const Vec3f& local) const {
        return local.x() * first + local.y() * second + local.z() * normal;
    }
    Vec3f toLocal(const Vec3f& way) const { return {way.dot(first), way.dot(second), way.dot(normal)}; }

    Vec3f first, second, normal;
};

/// About z, with a density of the cosine over π (Malley's method).
inline Vec3f cosineDirection(const Vec2f& numbers) {
    const Vec2f aside = onDisc(numbers);
    return {aside.x(), aside.y(), std::sqrt(1 - numbers.x())};
}

/// Veach's power heuristic: the share of a light that falls to one of two ways of finding it.
inline float powerHeuristic(float density, float otherDensity) {
    const float ratio = otherDensity / density;
    return 1 / (1 + ratio * ratio);
}

inline Vec3f reflected(const Vec3f& way, const Vec3f& normal) {
    return way - 2 * way.dot(normal) * normal;
}

} // namespace epura
