#include "core/still/film/noise_filter.hpp"

#include "core/geometry/float_lanes.hpp"

namespace epura {
namespace {

/// Each level doubles the distance between the nine pixels that it reads.
constexpr std::size_t filterLevels = 6;
static_assert(3 << (filterLevels - 1) == filterReach,
              "all the blurs, and the last level's look at its neighbours");

/// Is added to an albedo before light is divided by it, so that black stays finite.
constexpr float albedoFloor = 0.02F;

// The differences between two pixels at which the weight of one for the other has fallen to a quarter.
constexpr float normalTolerance = 0.18F;
constexpr float albedoTolerance = 0.7F;    ///< Relative. It is wide, since the albedo is divided out.
constexpr float offPlaneTolerance = 0.18F; ///< The sine by which one lies off the other's plane.

/// Even a slight weight would let in a face that is a thousand times as bright, as one beside a lamp is. So a
/// neighbour that is not on the same face counts as farther by its ratio of light over the harmless one, up
/// to the most, and the least weights are dropped.
constexpr float sameFace = 0.3F, harmlessRatio = 6, mostGlare = 50, leastNeighbourWeight = 0.005F;

/// A pixel on an edge has the mean of two normals or places, and is like no neighbour. Its tolerances grow by
/// so many times the variance of its own, so that it takes light from both sides, by their shares of it.
constexpr float edgeNormalSlack = 0.7F, edgePlaceSlack = 10;

/// Detail is dropped unless its power is this many times that of its noise, from the finest level up. The
/// noise of a fine level has the longest tail, and what slips through there shows as a speck.
constexpr std::array<float, filterLevels> leastStandings{6, 5, 5, 3.5F, 3, 2.5F};

/// After a blur neighbours share much of their noise, so the next removes less than it would of independent
/// noise. Counting their variance this many times gives the quarter that each level of the cascade leaves.
constexpr float sharedNoise = 2.4F;

/// For the same reason, the detail has only this share of the variance.
constexpr float noiseInDetail = 0.5F;

/// Keeps a quotient finite where two pixels are the same.
constexpr float tinySquare = 1e-30F;

/// Rows are filtered in runs of so many pixels, which the compiler turns into vector instructions.
constexpr int runLength = 64;
using RunOf = std::array<float, runLength>;

/// Several numbers for each pixel, each kind in a plane of its own.
template <std::size_t Count>
class Planes {
public:
    explicit Planes(std::size_t pixels) : values_(static_cast<Eigen::Index>(pixels), Count) {}

    float* operator[](std::size_t plane) { return values_.col(static_cast<Eigen::Index>(plane)).data(); }
    const float* operator[](std::size_t plane) const {
        return values_.col(static_cast<Eigen::Index>(plane)).data();
    }

private:
    Eigen::ArrayXXf values_;
};

/// The first plane of each guide. A normal and a place have three.
enum GuidePlane : std::size_t {
    NormalPlane = 0,
    PlacePlane = 3,
    AlbedoPlane = 6,
    NormalSlackPlane,
    PlaceSlackPlane,
    GuidePlanes
};

/// The light that arrives at each pixel's spot is in the first four.
enum LightPlane : std::size_t { LevelPlane = 4, VariancePlane, LightPlanes };

/// Of the last level's detail: its square, and the variance of its noise.
enum PowerPlane : std::size_t { DetailPower, NoisePower };

Rgba dividerOf(const TracedPixel& pixel) {
    return withAlpha(pixel.albedo + albedoFloor, 1);
}

/// Where a run of pixels and the run of their neighbours overlap the picture.
struct Tap {
    std::size_t own, other; ///< The first pixel of each.
    std::size_t skipped, count;
    float share; ///< In a 3 × 3 binomial kernel, over that of the middle.
};

class NoiseFilter {
public:
    NoiseFilter(std::span<const TracedPixel> rows, int width)
        : rows_(rows), size_(width, static_cast<int>(rows.size() / static_cast<std::size_t>(width))),
          guides_(rows.size()), fine_(rows.size()), coarse_(rows.size()), details_(rows.size()),
          powers_(rows.size()) {
        parallelFor(rows.size(), [&](Index i) { prepare(i); });
    }

    void run() {
        for (std::size_t level = 0; level < filterLevels; ++level) {
            const int step = 1 << level;
            forEachRun([&](const Pixels& first, std::size_t count) { blur(first, count, step); });
            forEachRun([&](const Pixels& first, std::size_t count) {
                keepDetail(first, count, step, leastStandings[level]);
            });
            std::swap(fine_, coarse_);
        }
    }

    Rgba resultAt(std::size_t i) const {
        Rgba light;
        for (std::size_t channel = 0; channel < 4; ++channel)
            light[static_cast<int>(channel)] = fine_[channel][i] + details_[channel][i];
        // Nothing may seep into the sky, no light into a cut-out shadow, and no such shadow into the model.
        const TracedPixel& pixel = rows_[i];
        const bool isShadow = pixel.soft[3] != 0;
        const bool isLit =
            !pixel.soft.head<3>().isZero(0) || (!isShadow && !pixel.albedo.isZero(0) && pixel.sharp[3] > 0);
        return pixel.combined(light * dividerOf(pixel) *
                              withAlpha(Rgb::Constant(isLit ? 1 : 0), isShadow ? 1 : 0));
    }

private:
    void prepare(std::size_t i) {
        const TracedPixel& pixel = rows_[i];
        const Rgba light = pixel.soft / dividerOf(pixel);
        for (std::size_t axis = 0; axis < 3; ++axis) {
            guides_[NormalPlane + axis][i] = pixel.normal[static_cast<int>(axis)];
            guides_[PlacePlane + axis][i] = pixel.place[static_cast<int>(axis)];
        }
        const float albedo = guides_[AlbedoPlane][i] = luminanceOf(pixel.albedo + albedoFloor);
        guides_[NormalSlackPlane][i] = 1 / (normalTolerance * normalTolerance +
                                            edgeNormalSlack * std::max(1 - pixel.normal.squaredNorm(), 0.0F));
        guides_[PlaceSlackPlane][i] = edgePlaceSlack * pixel.spread + tinySquare;
        for (std::size_t channel = 0; channel < 4; ++channel) {
            fine_[channel][i] = light[static_cast<int>(channel)];
            details_[channel][i] = 0;
        }
        const float level = fine_[LevelPlane][i] = levelOf(light);
        fine_[VariancePlane][i] =
            pixel.variance < 0 ? level * level : pixel.variance / (light[3] == 0 ? albedo * albedo : 1);
    }

    std::size_t placeOf(int x, int y) const {
        return static_cast<std::size_t>(std::ptrdiff_t{y} * size_.x() + x);
    }

    template <class Filter>
    void forEachRun(const Filter& filter) {
        forEachPixel({(size_.x() + runLength - 1) / runLength, size_.y()}, [&](const Pixels& run) {
            const int first = run.x() * runLength;
            filter({first, run.y()}, static_cast<std::size_t>(std::min(runLength, size_.x() - first)));
        });
    }

    template <class Visit>
    void forEachTap(const Pixels& first, std::size_t count, int step, const Visit& visit) const {
        for (int place = 0; place < 9; ++place) {
            const Pixels offset(step * (place % 3 - 1), step * (place / 3 - 1));
            const int y = first.y() + offset.y();
            const int from = std::max(first.x(), -offset.x());
            const int to = std::min(first.x() + static_cast<int>(count), size_.x() - offset.x());
            if (!offset.isZero() && y >= 0 && y < size_.y() && from < to)
                visit(Tap{placeOf(from, first.y()), placeOf(from + offset.x(), y),
                          static_cast<std::size_t>(from - first.x()), static_cast<std::size_t>(to - from),
                          offset.prod() == 0 ? 0.5F : 0.25F});
        }
    }

    /// Of one neighbour. It falls with the sum of the squares of the two pixels' differences, in tolerances.
    float weightOf(const Tap& tap, std::size_t i) const {
        const std::size_t one = tap.own + i;
        const std::size_t other = tap.other + i;
        float normals = 0, between = guides_[PlaceSlackPlane][one], offPlane = 0;
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const float* normal = guides_[NormalPlane + axis];
            const float way = guides_[PlacePlane + axis][other] - guides_[PlacePlane + axis][one];
            normals += (normal[one] - normal[other]) * (normal[one] - normal[other]);
            between += way * way;
            offPlane += way * (normal[one] + normal[other]) * (0.5F / offPlaneTolerance);
        }
        const float* albedos = guides_[AlbedoPlane];
        const float albedo =
            (albedos[one] - albedos[other]) / (albedos[one] + albedos[other]) * (2 / albedoTolerance);
        const float distance =
            normals * guides_[NormalSlackPlane][one] + albedo * albedo + offPlane * offPlane / between;
        const float theirs = std::abs(fine_[LevelPlane][other]);
        const float glare =
            theirs / (harmlessRatio * std::abs(fine_[LevelPlane][one]) + theirs / mostGlare + tinySquare);
        const float apart = 1 + distance + glare * std::max(distance - sameFace, 0.0F);
        return tap.share * std::max(1 / (apart * apart) - leastNeighbourWeight, 0.0F);
    }

    /// Blurs `fine_` into `coarse_`, and finds how far the detail between them stands out from its noise.
    EPURA_ALSO_FOR_AVX2 void blur(const Pixels& first, std::size_t count, int step) {
        const float* variances = fine_[VariancePlane];
        std::array<RunOf, LightPlanes> sums{};
        RunOf total{}, weights{};
        forEachTap(first, count, step, [&](const Tap& tap) {
            for (std::size_t i = 0; i < tap.count; ++i) {
                weights[i] = weightOf(tap, i);
                total[tap.skipped + i] += weights[i];
                sums[VariancePlane][tap.skipped + i] += weights[i] * weights[i] * variances[tap.other + i];
            }
            for (std::size_t plane = 0; plane < VariancePlane; ++plane)
                for (std::size_t i = 0; i < tap.count; ++i)
                    sums[plane][tap.skipped + i] += weights[i] * fine_[plane][tap.other + i];
        });
        const std::size_t own = placeOf(first.x(), first.y());
        for (std::size_t plane = 0; plane < VariancePlane; ++plane)
            for (std::size_t i = 0; i < count; ++i)
                coarse_[plane][own + i] = (fine_[plane][own + i] + sums[plane][i]) / (1 + total[i]);
        const float overlap = step == 1 ? 1 : sharedNoise;
        const float inDetail = step == 1 ? 1 : noiseInDetail;
        for (std::size_t i = 0; i < count; ++i) {
            const float squared = (1 + total[i]) * (1 + total[i]);
            coarse_[VariancePlane][own + i] =
                (variances[own + i] + overlap * sums[VariancePlane][i]) / squared;
            const float detail = fine_[LevelPlane][own + i] - coarse_[LevelPlane][own + i];
            powers_[DetailPower][own + i] = detail * detail;
            powers_[NoisePower][own + i] =
                inDetail * (total[i] * total[i] * variances[own + i] + sums[VariancePlane][i]) / squared;
        }
    }

    /// Adds as much of the detail to the result as is likely to be true: a Wiener filter, for which both
    /// powers are pooled with the neighbours'. A few paths say little about either.
    EPURA_ALSO_FOR_AVX2 void keepDetail(const Pixels& first, std::size_t count, int step,
                                        float leastStanding) {
        const std::size_t own = placeOf(first.x(), first.y());
        RunOf detail{}, noise{}, gains{};
        std::copy_n(powers_[DetailPower] + own, count, detail.begin());
        std::copy_n(powers_[NoisePower] + own, count, noise.begin());
        forEachTap(first, count, step, [&](const Tap& tap) {
            for (std::size_t i = 0; i < tap.count; ++i) {
                const float weight = weightOf(tap, i);
                detail[tap.skipped + i] += weight * powers_[DetailPower][tap.other + i];
                noise[tap.skipped + i] += weight * powers_[NoisePower][tap.other + i];
            }
        });
        for (std::size_t i = 0; i < count; ++i)
            gains[i] = std::max(detail[i] - leastStanding * noise[i], 0.0F) / (detail[i] + tinySquare);
        for (std::size_t plane = 0; plane < LevelPlane; ++plane)
            for (std::size_t i = 0; i < count; ++i)
                details_[plane][own + i] += gains[i] * (fine_[plane][own + i] - coarse_[plane][own + i]);
    }

    std::span<const TracedPixel> rows_;
    Pixels size_;
    Planes<GuidePlanes> guides_;
    Planes<LightPlanes> fine_, coarse_;
    Planes<4> details_; ///< All that has been kept so far.
    Planes<2> powers_;
};

} // namespace

void filterNoise(std::span<const TracedPixel> rows, int width, int firstRow, std::span<Rgba> out) {
    NoiseFilter filter(rows, width);
    filter.run();
    const std::size_t first = static_cast<std::size_t>(firstRow) * static_cast<std::size_t>(width);
    parallelFor(out.size(), [&](Index i) { out[i] = filter.resultAt(first + i); });
}

} // namespace epura
