#include "core/linework/chain.hpp"

#include "core/base/buckets.hpp"
#include "core/base/parallel.hpp"
#include "core/geometry/point_welder.hpp"
#include "core/geometry/tolerance.hpp"

namespace epura {
namespace {

/// Segments between welded points. End 2i and end 2i + 1 belong to segment i.
struct Network {
    std::vector<Vec2> points;
    std::vector<Index> pointOfEnd;
    std::vector<LineSource> sources; ///< For each segment.

    Vec2 directionFrom(Index end) const {
        return (points[pointOfEnd[end ^ 1U]] - points[pointOfEnd[end]]).normalized();
    }
};

Network weldEnds(const std::vector<SourcedSegment2>& segments, double tolerance) {
    Network network;
    network.pointOfEnd.reserve(2 * segments.size());
    network.sources.reserve(segments.size());
    PointWelder<2> welder(tolerance, 2 * segments.size());
    constexpr std::size_t ahead = 8;
    for (std::size_t i = 0; i < segments.size(); ++i) {
        const SourcedSegment2& later = segments[std::min(i + ahead, segments.size() - 1)];
        welder.expect(later.from);
        welder.expect(later.to);
        const SourcedSegment2& segment = segments[i];
        const Index from = welder.add(segment.from);
        const Index to = welder.add(segment.to);
        if (from == to)
            continue;
        network.pointOfEnd.insert(network.pointOfEnd.end(), {from, to});
        network.sources.push_back(segment.source);
    }
    network.points = welder.takePoints();
    return network;
}

/// Pairs the ends at one point, the straightest first.
void pairEnds(const Network& network, std::span<Index> ends, std::vector<Index>& partners) {
    constexpr std::size_t mostCompared = 8; // Keeps the hub of a large star linear.
    for (; ends.size() >= 2; ends = ends.subspan(2)) {
        const std::size_t count = ends.size() > 2 ? std::min(ends.size(), mostCompared) : 0;
        std::array<Vec2, mostCompared> directions;
        std::array<std::size_t, 2> best{0, 1};
        for (std::size_t second = 0; second < count; ++second) {
            directions[second] = network.directionFrom(ends[second]);
            for (std::size_t first = 0; first < second; ++first)
                if (directions[first].dot(directions[second]) < directions[best[0]].dot(directions[best[1]]))
                    best = {first, second};
        }
        std::swap(ends[0], ends[best[0]]);
        std::swap(ends[1], ends[best[1]]);
        partners[ends[0]] = ends[1];
        partners[ends[1]] = ends[0];
    }
}

std::vector<Index> findPartners(const Network& network) {
    Buckets<Index> endsAt(network.points.size(), [&](const auto& put) {
        for (Index end = 0; end < network.pointOfEnd.size(); ++end)
            put(network.pointOfEnd[end], end);
    });
    std::vector<Index> partners(network.pointOfEnd.size(), noIndex);
    parallelFor(network.points.size(), [&](Index point) { pairEnds(network, endsAt[point], partners); });
    return partners;
}

bool goesStraightOn(const Vec2& from, const Vec2& through, const Vec2& last, const Vec2& next, double slack) {
    const Vec2 run = through - from;
    const double aside = cross(run, next - from);
    return run.dot(next - last) > 0 && aside * aside <= slack * slack * run.squaredNorm();
}

/// The Reumann–Witkam algorithm, which drops the points inside straight runs. Each run is held to its first
/// direction, so no error adds up.
/// `sources` are those of the pieces before, and `changes` becomes the record of them after.
void simplify(std::vector<Vec2>& path, std::vector<LineSource>& sources, double slack,
              std::vector<SourceChange>& changes) {
    if (isClosed(path)) { // Starts at a corner, which is kept.
        path.pop_back();
        std::size_t corner = 0;
        const auto at = [&](std::size_t i) { return path[(corner + i) % path.size()]; };
        while (corner < path.size() && goesStraightOn(at(path.size() - 1), at(0), at(0), at(1), slack))
            ++corner;
        const auto first = static_cast<std::ptrdiff_t>(corner % path.size());
        std::rotate(path.begin(), path.begin() + first, path.end());
        std::rotate(sources.begin(), sources.begin() + first, sources.end());
        path.push_back(path.front());
    }
    changes.clear();
    noteSource(changes, {0, path[0], sources[0]});
    Index last = 1;
    Vec2 through = path[1];
    for (std::size_t i = 2; i < path.size(); ++i) {
        if (!goesStraightOn(path[last - 1], through, path[last], path[i], slack)) {
            ++last;
            through = path[i];
        }
        noteSource(changes, {last - 1, path[i - 1], sources[i - 1]});
        path[last] = path[i];
    }
    path.resize(last + 1);
}

} // namespace

Paths chainSegments(const std::vector<SourcedSegment2>& segments, double tolerance) {
    const Network network = weldEnds(segments, tolerance);
    const std::vector<Index> partners = findPartners(network);
    std::vector<std::uint8_t> taken(partners.size() / 2, 0);
    Paths paths;
    std::vector<Vec2> path;
    std::vector<LineSource> sources;
    std::vector<SourceChange> changes;
    for (const bool loops : {false, true}) {
        for (Index start = 0; start < partners.size(); ++start) {
            if (taken[start / 2] != 0 || (!loops && partners[start] != noIndex))
                continue;
            path.assign(1, network.points[network.pointOfEnd[start]]);
            sources.clear();
            for (Index end = start; end != noIndex && taken[end / 2] == 0; end = partners[end ^ 1U]) {
                taken[end / 2] = 1;
                sources.push_back(network.sources[end / 2]);
                path.push_back(network.points[network.pointOfEnd[end ^ 1U]]);
            }
            simplify(path, sources, tolerance / 4, changes);
            // With the tolerance added, rounding in a file cannot turn a path into a crumb.
            if (lengthOf(path) >= tolerance::crumbMillimetres + tolerance::pageMillimetres)
                paths.add(path, changes);
        }
    }
    return paths;
}

} // namespace epura
