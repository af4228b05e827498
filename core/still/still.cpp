#include "core/still/still.hpp"

#include "core/geometry/tolerance.hpp"
#include "core/still/light/above_ground.hpp"
#include "core/still/light_survey.hpp"
#include "core/still/optics/flare_sources.hpp"
#include "core/still/tile_tracer.hpp"

namespace epura {
namespace {

/// Rows are traced, and shown to a watcher, so many at a time.
constexpr int stripRows = 4 * TileTracer::tileSide;

/// The guide's lessons take at most one path for every so many that the picture itself may take.
constexpr std::size_t pathsPerLesson = 6;

/// A lighter model would fade into a white studio.
constexpr float paleAlbedo = 0.55F;

SkyRequest skyFor(const StillScene& scene, const StillRequest& request, const Site& site, bool hasGround) {
    const int up = axisIndex(request.up);
    SkyRequest sky{request.settings.sky, up,
                   directionOf(request.sun.position(), request.sun.north, request.up), request.sun.on};
    if (sky.kind == SkyKind::Auto)
        sky.kind = site.isOutdoors || request.sun.on ? SkyKind::Clear : SkyKind::Studio;
    sky.isModelPale =
        sky.kind == SkyKind::Studio && (request.settings.clay || scene.lightness() > paleAlbedo);
    if (request.sun.on)
        return sky;
    // Only a studio's light can come from below, for a part that is seen from there.
    const bool isFromBelow =
        sky.kind == SkyKind::Studio && !hasGround && viewAxes(request.view)(2, up) < -tolerance::direction;
    Vec3 right = viewAxes(request.view).row(0);
    right[up] = 0;
    right = right.isZero() ? Vec3::UnitX() : right.normalized();
    sky.toSun =
        (0.52 * right.cross(Vec3::Unit(up)) - 0.58 * right + (isFromBelow ? -0.63 : 0.63) * Vec3::Unit(up))
            .normalized();
    return sky;
}

SceneLight lightFor(const StillScene& scene, const Site& site, const StillRequest& request) {
    const bool hasGround = request.sun.ground && isSeenFromAbove(request.view, site);
    return {scene, Sky(skyFor(scene, request, site, hasGround)),
            hasGround ? std::optional(LevelGround(site, scene)) : std::nullopt,
            Lamps(scene, static_cast<float>(request.settings.lamps)), request.settings.clay};
}

/// Traces a picture from the top down, and filters it in bands. A band is filtered with all the rows that
/// its pixels depend on, so bands meet without seams.
class BandTracer {
public:
    BandTracer(const TileTracer& tiles, Negative& negative, const RenderOptions& options, Progress& progress)
        : tiles_(tiles), negative_(negative), size_(negative.film.size), options_(options),
          progress_(progress) {}

    void run(bool isFiltered) {
        const int reach = isFiltered ? filterReach : 0;
        const int bandRows = std::max(static_cast<int>(options_.bandPixels / pixelsIn(1)), filterReach);
        kept_.reserve(pixelsIn(std::min(bandRows + 2 * reach + stripRows, size_.y())));
        for (int row = 0; row < size_.y(); row += bandRows) {
            const int end = std::min(row + bandRows, size_.y());
            forgetUpTo(std::max(row - reach, 0));
            while (traced_ < std::min(end + reach, size_.y()))
                traceStrip();
            const std::span out =
                std::span(negative_.film.pixels).subspan(pixelsIn(row), pixelsIn(end - row));
            if (isFiltered)
                filterNoise(kept_, size_.x(), row - firstKept_, out);
            else
                copyLight(std::span(kept_).subspan(pixelsIn(row - firstKept_)), out);
        }
    }

private:
    std::size_t pixelsIn(int rows) const {
        return static_cast<std::size_t>(rows) * static_cast<std::size_t>(size_.x());
    }

    static void copyLight(std::span<const TracedPixel> traced, std::span<Rgba> out) {
        for (std::size_t i = 0; i < out.size(); ++i)
            out[i] = traced[i].light();
    }

    void forgetUpTo(int row) {
        kept_.erase(kept_.begin(), kept_.begin() + static_cast<std::ptrdiff_t>(pixelsIn(row - firstKept_)));
        firstKept_ = row;
    }

    void traceStrip() {
        constexpr int side = TileTracer::tileSide;
        const Pixels stripSize(size_.x(), std::min(stripRows, size_.y() - traced_));
        kept_.resize(kept_.size() + pixelsIn(stripSize.y()));
        const std::span strip = std::span(kept_).last(pixelsIn(stripSize.y()));
        const Pixels tiles = reducedSize(stripSize, side);
        parallelJobs(static_cast<std::size_t>(tiles.prod()), [&](std::size_t tile) {
            const Pixels corner =
                side * Pixels(static_cast<int>(tile) / tiles.y(), static_cast<int>(tile) % tiles.y());
            const Pixels size = (stripSize - corner).cwiseMin(side);
            tiles_.trace(corner + Pixels(0, traced_), size, strip.subspan(pixelsIn(corner.y())), size_.x());
            progress_.advance(static_cast<std::size_t>(size.prod()));
        });
        if (options_.watcher) {
            Negative rows{Film(stripSize), negative_.metering, negative_.degreesPerPixel, negative_.isCutOut};
            copyLight(strip, rows.film.pixels);
            options_.watcher(rows, traced_);
        }
        traced_ += stripSize.y();
    }

    const TileTracer& tiles_;
    Negative& negative_;
    Pixels size_;
    const RenderOptions& options_;
    Progress& progress_;
    std::vector<TracedPixel> kept_; ///< The rows from `firstKept_` up to `traced_`.
    int firstKept_ = 0, traced_ = 0;
};

} // namespace

Negative renderStill(const StillScene& scene, const Site& site, const StillRequest& request,
                     Progress& progress, const RenderOptions& options) {
    const StillSettings& settings = request.settings;
    const StillCamera camera(request, scene.origin());
    const SceneLight light = lightFor(scene, site, request);
    const TracingEffort effort = effortFor(settings, camera.hasDepthOfField(), !light.lamps.empty());
    Negative negative{Film(request.size), {}, camera.degreesPerPixel(), settings.transparent};

    const std::size_t paths = negative.film.pixels.size() * static_cast<std::size_t>(effort.most);
    const LightSurvey survey =
        surveyLight(light, camera, request, std::min(paths / pathsPerLesson, effort.lessons), progress);
    negative.metering = survey.metering;

    progress.begin(Phase::Rendering, negative.film.pixels.size());
    const PathTracer tracer(light, survey.guide, settings.bounces, settings.transparent);
    const TileTracer tiles(tracer, camera, effort, survey.metering.white, scene.size());
    BandTracer(tiles, negative, options, progress).run(settings.denoise);

    if (const std::optional<LensCamera>& glass = camera.glass(); glass && settings.flare)
        addFlare(*glass, flareSourcesOf(light, camera), settings.coating, negative.film, progress);
    return negative;
}

} // namespace epura
