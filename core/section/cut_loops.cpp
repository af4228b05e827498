#include "core/section/cut_loops.hpp"

#include "core/base/buckets.hpp"
#include "core/base/distinct.hpp"
#include "core/base/parallel.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/geometry/disjoint_sets.hpp"
#include "core/geometry/paths.hpp"
#include "core/geometry/point_welder.hpp"

#include <map>

namespace epura {
namespace {

/// Segments in a row, between junctions or loose ends.
struct Chain {
    std::vector<Vec2> points;
    Index part;
    Index group;   ///< Names the chains of its part that it hangs together with.
    bool twoSided; ///< Its faces lie back to back, so it has no direction.
};

struct Link {
    Edge ends;
    bool twoSided;
};

/// The segments of one part as a network.
class Network {
public:
    Network(std::span<const CutSegment> segments, double weld)
        : part_(segments[0].part), groups_(2 * segments.size()) {
        PointWelder<2> welder(weld, 2 * segments.size());
        std::map<Edge, int> surplus; // Of segments from the lesser point over those back.
        for (const CutSegment& segment : segments) {
            const Edge ends{welder.add(segment.from), welder.add(segment.to)};
            if (ends[0] != ends[1])
                surplus[{std::min(ends[0], ends[1]), std::max(ends[0], ends[1])}] +=
                    ends[0] < ends[1] ? 1 : -1;
        }
        points_ = welder.takePoints();
        addLinks(surplus);
    }

    void addChains(std::vector<Chain>& chains) {
        const Buckets<Index> endsAt(points_.size(), [&](const auto& put) {
            for (Index end = 0; end < 2 * links_.size(); ++end)
                put(pointOf(end), end);
        });
        std::vector<std::uint8_t> taken(links_.size(), 0);
        for (const bool rings : {false, true})
            for (Index start = 0; start < 2 * links_.size(); ++start)
                if (taken[start / 2] == 0 && (rings || endsAt[pointOf(start)].size() != 2))
                    chains.push_back(follow(start, endsAt, taken));
    }

private:
    Index pointOf(Index end) const { return links_[end / 2].ends[end % 2]; }

    /// Where as much runs into each point as out of it, repeats are solids that overlap, and are kept.
    /// Elsewhere they are doubled faces.
    void addLinks(const std::map<Edge, int>& surplus) {
        std::vector<int> flow(points_.size(), 0);
        for (const auto& [ends, count] : surplus) {
            groups_.join(ends[0], ends[1]);
            flow[ends[0]] += count;
            flow[ends[1]] -= count;
        }
        std::vector<std::uint8_t> unbalanced(points_.size(), 0);
        for (Index point = 0; point < flow.size(); ++point)
            if (flow[point] != 0)
                unbalanced[groups_.groupOf(point)] = 1;
        for (const auto& [ends, count] : surplus) {
            const int copies = unbalanced[groups_.groupOf(ends[0])] != 0 ? 1 : std::max(1, std::abs(count));
            links_.insert(links_.end(), static_cast<std::size_t>(copies),
                          {count < 0 ? Edge{ends[1], ends[0]} : ends, count == 0});
        }
    }

    Chain follow(Index end, const Buckets<Index>& endsAt, std::vector<std::uint8_t>& taken) {
        Chain chain{.points = {points_[pointOf(end)]},
                    .part = part_,
                    .group = groups_.groupOf(pointOf(end)),
                    .twoSided = true};
        double onwards = 0;
        while (taken[end / 2] == 0) {
            taken[end / 2] = 1;
            const Vec2& next = points_[pointOf(end ^ 1U)];
            if (!links_[end / 2].twoSided) {
                chain.twoSided = false;
                onwards += (next - chain.points.back()).norm() * (end % 2 == 0 ? 1 : -1);
            }
            chain.points.push_back(next);
            if (const auto ends = endsAt[pointOf(end ^ 1U)]; ends.size() == 2)
                end = ends[ends[0] == (end ^ 1U) ? 1 : 0];
        }
        if (onwards < 0)
            std::reverse(chain.points.begin(), chain.points.end());
        return chain;
    }

    Index part_;
    DisjointSets groups_;
    std::vector<Vec2> points_;
    std::vector<Link> links_;
};

/// Pairs the ends of chains that lie within a gap, the nearest first. Ends 2i and 2i + 1 are chain i's.
class Joiner {
public:
    Joiner(const std::vector<Chain>& chains, double gap)
        : chains_(chains), near_(2 * chains.size()), partners_(near_.size(), noIndex) {
        findNear(gap);
        dropDeadEnds();
        std::vector<std::tuple<double, int, Index, Index>> pairs;
        for (Index end = 0; end < near_.size(); ++end)
            for (const Index other : near_[end])
                if (end < other)
                    pairs.emplace_back((pointOf(end) - pointOf(other)).norm(), doubtOf(end, other), end,
                                       other);
        std::sort(pairs.begin(), pairs.end());
        for (const auto& [distance, doubt, end, other] : pairs) {
            if (partners_[end] == noIndex && partners_[other] == noIndex) {
                partners_[end] = other;
                partners_[other] = end;
            }
        }
    }

    /// For each ring, the ends at which it enters its chains.
    std::vector<std::vector<Index>> rings() const {
        std::vector<std::vector<Index>> found;
        std::vector<std::uint8_t> seen(chains_.size(), 0);
        for (Index start = 0; start < partners_.size(); start += 2) {
            std::vector<Index> entries;
            Index end = start;
            for (; end != noIndex && seen[end / 2] == 0; end = partners_[end ^ 1U]) {
                seen[end / 2] = 1;
                entries.push_back(end);
            }
            if (end == start && !entries.empty())
                found.push_back(std::move(entries));
        }
        return found;
    }

private:
    const Vec2& pointOf(Index end) const {
        return end % 2 == 0 ? chains_[end / 2].points.front() : chains_[end / 2].points.back();
    }

    int doubtOf(Index end, Index other) const {
        return chains_[end / 2].twoSided || chains_[other / 2].twoSided
                   ? 2
                   : static_cast<int>(end % 2 == other % 2);
    }

    void findNear(double gap) {
        constexpr std::size_t mostNear = 32; // Keeps a heap of loose ends linear.
        std::vector<Box2> boxes;
        for (Index end = 0; end < near_.size(); ++end)
            boxes.emplace_back(pointOf(end));
        const BoxGrid grid(std::move(boxes));
        for (Index end = 0; end < near_.size(); ++end) {
            for (const Index other : grid.meeting(boxAround(pointOf(end), gap))) {
                const double distance = (pointOf(end) - pointOf(other)).norm();
                const bool foldsBack =
                    other == (end ^ 1U) && lengthOf(chains_[end / 2].points) < 2 * distance;
                if (other > end && distance <= gap && !foldsBack && near_[end].size() < mostNear) {
                    near_[end].push_back(other);
                    near_[other].push_back(end);
                }
            }
        }
    }

    /// A chain that leads nowhere must not take the end that a ring needs.
    void dropDeadEnds() {
        std::vector<Index> dead;
        for (Index end = 0; end < near_.size(); ++end)
            if (near_[end].empty())
                dead.push_back(end);
        while (!dead.empty()) {
            const Index far = dead.back() ^ 1U;
            dead.pop_back();
            for (const Index other : std::exchange(near_[far], {}))
                if (std::erase(near_[other], far) > 0 && near_[other].empty())
                    dead.push_back(other);
        }
    }

    const std::vector<Chain>& chains_;
    std::vector<std::vector<Index>> near_;
    std::vector<Index> partners_;
};

/// None if `thickest` is given and the ring is thicker, or is bridge for over a third of its length.
std::optional<Loop> loopOf(const std::vector<Chain>& chains, const std::vector<Index>& entries,
                           std::optional<double> thickest) {
    Loop loop{{{}}, {}};
    Ring& ring = loop.rings[0];
    double onwards = 0;
    double real = 0;
    for (const Index end : entries) {
        const Chain& chain = chains[end / 2];
        if (end % 2 == 0)
            ring.insert(ring.end(), chain.points.begin(), chain.points.end());
        else
            ring.insert(ring.end(), chain.points.rbegin(), chain.points.rend());
        real += lengthOf(chain.points);
        onwards += chain.twoSided ? 0 : lengthOf(chain.points) * (end % 2 == 0 ? 1 : -1);
        loop.parts.push_back(chain.part);
    }
    if (onwards < 0)
        std::reverse(ring.begin(), ring.end());
    sortAndDropRepeats(loop.parts);
    if (thickest && (thicknessOf(loop.rings) > *thickest || 3 * real < 2 * perimeterOf(loop.rings)))
        return std::nullopt;
    return loop;
}

/// Moves the chains that close into `loops`. With no gap, rings of one group make one loop.
void close(std::vector<Chain>& chains, double gap, std::optional<double> thickest, std::vector<Loop>& loops) {
    std::map<Index, std::size_t> loopOfGroup;
    std::vector<Index> used;
    for (const std::vector<Index>& entries : Joiner(chains, gap).rings()) {
        std::optional<Loop> loop = loopOf(chains, entries, thickest);
        if (!loop)
            continue;
        const auto [known, isNew] = loopOfGroup.try_emplace(chains[entries[0] / 2].group, loops.size());
        if (isNew || gap > 0)
            loops.push_back(std::move(*loop));
        else
            append(loops[known->second].rings, loop->rings);
        append(used, entries);
    }
    for (const Index end : used)
        chains[end / 2].points.clear();
    std::erase_if(chains, [](const Chain& chain) { return chain.points.empty(); });
}

} // namespace

Loops findLoops(std::vector<CutSegment> segments, const CutGaps& gaps) {
    std::stable_sort(segments.begin(), segments.end(),
                     [](const CutSegment& a, const CutSegment& b) { return a.part < b.part; });
    Loops loops;
    std::vector<Chain> loose;
    forEachRun(
        std::span(segments), [](const CutSegment& a, const CutSegment& b) { return a.part == b.part; },
        [&](std::span<CutSegment> ofPart) {
            std::vector<Chain> chains;
            Network(ofPart, gaps.weld).addChains(chains);
            close(chains, 0, std::nullopt, loops.closed);
            append(loose, chains);
        });
    close(loose, 4 * gaps.weld, std::nullopt, loops.closed);
    close(loose, gaps.small, std::nullopt, loops.closed);
    close(loose, gaps.wall, gaps.wall, loops.closed);
    for (const Chain& chain : loose)
        for (std::size_t i = 1; i < chain.points.size(); ++i)
            loops.open.push_back({{chain.points[i - 1], chain.points[i]}, {chain.part, EdgeKind::Cut}});
    return loops;
}

} // namespace epura
