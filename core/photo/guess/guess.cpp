#include "core/photo/guess/guess.hpp"

#include "core/geometry/box_grid.hpp"
#include "core/import/limits.hpp"
#include "core/photo/guess/segment_votes.hpp"
#include "core/photo/guess/square_frame.hpp"
#include "core/photo/vanishing_points.hpp"

namespace epura {
namespace {

/// In sides of the picture: a shorter line is lengthened to this, so that its ends are easy to move finely.
constexpr double shortestOffered = 0.14;

/// The two lines of an axis are chosen from its strongest so many segments.
constexpr std::size_t offeredFrom = 40;

/// As a share of the focal length.
constexpr double sureSpread = 0.1;

/// Turned about its middle to run exactly to a vanishing point, and kept within the picture.
GuideLine aimedAt(const Vec3& vanishing, const GuideLine& segment, const Vec2& size) {
    const Vec2 middle = segment.middle();
    const Vec2 half = (vanishing.head<2>() - vanishing.z() * middle).normalized() *
                      std::max(segment.length(), shortestOffered * size.maxCoeff()) / 2;
    const Segment2 whole{middle - half, middle + half};
    const Interval kept = stretchWithin(Box2(Vec2::Zero(), size), whole).value_or(Interval());
    return {segment.axis, mix(whole.from, whole.to, kept.from), mix(whole.from, whole.to, kept.to)};
}

/// The two that are strong, and far apart. None if the axis has no two such.
std::vector<GuideLine> linesToOffer(const SquareFrame& frame, int axis) {
    const Vec3 vanishing = frame.camera.vanishingOf(Vec3::Unit(axis));
    std::vector<GuideLine> own = frame.segments;
    std::erase_if(own, [&](const GuideLine& segment) { return segment.axis != axis; });
    std::stable_sort(own.begin(), own.end(), [&](const GuideLine& one, const GuideLine& other) {
        return voteFor(vanishing, one) > voteFor(vanishing, other);
    });
    own.resize(std::min(own.size(), offeredFrom));
    const auto distanceFrom = [](const GuideLine& line, const Vec2& point) {
        return std::abs(cross((line.to - line.from).normalized(), point - line.middle()));
    };
    constexpr double leastApart = 4; // In pixels: the two sides of one thin bar are nearer.
    std::vector<GuideLine> best;
    double most = 0;
    for (std::size_t first = 0; first < own.size(); ++first) {
        for (std::size_t second = 0; second < first; ++second) {
            const GuideLine one = aimedAt(vanishing, own[first], frame.camera.size);
            const GuideLine other = aimedAt(vanishing, own[second], frame.camera.size);
            const double apart =
                std::min(distanceFrom(one, other.middle()), distanceFrom(other, one.middle()));
            const double worth = std::sqrt(std::max(apart - leastApart, 0.0)) *
                                 voteFor(vanishing, own[first]) * voteFor(vanishing, own[second]);
            if (worth > most) {
                most = worth;
                best = {other, one};
            }
        }
    }
    return best;
}

} // namespace

void Guess::giveTo(Clues& clues) const {
    clues.lines = lines;
    if (!clues.isSpareFromExif)
        clues.spareFocal = focal;
}

void Guess::comment(CameraSolution& solution) const {
    if (solution.error < error) {
        solution.error = error;
        solution.worst.reset();
    }
    std::vector<std::string>& remarks = solution.remarks;
    if (const std::string doubt = remarkOnGuessedLens(solution.camera);
        !isFocalSure && std::find(remarks.begin(), remarks.end(), doubt) == remarks.end())
        remarks.push_back(doubt);
}

Guess guessLines(const GreyPicture& picture, const Clues& clues, const std::filesystem::path& photograph,
                 Progress& progress) {
    // The copy's sides are rounded to whole pixels. Its segments are stretched to the true proportions.
    const double enlargement = clues.size.maxCoeff() / std::max(picture.width, picture.height);
    const Vec2 size = clues.size / enlargement;
    const Vec2 stretch = size.cwiseQuotient(Vec2(picture.width, picture.height));
    std::vector<GuideLine> segments = findSegments(picture, photograph, progress);
    for (GuideLine& segment : segments)
        segment = {Across, segment.from.cwiseProduct(stretch), segment.to.cwiseProduct(stretch)};

    const std::optional<double> known =
        clues.focal ? clues.focal : (clues.isSpareFromExif ? clues.spareFocal : std::nullopt);
    const std::optional<SquareFrame> frame =
        findSquareFrame(segments, size, known ? std::optional(*known / enlargement) : std::nullopt);
    if (!frame)
        refuse(photograph,
               "no straight lines along square directions were found in it; give the lines yourself");
    Guess guess{{},
                enlargement * frame->camera.focal,
                known || frame->focalSpread < sureSpread,
                enlargement * frame->error};
    for (const int axis : {Across, Upright, Deep})
        for (const GuideLine& line : linesToOffer(*frame, axis))
            guess.lines.push_back({axis, enlargement * line.from, enlargement * line.to});
    return guess;
}

} // namespace epura
