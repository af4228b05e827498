#include "core/still/light/path_tracer.hpp"

#include "core/still/materials/fresnel.hpp"

namespace epura {
namespace {

/// After a bounce nothing is smoother than this ("path regularisation"). The caustics of polished faces would
/// otherwise come as rare, very bright dots.
constexpr float roughnessAfterBounce = 0.5F;

/// Russian roulette spares a path that still carries this share of its light. In a room, a higher one costs
/// more in rare, bright paths than it saves in time.
constexpr float safeFromRoulette = 0.15F;

/// The guide steers so many bounces, and learns from as many.
constexpr int guidedBounces = 8;

/// After so many, which of two flush fronts a path meets no longer shows, and is not worth a second ray.
constexpr int exactBounces = 2;

/// A path may be turned so often by glass and mirrors. One that is trapped in them ends there.
constexpr int mostTurns = 24;

/// The camera sees so many different reflections in glass, one behind the other.
constexpr int mostReflections = 4;

/// Reflections whose directions differ by less, in radians, are one.
constexpr float parallelTolerance = 1e-3F;

/// Stands for the weight of a colour that is all gone, where that is divided by.
constexpr float leastWeight = 1e-10F;

/// A cut-out shadow is laid over a picture in sRGB, where this much black gives about its true darkness.
constexpr float shadowOpacity = 0.6F;

/// How the last spot has sent a path on, which says what a source that it meets still has to add.
enum class Sent {
    Unscattered, ///< From the camera, maybe by way of glass and mirrors: all.
    Matt,        ///< Its share of a lamp.
    Glossy,      ///< Its share of a lamp or the sun.
    ByGlass      ///< Scattered, and then mirrored in glass: nothing, as that would be a caustic.
};

struct PathState {
    Ray ray;
    Rgb weight = Rgb::Ones();
    Sent sent = Sent::Unscattered;
    float density = 0; ///< Of the last bounce.
    int scatterings = 0, turns = 0, reflections = 0;
    bool isMain = true; ///< Otherwise it is a reflection in glass, which has split off the camera's path.

    bool isFromCamera() const { return scatterings == 0 && turns == 0; }
};

} // namespace

/// The state of one call of `trace`.
class PathTracer::Walk {
public:
    Walk(const PathTracer& tracer, PathSampler& sampler, bool isSurvey)
        : tracer_(tracer), light_(tracer.light_), sampler_(sampler), isSurvey_(isSurvey) {}

    void follow(PathState path) {
        while (path.turns <= mostTurns && step(path)) {
        }
    }

    PathResult result() {
        result_.sharp = withAlpha(sharp_, 1);
        result_.soft = withAlpha(soft_, 0);
        if (!cutOut_)
            return result_;
        // Nothing behind the cut counts, but for the light that the model takes from the ground.
        result_.sharp = withAlpha(cutOut_->sharp, 1 - cutOut_->share);
        result_.soft = withAlpha(cutOut_->soft, 0);
        if (!cutOut_->isGround)
            return result_;
        const Rgb ground = cutOut_->weight * light_.sky.groundColour();
        const Rgb sun = ground * light_.sky.meanSunLuminance();
        const Rgb all = ground * light_.sky.meanLuminance() + sun;
        const Rgb sharp = light_.sky.sun() && light_.sky.sun()->isSmall() ? sun : Rgb::Zero();
        const float scale = all.sum() > 0 ? shadowOpacity * cutOut_->share / all.sum() : 0;
        result_.sharp[3] += scale * (sharp - (sharp_ - cutOut_->sharp)).sum();
        result_.soft[3] += scale * (all - sharp - (soft_ - cutOut_->soft)).sum();
        return result_;
    }

    void teach(std::vector<LightGuide::Lesson>& lessons) const {
        for (const GuidedBounce& bounce : std::span(guided_).first(guidedCount_))
            if (const float found = (soft_.sum() - bounce.lightBefore) / bounce.weight;
                found > 0 && std::isfinite(found))
                lessons.push_back({bounce.cell, bounce.bin, found});
    }

private:
    struct GuidedBounce {
        LightGuide::Key cell;
        Index bin;
        float lightBefore;
        float weight; ///< Of the path after it, times the guide's density.
    };

    struct SplitOff {
        PathState path;
        Rgb weightBefore; ///< Of the camera's path at the first face.
    };

    /// Where the camera's path has reached the background of a cut-out picture.
    struct CutOut {
        Rgb sharp, soft, weight;
        float share;
        bool isGround;
    };

    void add(const PathState& path, const Rgb& light) {
        (path.scatterings == 0 ? sharp_ : soft_) += path.weight * light;
    }

    /// Takes the path to the next thing that it meets. Returns whether it goes on from there.
    bool step(PathState& path) {
        const bool isSpent = path.scatterings > tracer_.bounces_;
        if (isSpent && light_.lamps.empty() && !isSurvey_) { // Only the sky can still add to it.
            path.weight *= light_.transmittance(path.ray);
            leave(path);
            return false;
        }
        const auto [hit, hasGlassBefore] = light_.scene.meet(path.ray, path.scatterings < exactBounces);
        const std::optional<float> ground = groundBefore(path, hit ? hit->distance : HUGE_VALF);
        if (hasGlassBefore && isTurnedByGlass(path, ground.value_or(hit ? hit->distance : path.ray.end)))
            return true;
        if (ground)
            return !isSpent && meetGround(path, *ground);
        if (!hit) {
            leave(path);
            return false;
        }
        const Spot spot = light_.scene.spotAt(*hit, path.ray, light_.clay);
        addEmission(path, spot, *hit);
        if (path.isMain && path.scatterings == 1)
            result_.freePath = hit->distance;
        if (path.sent == Sent::Unscattered && isMirror(spot)) {
            path.weight *= spot.colour;
            turn(path, spot.place, mirrored(path.ray, spot));
            return true;
        }
        return !isSpent && scatter(path, spot, &*hit);
    }

    std::optional<float> groundBefore(const PathState& path, float reach) const {
        // The camera also sees the ground before its front plane, at which its rays start.
        const float from = path.isFromCamera() ? -HUGE_VALF : 0;
        return light_.ground ? light_.ground->distanceAlong(path.ray, from, reach) : std::nullopt;
    }

    static Vec3f mirrored(const Ray& ray, const Spot& spot) {
        const Vec3f way = reflected(ray.direction, spot.normal);
        return way.dot(spot.faceNormal) > 0 ? way : reflected(way, spot.faceNormal);
    }

    static void turn(PathState& path, const Vec3f& from, const Vec3f& direction) {
        path.ray = {from, direction.normalized()};
        ++path.turns;
    }

    /// Takes the path through the glass before `reach`, until a face of it sends the path another way.
    bool isTurnedByGlass(PathState& path, float reach) {
        // Glass that is flush with an opaque face is not there.
        Ray rest{path.ray.from, path.ray.direction, path.ray.start,
                 reach < path.ray.end ? reach - 2 * light_.scene.flushDistance(reach, 1) : path.ray.end};
        bool isTurned = false;
        while (const std::optional<Hit> hit = isTurned ? std::nullopt : light_.scene.firstGlass(rest)) {
            const GlassSpot glass = light_.scene.glassAt(*hit, rest, light_.clay);
            isTurned = path.sent == Sent::Unscattered ? looksThrough(path, glass) : isMirroredBy(path, glass);
            rest.start = glass.behind;
        }
        if (path.isMain)
            followReflection();
        return isTurned;
    }

    /// Light passes straight through all glass, as shadow rays do, or else is mirrored by chance.
    bool isMirroredBy(PathState& path, const GlassSpot& glass) {
        const float cosine = std::abs(glass.spot.normal.dot(path.ray.direction));
        if (sampler_.random() >= fresnelReflectance(cosine, 1, glass.refractiveIndex)) {
            path.weight *= glass.spot.colour;
            return false;
        }
        path.sent = Sent::ByGlass;
        turn(path, glass.spot.place, mirrored(path.ray, glass.spot));
        return true;
    }

    /// The camera sees both what glass mirrors and what lies behind it, so its path splits, and neither is
    /// noisy. Returns whether the path was turned, as a solid does.
    bool looksThrough(PathState& path, const GlassSpot& glass) {
        const Spot& spot = glass.spot;
        const float before = glass.isSolid && glass.isLeft ? glass.refractiveIndex : 1;
        const float behind = glass.refractiveIndex / before;
        const std::optional<Vec3f> bent = refracted(path.ray.direction, spot.normal, before, behind);
        if (!bent) { // Total internal reflection.
            turn(path, spot.place, mirrored(path.ray, spot));
            return true;
        }
        const float share = fresnelReflectance(std::abs(spot.normal.dot(path.ray.direction)), before, behind);
        if (path.isMain)
            splitOffReflection(path, spot, share);
        path.weight *= (1 - share) * spot.colour;
        if (glass.isSolid)
            turn(path, path.ray.from + glass.behind * path.ray.direction, *bent);
        return glass.isSolid;
    }

    /// The faces of a window mirror nearly the same, so one reflection stands for all that are parallel.
    void splitOffReflection(PathState& path, const Spot& spot, float share) {
        const Vec3f way = mirrored(path.ray, spot);
        if (reflection_ && reflection_->path.ray.direction.isApprox(way, parallelTolerance)) {
            // It passes the faces before it a second time, on its way back.
            reflection_->path.weight +=
                share * path.weight.square() / reflection_->weightBefore.max(leastWeight);
            return;
        }
        followReflection();
        if (path.reflections++ >= mostReflections)
            return;
        reflection_ = {path, path.weight};
        reflection_->path.isMain = false;
        reflection_->path.weight *= share;
        turn(reflection_->path, spot.place, way);
    }

    void followReflection() {
        if (const std::optional<SplitOff> split = std::exchange(reflection_, std::nullopt))
            follow(split->path);
    }

    /// Returns whether the background is cut out here.
    bool cutOut(const PathState& path, bool isGround) {
        const bool isCut = tracer_.isCutOut_ && path.isMain && path.isFromCamera();
        if (isCut)
            cutOut_ = {sharp_, soft_, path.weight, path.weight.mean(), isGround};
        return isCut;
    }

    void leave(const PathState& path) {
        const Sky& sky = light_.sky;
        const Vec3f& way = path.ray.direction;
        if (cutOut(path, false) || path.weight.isZero(0))
            return;
        const bool isSeen = path.isFromCamera();
        add(path, isSeen ? sky.backdrop(way) : sky.luminance(way));
        if (!sky.sun() || !sky.sun()->holds(way) || (isSeen && sky.isStudio()))
            return;
        const float density = 1 / sky.sun()->solidAngle();
        addSource(path, density * sky.sun()->illuminance, path.sent == Sent::Matt ? HUGE_VALF : density);
    }

    void addEmission(const PathState& path, const Spot& spot, const Hit& hit) {
        if (!light_.lamps.empty() && !spot.emission.isZero(0))
            addSource(path, light_.lamps.strength() * spot.emission,
                      light_.lamps.densityOf(hit, -spot.faceNormal.dot(path.ray.direction)));
    }

    /// `density` is that with which a shadow ray would have found the same light.
    void addSource(const PathState& path, const Rgb& luminance, float density) {
        if (path.sent == Sent::Unscattered) {
            add(path, luminance);
            result_.emitted += path.weight * luminance;
        } else if (path.sent != Sent::ByGlass && path.density > 0) {
            add(path, luminance * powerHeuristic(path.density, density));
        }
    }

    bool meetGround(PathState& path, float distance) {
        const Sky& sky = light_.sky;
        const LevelGround& ground = light_.ground.value();
        const Spot spot = ground.spotAt(path.ray, distance, sky.groundColour());
        if (path.scatterings > 0)
            return scatter(path, spot, nullptr);
        if (!cutOut(path, true)) {
            Vec3f level = path.ray.direction;
            level[ground.upAxis()] = 0;
            const float haze = ground.hazeAt(spot.place);
            add(path, haze * sky.backdrop(level.normalized()));
            path.weight *= 1 - haze;
        }
        const Rgb weight = path.weight;
        const bool goesOn = scatter(path, spot, nullptr);
        // A control variate: the open sky's light is known, so only what the model hides of it is noisy.
        if (goesOn && ground.isBesideModel(spot.place))
            soft_ +=
                weight * spot.colour * sky.meanLuminance() - path.weight * sky.luminance(path.ray.direction);
        return goesOn;
    }

    /// Adds the light that comes straight from the sources, and chooses the next direction.
    bool scatter(PathState& path, const Spot& spot, const Hit* hit) {
        const int bounce = path.scatterings++;
        const Reflection reflection(spot, -path.ray.direction, bounce == 0 ? 0 : roughnessAfterBounce);
        if (bounce == 0 && path.isMain) {
            result_.albedo = path.weight * reflection.albedo();
            result_.normal = spot.normal;
            result_.place = spot.place;
            result_.seesModel = hit != nullptr;
        }
        if (const std::optional<DistantLight>& sun = light_.sky.sun())
            (bounce == 0 && sun->isSmall() ? sharp_ : soft_) +=
                path.weight *
                light_.fromSun(spot, hit, reflection, sampler_.point(PathSampler::OnSun, bounce));
        soft_ += path.weight * light_.fromLamps(spot, reflection, sampler_, bounce);

        if (const float chance = (path.weight * reflection.albedo()).maxCoeff() / safeFromRoulette;
            (bounce > 0 || !path.isMain) && chance < 1) {
            if (sampler_.random() >= chance)
                return false;
            path.weight /= chance;
        }
        sendOn(path, spot, reflection, bounce);
        return !path.weight.isZero(0);
    }

    void sendOn(PathState& path, const Spot& spot, const Reflection& reflection, int bounce) {
        const bool isGlossy = reflection.glossyChance() > 0 &&
                              sampler_.point(PathSampler::Lobe, bounce).x() < reflection.glossyChance();
        LightGuide::Warped warped{sampler_.point(PathSampler::Direction, bounce), 1, 0};
        const bool isGuided =
            !isGlossy && bounce < guidedBounces && (isSurvey_ || tracer_.guide_.hasLearnt());
        const LightGuide::Key cell = isGuided ? tracer_.guide_.keyOf(spot) : 0;
        if (isGuided)
            warped = tracer_.guide_.warp(cell, warped.numbers);
        const Reflection::Bounce next =
            isGlossy ? reflection.glossyBounce(warped.numbers) : reflection.mattBounce(warped.numbers);
        if (isGuided && path.isMain && isSurvey_)
            guided_[guidedCount_++] = {cell, warped.bin, soft_.sum(), (path.weight * next.weight).sum()};
        path.ray = {spot.place, next.direction};
        path.weight *= next.weight / warped.density;
        path.sent = isGlossy ? Sent::Glossy : Sent::Matt;
        path.density = next.density;
    }

    const PathTracer& tracer_;
    const SceneLight& light_;
    PathSampler& sampler_;
    bool isSurvey_;
    Rgb sharp_ = Rgb::Zero(), soft_ = Rgb::Zero();
    PathResult result_;
    std::optional<CutOut> cutOut_;
    std::optional<SplitOff> reflection_;             ///< It is yet to be followed.
    std::array<GuidedBounce, guidedBounces> guided_; ///< Only the first `guidedCount_` are set.
    std::size_t guidedCount_ = 0;
};

PathResult PathTracer::trace(const Ray& ray, PathSampler& sampler,
                             std::vector<LightGuide::Lesson>* lessons) const {
    Walk walk(*this, sampler, lessons != nullptr);
    walk.follow({ray});
    if (lessons != nullptr)
        walk.teach(*lessons);
    return walk.result();
}

} // namespace epura
