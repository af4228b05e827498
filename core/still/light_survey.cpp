#include "core/still/light_survey.hpp"

namespace epura {
namespace {

/// The meter reads a grid of patches, with so many to a side and so many paths through each.
constexpr int patchesAcross = 12;
constexpr std::uint32_t pathsOfAPatch = 256;

/// Light is hard to find in a patch whose paths vary by more than this, over the square of their mean.
constexpr float hardVariance = 1.5F;

/// The guide's cells are this share of the median distance from one bounce to the next.
constexpr float cellsOfFreePath = 0.5F;

/// The guide learns in rounds, each with the help of the last, and with twice as many paths.
constexpr int lessonRounds = 3;

class Surveyor {
public:
    Surveyor(const SceneLight& light, const StillCamera& camera, const StillRequest& request)
        : light_(light), camera_(camera), request_(request) {}

    struct Patch {
        MeterReading reading;
        bool isHard = false;
        std::vector<float> freePaths;
    };

    Patch meterPatch(Index number) const {
        Patch patch;
        MeterReading& reading = patch.reading;
        const LightGuide unguided;
        std::vector<LightGuide::Lesson> unused; // The size of the cells is not known yet.
        float count = 0, sumOfSquares = 0;
        trace(unguided, number, number, unused, [&](const PathResult& path) {
            const Rgb light = (path.sharp + path.soft).head<3>() - path.emitted;
            reading.light += light;
            reading.reflected += path.albedo.isZero(0) ? Rgb::Zero() : light;
            reading.albedo += path.albedo;
            reading.emitted += path.emitted;
            reading.modelShare += path.seesModel ? 1 : 0;
            reading.enclosedShare += path.seesModel && path.freePath > 0 ? 1 : 0;
            sumOfSquares += std::pow(light.sum(), 2.0F);
            ++count;
            if (path.freePath > 0)
                patch.freePaths.push_back(path.freePath);
        });
        // A patch in which no path has found light may be the hardest of all.
        patch.isHard = !patch.freePaths.empty() &&
                       sumOfSquares * count >= (1 + hardVariance) * std::pow(reading.light.sum(), 2.0F);
        count = std::max(count, 1.0F);
        reading = {reading.light.max(0) / count, reading.reflected.max(0) / count,
                   reading.albedo / count,       reading.emitted / count,
                   reading.modelShare / count,   reading.enclosedShare / count};
        return patch;
    }

    /// `seed` tells apart the visits to one patch.
    template <class Take>
    void trace(const LightGuide& guide, Index patch, std::uint32_t seed,
               std::vector<LightGuide::Lesson>& lessons, const Take& take) const {
        const PathTracer tracer(light_, guide, request_.settings.bounces, false);
        const Vec2 corner =
            Eigen::Matrix<Index, 2, 1>(patch % patchesAcross, patch / patchesAcross).cast<double>();
        const auto [left, top, width, height] = request_.settings.tile;
        const Vec2 wholeSize = request_.size.cast<double>().cwiseQuotient(Vec2(width, height));
        for (std::uint32_t number = 0; number < pathsOfAPatch; ++number) {
            PathSampler sampler(hashed(~seed), number);
            const Vec2 share = (corner + sampler.point(PathSampler::InPixel).cast<double>()) / patchesAcross;
            if (const auto ray = camera_.rayThrough((share - Vec2(left, top)).cwiseProduct(wholeSize),
                                                    sampler.point(PathSampler::InLens)))
                take(tracer.trace(ray->ray, sampler, &lessons));
        }
    }

    void teach(LightGuide& guide, const std::vector<Index>& patches, std::size_t paths,
               Progress& progress) const {
        const std::size_t firstVisits = paths / pathsOfAPatch / ((1U << lessonRounds) - 1);
        progress.begin(Phase::FindingLight, firstVisits * ((1U << lessonRounds) - 1));
        std::size_t visited = 0;
        for (int round = 0; round < lessonRounds; ++round) {
            const std::size_t visits = firstVisits << round;
            guide.learn(parallelCollect<LightGuide::Lesson>(
                visits, 1, [&](Index visit, Index, std::vector<LightGuide::Lesson>& lessons) {
                    const auto seed = static_cast<std::uint32_t>(visited + visit);
                    trace(guide, patches[seed % patches.size()], seed + patchesAcross * patchesAcross,
                          lessons, [](const PathResult&) {});
                    progress.advance();
                }));
            visited += visits;
        }
    }

private:
    const SceneLight& light_;
    const StillCamera& camera_;
    const StillRequest& request_;
};

} // namespace

LightSurvey surveyLight(const SceneLight& light, const StillCamera& camera, const StillRequest& request,
                        std::size_t mostPaths, Progress& progress) {
    const Surveyor surveyor(light, camera, request);
    std::vector<Surveyor::Patch> patches(std::size_t{patchesAcross} * patchesAcross);
    progress.begin(Phase::FindingLight, patches.size());
    parallelJobs(patches.size(), [&](std::size_t i) {
        patches[i] = surveyor.meterPatch(static_cast<Index>(i));
        progress.advance();
    });
    std::vector<MeterReading> readings;
    std::vector<Index> hard;
    std::vector<float> freePaths;
    for (Index i = 0; i < patches.size(); ++i) {
        readings.push_back(patches[i].reading);
        if (patches[i].isHard) {
            hard.push_back(i);
            append(freePaths, patches[i].freePaths);
        }
    }
    LightSurvey survey{meter(readings), LightGuide()};
    if (hard.empty())
        return survey;
    const auto median = freePaths.begin() + std::ssize(freePaths) / 2;
    std::nth_element(freePaths.begin(), median, freePaths.end());
    survey.guide = LightGuide(cellsOfFreePath * *median);
    surveyor.teach(survey.guide, hard, mostPaths * hard.size() / patches.size(), progress);
    return survey;
}

} // namespace epura
