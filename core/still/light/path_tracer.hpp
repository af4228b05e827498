#pragma once

#include "core/still/light/light_guide.hpp"
#include "core/still/light/scene_light.hpp"

namespace epura {

/// What one path from the camera has found. Its light is in two parts, so that only the noisy one is
/// filtered.
struct PathResult {
    Rgba sharp = Rgba::Zero(); ///< The sky and lamps that it sees, and the sunlight on the first matt spot.
    Rgba soft = Rgba::Zero();  ///< All the rest.

    /// Of the first spot that is neither glass nor a mirror. All are zero if it sees the sky.
    Rgb albedo = Rgb::Zero();
    Vec3f normal = Vec3f::Zero(), place = Vec3f::Zero();

    bool seesModel = false;
    Rgb emitted = Rgb::Zero(); ///< The part of `sharp` that comes straight from a lamp or the sun's disc.
    float freePath = 0;        ///< In a survey: from that spot to the next one of the model, or 0.
};

/// Follows paths from the camera until they leave the scene or Russian roulette ends them (Kajiya, 1986).
/// Threads may share one.
class PathTracer {
public:
    /// With `isCutOut`, the sky is clear and the ground shows only as the shade that falls on it.
    PathTracer(const SceneLight& light, const LightGuide& guide, int bounces, bool isCutOut)
        : light_(light), guide_(guide), bounces_(bounces), isCutOut_(isCutOut) {}

    /// A survey passes `lessons`, to which it adds what the guide can learn from this path.
    PathResult trace(const Ray& ray, PathSampler& sampler,
                     std::vector<LightGuide::Lesson>* lessons = nullptr) const;

private:
    class Walk;

    const SceneLight& light_;
    const LightGuide& guide_;
    int bounces_;
    bool isCutOut_;
};

} // namespace epura
