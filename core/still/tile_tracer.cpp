#include "core/still/tile_tracer.hpp"

namespace epura {
namespace {

/// Paths that differ by this share of the display's range show an edge in their pixel.
constexpr float differing = 0.03F;

/// How much a difference in normal, or in depth over the model's size, counts towards that.
constexpr float normalWeight = 0.1F, depthWeight = 20;

/// Neighbours that differ by this much are both taken to lie on an edge.
constexpr float glaring = 0.5F;

/// Noise in a darker pixel than this share of white shows no more than in one that dark.
constexpr float darkestSeen = 0.03F;

/// A tile of plain sky or open ground takes only one of so many of the first paths.
constexpr int pathsPerScout = 4;

/// A tile at the picture's rim with fewer pixels might miss an edge that way.
constexpr std::size_t fewestJudged = 32;

/// Roughly how a luminance, over white, is shown: from 0 to 1.
float shownLevel(float overWhite) {
    return std::sqrt(std::max(overWhite, 0.0F) / (1 + std::abs(overWhite)));
}

/// In pixels: what is blurred more has no edges or textures left to keep.
constexpr float widestSharpBlur = 4;

/// Out of focus, even albedo and sunlight are noisy. So all of such a path's light is soft, and it gives no
/// guides.
void leaveToFilter(PathResult& path) {
    path.soft.head<3>() += path.sharp.head<3>();
    path.sharp.head<3>().setZero();
    path.albedo.setOnes();
    path.normal.setZero();
}

/// What a path has seen that is free of noise.
struct Glance {
    float level, coverage;
    Rgb albedo;
    Vec3f normal, place;

    bool differsFrom(const Glance& other, float sceneSize) const {
        return std::max({std::abs(level - other.level), std::abs(coverage - other.coverage),
                         (albedo - other.albedo).abs().maxCoeff(),
                         normalWeight * (normal - other.normal).cwiseAbs().maxCoeff(),
                         depthWeight * std::abs(normal.dot(place - other.place)) / sceneSize}) > differing;
    }
};

} // namespace

TracingEffort effortFor(const StillSettings& settings, bool hasDepthOfField, bool hasLamps) {
    constexpr std::array<TracingEffort, qualityWords.size()> efforts{
        {{.first = 2, .atEdge = 2, .most = 4, .noise = 0.1F, .lessons = 200'000},
         {.first = 4, .atEdge = 16, .most = 16, .noise = 0.04F, .lessons = 1'000'000},
         {.first = 16, .atEdge = 64, .most = 128, .noise = 0.015F, .lessons = 2'000'000},
         {.first = 512, .atEdge = 512, .most = 2048, .noise = 0.004F, .lessons = 2'000'000}}};
    TracingEffort effort = efforts[static_cast<std::size_t>(settings.quality)];
    // Without bounces a still is to be quick, so the filter gets more to do.
    if (settings.bounces == 0 && settings.quality == Quality::Good)
        effort = {.first = 4, .atEdge = 8, .most = 4, .noise = effort.noise, .lessons = 200'000, .onFlat = 2};
    // A blur's faint rim would escape a few paths.
    if (hasDepthOfField && settings.quality != Quality::Reference) {
        effort.first *= 4;
        effort.atEdge *= 4;
        effort.most *= 4;
        effort.onFlat *= 4;
    }
    // A far lamp may be smaller than a pixel, and still outshine a whole tile.
    effort.scouts = hasLamps ? effort.first : std::max(effort.first / pathsPerScout, 1);
    return effort;
}

class TileTracer::PixelSum {
public:
    /// How many paths it has taken, with those that the lens has blocked.
    int tried = 0;

    void add(const PathResult& path, float weight) {
        const float level = levelOf(path.soft);
        sharp_ += weight * path.sharp;
        soft_ += weight * path.soft;
        squares_ += weight * level * level;
        albedo_ += weight * path.albedo;
        normal_ += weight * path.normal;
        // West's running mean and variance, which floats can bear far from the origin.
        if (!path.normal.isZero(0)) {
            const Vec3f step = path.place - place_;
            placeWeight_ += weight;
            place_ += weight / placeWeight_ * step;
            spread_ += weight * step.dot(path.place - place_);
        }
        weight_ += weight;
        ++count_;
    }

    void lookForEdge(const PathResult& path, float white, float sceneSize) {
        const Glance glance{shownLevel(luminanceOf(path.sharp.head<3>()) / white), path.sharp[3], path.albedo,
                            path.normal, path.place};
        if (count_ == 0)
            first_ = glance;
        else
            isEdge_ = isEdge_ || first_.differsFrom(glance, sceneSize);
        seesModel_ = seesModel_ || path.seesModel;
    }

    /// A sliver of a bright window may escape a pixel's first paths, and would leave a dark notch in its
    /// frame.
    void shareEdgeWith(PixelSum& neighbour) {
        if (std::abs(first_.level - neighbour.first_.level) > glaring)
            isEdge_ = neighbour.isEdge_ = true;
    }

    bool isEdge() const { return isEdge_ || count_ == 0; }
    bool seesModel() const { return seesModel_; }
    bool differsFrom(const PixelSum& other, float sceneSize) const {
        return first_.differsFrom(other.first_, sceneSize);
    }
    float softLevel(float white) const {
        return count_ == 0 ? 0 : levelOf(soft_) / weight_ / unitOfLevel(white);
    }

    /// Of one path.
    float variance() const {
        if (count_ < 2)
            return 0;
        const float mean = levelOf(soft_) / weight_;
        return std::max(squares_ / weight_ - mean * mean, 0.0F) * static_cast<float>(count_) /
               static_cast<float>(count_ - 1);
    }

    /// Over white. A cut-out shadow has no light, and its shade is a share of white already.
    float level(float white) const {
        return count_ == 0 ? 0 : luminanceOf((sharp_ + soft_).head<3>()) / weight_ / white;
    }
    float unitOfLevel(float white) const { return soft_[3] == 0 ? white : 1; }

    /// A lens's vignetting is known exactly, so it multiplies the mean of the rays that pass. Counting those
    /// that are blocked would give the same with more noise.
    TracedPixel mean(float brightness) const {
        if (count_ == 0)
            return {withAlpha(Rgb::Zero(), 1), Rgba::Zero(), Rgb::Zero(), 0, Vec3f::Zero(), Vec3f::Zero(), 0};
        const Rgba scale = withAlpha(Rgb::Constant(brightness), 1) / weight_;
        return {scale * sharp_,
                scale * soft_,
                albedo_ / weight_,
                count_ < 2 ? -1 : brightness * brightness * variance() / static_cast<float>(count_),
                normal_ / weight_,
                place_,
                placeWeight_ > 0 ? spread_ / placeWeight_ : 0};
    }

private:
    Rgba sharp_ = Rgba::Zero(), soft_ = Rgba::Zero();
    Rgb albedo_ = Rgb::Zero();
    Vec3f normal_ = Vec3f::Zero(), place_ = Vec3f::Zero();
    float squares_ = 0, weight_ = 0, placeWeight_ = 0, spread_ = 0;
    int count_ = 0;
    Glance first_{};
    bool isEdge_ = false, seesModel_ = false;
};

void TileTracer::addPaths(const Pixels& pixel, int count, PixelSum& sum) const {
    const std::uint32_t seed =
        hashed(hashed(static_cast<std::uint32_t>(pixel.y())) + static_cast<std::uint32_t>(pixel.x()));
    for (; sum.tried < count; ++sum.tried) {
        PathSampler sampler(seed, static_cast<std::uint32_t>(sum.tried));
        const Vec2f inLens = camera_.hasDepthOfField() ? sampler.point(PathSampler::InLens) : Vec2f::Zero();
        const auto ray = camera_.rayThrough(
            pixel.cast<double>() + sampler.point(PathSampler::InPixel).cast<double>(), inLens);
        if (!ray)
            continue;
        PathResult path = tracer_.trace(ray->ray, sampler);
        if (sum.tried < effort_.first)
            sum.lookForEdge(path, white_, sceneSize_);
        if (camera_.hasDepthOfField() &&
            camera_.blurOf(path.normal.isZero(0) ? std::nullopt : std::optional(path.place)) >
                widestSharpBlur)
            leaveToFilter(path);
        sum.add(path, ray->weight);
    }
}

bool TileTracer::isQuiet(const Moments& tile, int paths) const {
    // The square of the slope of shownLevel carries the variance over to the display.
    const float bright = 1 + std::abs(tile.level);
    const float shown = tile.variance / (4 * std::max(tile.level, darkestSeen) * bright * bright * bright);
    return shown <= static_cast<float>(paths) * effort_.noise * effort_.noise;
}

bool TileTracer::isFlat(std::span<const PixelSum> sums) const {
    return sums.size() >= fewestJudged && std::none_of(sums.begin(), sums.end(), [&](const PixelSum& sum) {
               return sum.isEdge() || sum.differsFrom(sums.front(), sceneSize_);
           });
}

bool TileTracer::isQuietBackground(std::span<const PixelSum> sums, int paths) const {
    Moments tile;
    const float first = sums.front().softLevel(white_);
    for (const PixelSum& sum : sums) {
        if (sum.seesModel())
            return false;
        const float difference = sum.softLevel(white_) - first;
        tile.variance +=
            static_cast<float>(paths) * difference * difference / static_cast<float>(sums.size());
    }
    tile.level = sums.front().level(white_);
    return isQuiet(tile, paths);
}

void TileTracer::shareEdges(std::span<PixelSum> sums, std::size_t width) {
    for (std::size_t i = 0; i < sums.size(); ++i) {
        if (i % width > 0)
            sums[i].shareEdgeWith(sums[i - 1]);
        if (i >= width)
            sums[i].shareEdgeWith(sums[i - width]);
    }
}

int TileTracer::pathsNeededBy(std::span<const PixelSum> sums) const {
    Moments tile;
    for (const PixelSum& sum : sums) {
        tile.variance += sum.variance() / (sum.unitOfLevel(white_) * sum.unitOfLevel(white_)) /
                         static_cast<float>(sums.size());
        tile.level += sum.level(white_) / static_cast<float>(sums.size());
    }
    int paths = effort_.first;
    while (paths < effort_.most && !isQuiet(tile, paths))
        paths *= 2;
    return paths;
}

void TileTracer::trace(const Pixels& corner, const Pixels& size, std::span<TracedPixel> rows,
                       int width) const {
    std::array<PixelSum, std::size_t{tileSide} * tileSide> all;
    const std::span sums = std::span(all).first(static_cast<std::size_t>(size.prod()));
    const auto forEachSum = [&](const auto& visit) {
        auto sum = sums.begin();
        for (int y = 0; y < size.y(); ++y)
            for (int x = 0; x < size.x(); ++x)
                visit(Pixels(corner + Pixels(x, y)), *sum++);
    };
    forEachSum([&](const Pixels& pixel, PixelSum& sum) { addPaths(pixel, effort_.scouts, sum); });
    const bool flat = isFlat(sums);
    const bool isDone = flat && isQuietBackground(sums, effort_.scouts);
    if (!isDone && flat && effort_.onFlat > 0) {
        forEachSum([&](const Pixels& pixel, PixelSum& sum) { addPaths(pixel, effort_.onFlat, sum); });
    } else if (!isDone) {
        forEachSum([&](const Pixels& pixel, PixelSum& sum) { addPaths(pixel, effort_.first, sum); });
        shareEdges(sums, static_cast<std::size_t>(size.x()));
        const int paths = pathsNeededBy(sums);
        forEachSum([&](const Pixels& pixel, PixelSum& sum) {
            addPaths(pixel, sum.isEdge() ? std::max(paths, effort_.atEdge) : paths, sum);
        });
    }
    forEachSum([&](const Pixels& pixel, const PixelSum& sum) {
        const int place = (pixel.y() - corner.y()) * width + pixel.x();
        rows[static_cast<std::size_t>(place)] =
            sum.mean(camera_.brightnessAt(pixel.cast<double>() + Vec2(0.5, 0.5)));
    });
}

} // namespace epura
