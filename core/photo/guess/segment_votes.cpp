#include "core/photo/guess/segment_votes.hpp"

#include "core/geometry/angles.hpp"
#include "core/photo/vanishing_points.hpp"

#include <random>

namespace epura {
namespace {

/// A segment's ends are found to about so many pixels. Buildings and lenses bend it by about this angle.
constexpr double endError = 0.25, bend = radians(0.25);

/// In slacks: a segment that misses by more has no vote.
constexpr double widestMiss = 3;

/// Half of all edges are taken to be crisp, and found so many times better.
constexpr double crispness = 3;

/// In radians: the share of segments that belong to an axis, over the density of directions by chance.
constexpr double priorOdds = 0.0625;

constexpr std::size_t mostVanishingPoints = 9;
constexpr int trialsForEach = 600;

double votesFor(const Vec3& vanishing, const std::vector<GuideLine>& segments) {
    double sum = 0;
    for (const GuideLine& segment : segments)
        sum += voteFor(vanishing, segment);
    return sum;
}

Vec3 equationOf(const GuideLine& line) {
    return line.from.homogeneous().cross(line.to.homogeneous());
}

} // namespace

double slackOf(const GuideLine& segment) {
    return endError + bend * segment.length() / 2;
}

double voteFor(const Vec3& vanishing, const GuideLine& segment) {
    const double length = segment.length();
    const double slack = slackOf(segment);
    const double miss = missOf(segment, vanishing) / slack;
    // An edge ends before its vanishing point, so a corner where segments cross is none.
    constexpr double justPastEnd = 0.55; // From its middle, in its lengths.
    const bool passesThrough = (vanishing.head<2>() - vanishing.z() * segment.middle()).norm() <
                               justPastEnd * length * std::abs(vanishing.z());
    if (std::abs(miss) > widestMiss || passesThrough)
        return 0;
    // The logarithm of a likelihood ratio: that it runs there or anywhere, against anywhere.
    const double density =
        (std::exp(-miss * miss / 2) + crispness * std::exp(-std::pow(crispness * miss, 2) / 2)) / 2;
    return std::sqrt(length) * std::log1p(priorOdds * length / (2 * slack) * density);
}

std::vector<Vec3> commonVanishingPoints(std::vector<GuideLine> segments, const Vec2& pictureSize) {
    // NOLINTNEXTLINE(cert-msc32-c,cert-msc51-cpp): the same picture must give the same answer.
    std::minstd_rand chance;
    // The longest come first, and are drawn most often.
    const auto anySegment = [&] { return segments[chance() % (1 + chance() % segments.size())]; };
    std::vector<Vec3> points;
    while (points.size() < mostVanishingPoints && segments.size() >= 2) {
        Vec3 best = Vec3::UnitX();
        double most = 0;
        const auto consider = [&](const Vec3& point) {
            if (const double votes = point.isZero(0) ? 0 : votesFor(point, segments); votes > most) {
                most = votes;
                best = point.normalized();
            }
        };
        for (int trial = 0; trial < trialsForEach; ++trial) {
            const Vec3 first = equationOf(anySegment());
            consider(first.cross(equationOf(anySegment())));
        }
        const auto runsToBest = [&](const GuideLine& segment) { return voteFor(best, segment) > 0; };
        std::vector<GuideLine> voters;
        std::copy_if(segments.begin(), segments.end(), std::back_inserter(voters), runsToBest);
        consider(meetingOf(voters, pictureSize).value_or(best));
        if (std::erase_if(segments, runsToBest) < 2)
            break;
        points.push_back(best);
    }
    return points;
}

} // namespace epura
