#include "core/photo/guess/square_frame.hpp"

#include "core/base/parallel.hpp"
#include "core/geometry/angles.hpp"
#include "core/photo/camera_fit.hpp"
#include "core/photo/first_cameras.hpp"
#include "core/photo/guess/segment_votes.hpp"
#include "core/photo/vanishing_points.hpp"

namespace epura {
namespace {

/// The deviations of a focal length's logarithm: from the usual lens towards wider and longer ones, and from
/// what EXIF says of a picture that may be cropped.
constexpr double widerLensSpread = 0.33, longerLensSpread = 0.55, exifLensSpread = 0.15;

/// A frame loses this share of its votes for a lens that is one deviation off, for this roll, or for a crop
/// that moves its principal point by this share of the picture.
constexpr double oddityToll = 0.03, oddRoll = radians(6), oddCrop = 0.3;

/// The errors of a picture's segments are not independent. In a fit they count as so many at most.
constexpr double independentSegments = 40;

/// In pixels for each radian: it holds the camera of an upright frame level.
constexpr double uprightWeight = 1e4;

constexpr std::size_t refinedOfEachKind = 8;
constexpr int refinements = 6, stepsOfRefinement = 4;

/// Short segments run anywhere by chance, so only those of so many pixels, and this share of the picture's
/// side, show that an axis is there. It needs two, so long together, in diagonals of the picture.
constexpr double clearPixels = 20, clearShare = 0.025, leastLengthOfAxis = 0.08;

/// A picture has structure if it has two axes, and the first share of its clear segments' length runs along
/// the frame. The second suffices if the upright ones are so many diagonals long, as a building's are.
constexpr double usualShare = 0.5, leastShare = 0.3, uprightsOfBuilding = 2.5;

/// Where a frame has its principal point.
enum class Framing {
    Centred,
    Upright, ///< On the horizon, with parallel verticals: the picture was shifted, or corrected.
    Cropped  ///< Anywhere.
};

/// The share of its votes that a frame keeps. More freedom must win clearly.
double creditOf(Framing framing) {
    constexpr std::array credits{1.0, 0.995, 0.92};
    return credits[static_cast<std::size_t>(framing)];
}

struct Candidate {
    PhotoCamera camera;
    Framing framing = Framing::Centred;
    double merit = 0;
};

/// Names the axes so that the upright one is nearest to the picture's own.
Eigen::Matrix3d stoodUp(const Eigen::Matrix3d& rotation) {
    Eigen::Index upright = 0;
    Eigen::Index across = 0;
    rotation.row(1).cwiseAbs().maxCoeff(&upright);
    Vec3 sideways = rotation.row(0).cwiseAbs();
    sideways[upright] = -1;
    sideways.maxCoeff(&across);
    Eigen::Matrix3d axes;
    axes.col(Across) = std::copysign(1.0, rotation(0, across)) * rotation.col(across);
    axes.col(Upright) = std::copysign(1.0, -rotation(1, upright)) * rotation.col(upright);
    axes.col(Deep) = axes.col(Across).cross(axes.col(Upright));
    return axes;
}

class FrameSearch {
public:
    FrameSearch(const std::vector<GuideLine>& segments, Vec2 size, std::optional<double> focal)
        : segments_(segments), size_(std::move(size)),
          focal_(focal.value_or(focalPixelsOf(usualLens, size_))), isFocalKnown_(focal.has_value()) {}

    std::optional<SquareFrame> run() {
        const std::vector<Vec3> points = commonVanishingPoints(segments_, size_);
        for (std::size_t one = 0; one < points.size(); ++one)
            for (std::size_t other = 0; other < one; ++other)
                proposeAll(points[one], points[other], std::span(points).first(other));
        keepBestOfEachFraming();
        parallelJobs(candidates_.size(), [&](std::size_t number) { refine(candidates_[number]); });
        const auto best = std::min_element(candidates_.begin(), candidates_.end(), isBetter);
        if (best == candidates_.end())
            return std::nullopt;
        SquareFrame frame{best->camera, assigned(best->camera)};
        if (!hasStructure(frame.segments))
            return std::nullopt;
        frame.focalSpread =
            spreadOf(residualsOf(*best, frame.segments, 0), best->camera, freedomOf(best->framing)).focal;
        for (const GuideLine& segment : frame.segments)
            frame.error += std::pow(missIn(frame.camera, segment), 2);
        frame.error = std::sqrt(frame.error / static_cast<double>(frame.segments.size()));
        // Two axes give a centred camera, so a third that is only a few stray segments is not offered.
        for (const int axis : {Across, Upright, Deep})
            if (best->framing == Framing::Centred && !shows(axis, frame.segments))
                std::erase_if(frame.segments, [&](const GuideLine& segment) { return segment.axis == axis; });
        return frame;
    }

private:
    static bool isBetter(const Candidate& one, const Candidate& other) { return one.merit > other.merit; }

    static double missIn(const PhotoCamera& camera, const GuideLine& segment) {
        return missOf(segment, camera.vanishingOf(Vec3::Unit(segment.axis)));
    }

    static Freedom freedomOf(Framing framing) {
        if (framing == Framing::Upright)
            return {.shifts = {Vec2::UnitY()}};
        return {.shifts = framing == Framing::Cropped ? Freedom::anyShift() : std::vector<Vec2>()};
    }

    /// The frames in which two vanishing points are those of axes, alone or with one of `thirds`.
    void proposeAll(const Vec3& one, const Vec3& other, std::span<const Vec3> thirds) {
        const Vec2 middle = size_ / 2;
        propose(Framing::Centred, one, other, middle, focalBetween(one, other, middle));
        propose(Framing::Centred, one, other, middle, focal_);
        for (const Vec3& level : {one, other}) {
            // The horizon is the level line through a vanishing point.
            const Vec2 onHorizon(middle.x(), level.y() / level.z());
            propose(Framing::Upright, level, Vec3::UnitY(), onHorizon, focalBetween(one, other, onHorizon));
            propose(Framing::Upright, level, Vec3::UnitY(), onHorizon, focal_);
        }
        for (const Vec3& third : thirds) {
            const Vec2 centre = orthocentreOf(one.hnormalized(), other.hnormalized(), third.hnormalized());
            propose(Framing::Cropped, one, other, centre, focalBetween(one, other, centre));
        }
    }

    void propose(Framing framing, const Vec3& one, const Vec3& other, const Vec2& principalPoint,
                 std::optional<double> focal) {
        if (!focal || !principalPoint.allFinite())
            return;
        const Eigen::Matrix3d rotation = rotationAlong({directionOfVanishing(one, *focal, principalPoint),
                                                        directionOfVanishing(other, *focal, principalPoint)});
        Candidate candidate{{size_, *focal, principalPoint, stoodUp(rotation)}, framing};
        candidate.merit = meritOf(candidate);
        if (candidate.merit > 0)
            candidates_.push_back(candidate);
    }

    void keepBestOfEachFraming() {
        std::stable_sort(candidates_.begin(), candidates_.end(), isBetter);
        std::array<std::size_t, 3> counts{};
        std::vector<Candidate> kept;
        for (const Candidate& candidate : candidates_)
            if (counts[static_cast<std::size_t>(candidate.framing)]++ < refinedOfEachKind)
                kept.push_back(candidate);
        candidates_ = std::move(kept);
    }

    /// The segments that vote for one of the camera's axes, each with the axis that it likes best.
    std::vector<GuideLine> assigned(const PhotoCamera& camera) const {
        const Eigen::Matrix3d points = camera.pixelFromModel().leftCols<3>();
        std::vector<GuideLine> voters;
        for (GuideLine segment : segments_)
            if (Vec3(voteFor(points.col(0), segment), voteFor(points.col(1), segment),
                     voteFor(points.col(2), segment))
                    .maxCoeff(&segment.axis) > 0)
                voters.push_back(segment);
        return voters;
    }

    double deviationsOfLens(const PhotoCamera& camera) const {
        const double usualSpread = camera.focal < focal_ ? widerLensSpread : longerLensSpread;
        return std::log(camera.focal / focal_) / (isFocalKnown_ ? exifLensSpread : usualSpread);
    }

    double meritOf(const Candidate& candidate) const {
        const PhotoCamera& camera = candidate.camera;
        const Vec2 shift = (camera.principalPoint - size_ / 2).cwiseQuotient(size_);
        if (!(shift.cwiseAbs().maxCoeff() < 1)) // No lens shifts further.
            return 0;
        double votes = 0;
        for (const GuideLine& segment : assigned(camera))
            votes += voteFor(camera.vanishingOf(Vec3::Unit(segment.axis)), segment);
        const double oddity = std::pow(deviationsOfLens(camera), 2) +
                              std::log1p(std::pow(camera.rotation(0, Upright) / oddRoll, 2)) +
                              (candidate.framing == Framing::Cropped ? (shift / oddCrop).squaredNorm() : 0);
        return votes * creditOf(candidate.framing) / (1 + oddityToll * oddity);
    }

    /// Each miss is weighed by Cauchy's function of what it is now, in units of the median miss. The prior on
    /// the focal length counts `priorWeight` times.
    Residuals residualsOf(const Candidate& candidate, const std::vector<GuideLine>& voters,
                          double priorWeight) const {
        const auto count = static_cast<Eigen::Index>(voters.size());
        Eigen::ArrayXd slacks(count);
        Eigen::ArrayXd misses(count);
        for (Eigen::Index i = 0; i < count; ++i) {
            const GuideLine& segment = voters[static_cast<std::size_t>(i)];
            slacks[i] = slackOf(segment);
            misses[i] = std::abs(missIn(candidate.camera, segment)) / slacks[i];
        }
        Eigen::ArrayXd sorted = misses;
        std::sort(sorted.begin(), sorted.end());
        constexpr double deviationPerMedian = 1.48, leastDeviation = 0.05;
        const double deviation = std::max(deviationPerMedian * sorted[count / 2], leastDeviation);
        const Eigen::ArrayXd weights =
            std::sqrt(std::min(1.0, independentSegments / static_cast<double>(count))) /
            (deviation * slacks * (1 + (misses / deviation).square()).sqrt());
        return [this, &voters, weights, priorWeight, framing = candidate.framing](const PhotoCamera& camera) {
            Eigen::VectorXd residuals(weights.size() + 2);
            for (Eigen::Index i = 0; i < weights.size(); ++i)
                residuals[i] = weights[i] * missIn(camera, voters[static_cast<std::size_t>(i)]);
            residuals.tail<2>() << priorWeight * deviationsOfLens(camera),
                framing == Framing::Upright ? uprightWeight * camera.rotation(2, Upright) : 0;
            return residuals;
        };
    }

    /// Assigns the segments and fits the camera by turns, as iteratively reweighted least squares.
    void refine(Candidate& candidate) const {
        for (int round = 0; round < refinements; ++round) {
            const std::vector<GuideLine> voters = assigned(candidate.camera);
            if (voters.empty())
                break;
            candidate.camera = fitCamera(residualsOf(candidate, voters, 1), candidate.camera,
                                         freedomOf(candidate.framing), stepsOfRefinement)
                                   .camera;
        }
        candidate.camera.rotation = stoodUp(candidate.camera.rotation);
        candidate.merit = meritOf(candidate);
    }

    /// The length of the clear ones, in diagonals of the picture, along one axis or along any. One alone has
    /// none.
    double clearLengthOf(const std::vector<GuideLine>& segments, std::optional<int> axis) const {
        double length = 0;
        int count = 0;
        for (const GuideLine& segment : segments) {
            if (segment.axis == axis.value_or(segment.axis) &&
                segment.length() >= std::max(clearPixels, clearShare * size_.maxCoeff())) {
                length += segment.length();
                ++count;
            }
        }
        return count < 2 ? 0 : length / size_.norm();
    }

    bool shows(int axis, const std::vector<GuideLine>& voters) const {
        return clearLengthOf(voters, axis) >= leastLengthOfAxis;
    }

    bool hasStructure(const std::vector<GuideLine>& voters) const {
        const int axes = shows(Across, voters) + shows(Upright, voters) + shows(Deep, voters);
        const double needed = clearLengthOf(voters, Upright) >= uprightsOfBuilding ? leastShare : usualShare;
        return axes >= 2 && clearLengthOf(voters, {}) >= needed * clearLengthOf(segments_, {});
    }

    const std::vector<GuideLine>& segments_;
    Vec2 size_;
    double focal_; ///< What is expected.
    bool isFocalKnown_;
    std::vector<Candidate> candidates_;
};

} // namespace

std::optional<SquareFrame> findSquareFrame(const std::vector<GuideLine>& segments, const Vec2& pictureSize,
                                           std::optional<double> focal) {
    return FrameSearch(segments, pictureSize, focal).run();
}

} // namespace epura
