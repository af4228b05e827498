#include "core/drawing/fills/label_regions.hpp"

#include "core/base/buckets.hpp"
#include "core/geometry/point_welder.hpp"
#include "core/section/cut_loops.hpp"

namespace epura {
namespace {

/// In page millimetres. The ends of borders that meet are equal, so the welder only has to number them.
constexpr double equalEnds = 1e-9;

/// Borders in a row, from one point where more than two meet to the next, or all round an island.
struct BorderChain {
    std::vector<Vec2> points;
    std::array<Index, 2> ends;
    std::array<PageLabel, 2> labels; ///< On its left, and on its right.
};

/// Zhao and Saalfeld's sleeve fitting: a side runs on for as long as it passes all its points within `slack`.
std::vector<Vec2> straightened(const std::vector<Vec2>& points, double slack) {
    std::vector<Vec2> kept{points.front()};
    std::optional<std::array<Vec2, 2>> sector; // The directions that the side may take, from right to left.
    double reach = 0;
    for (std::size_t i = 1; i < points.size(); ++i) {
        Vec2 run = points[i] - kept.back();
        if (sector &&
            (cross((*sector)[0], run) < 0 || cross(run, (*sector)[1]) < 0 || run.norm() < reach - slack)) {
            kept.push_back(points[i - 1]);
            run = points[i] - kept.back();
            sector.reset();
            reach = 0;
        }
        const double length = run.norm();
        if (length <= slack)
            continue;
        reach = std::max(reach, length);
        const Vec2 aside = slack / length * Vec2(-run.y(), run.x());
        std::array<Vec2, 2> own{run - aside, run + aside};
        if (sector && cross(own[0], (*sector)[0]) > 0)
            own[0] = (*sector)[0];
        if (sector && cross((*sector)[1], own[1]) > 0)
            own[1] = (*sector)[1];
        sector = own;
    }
    kept.push_back(points.back());
    return kept;
}

/// End 2i is the start of border i, and end 2i + 1 its end.
class BorderNetwork {
public:
    explicit BorderNetwork(std::vector<LabelBorder> borders)
        : borders_(std::move(borders)), pointOf_(numberEnds()), endsAt_(points_.size(), [&](const auto& put) {
              for (Index end = 0; end < pointOf_.size(); ++end)
                  put(pointOf_[end], end);
          }) {}

    std::size_t pointCount() const { return points_.size(); }

    std::vector<BorderChain> chains(double slack) const {
        std::vector<BorderChain> found;
        std::vector<std::uint8_t> taken(borders_.size(), 0);
        for (const bool islands : {false, true}) {
            for (Index end = 0; end < pointOf_.size(); ++end) {
                if (taken[end / 2] != 0 || (!islands && endAfter(end ^ 1U) != noIndex))
                    continue;
                BorderChain& chain =
                    found.emplace_back(chainFrom(islands ? cornerOfIsland(end) : end, taken));
                chain.points = straightened(chain.points, slack);
            }
        }
        return found;
    }

private:
    std::vector<Index> numberEnds() {
        PointWelder<2> welder(equalEnds, 2 * borders_.size());
        std::vector<Index> numbers;
        numbers.reserve(2 * borders_.size());
        for (const LabelBorder& border : borders_)
            numbers.insert(numbers.end(), {welder.add(border.from), welder.add(border.to)});
        points_ = welder.takePoints();
        return numbers;
    }

    /// Where a chain goes on after the border that it entered by this end; noIndex at a junction.
    Index endAfter(Index end) const {
        const std::span<const Index> ends = endsAt_[pointOf_[end ^ 1U]];
        return ends.size() == 2 ? ends[ends[0] == (end ^ 1U) ? 1 : 0] : noIndex;
    }

    /// A chain keeps its first point, so that must not lie within a straight side. The furthest along a
    /// direction that no side is likely to be square to does not.
    Index cornerOfIsland(Index start) const {
        const Vec2 aslant(0.8191, 0.5737);
        Index corner = start;
        for (Index end = endAfter(start); end != start; end = endAfter(end))
            if (aslant.dot(points_[pointOf_[end]] - points_[pointOf_[corner]]) > 0)
                corner = end;
        return corner;
    }

    BorderChain chainFrom(Index start, std::vector<std::uint8_t>& taken) const {
        const LabelBorder& first = borders_[start / 2];
        BorderChain chain{{points_[pointOf_[start]]}, {pointOf_[start], noIndex}, {first.left, first.right}};
        if (start % 2 != 0)
            std::swap(chain.labels[0], chain.labels[1]);
        for (Index end = start; end != noIndex && taken[end / 2] == 0; end = endAfter(end)) {
            taken[end / 2] = 1;
            chain.ends[1] = pointOf_[end ^ 1U];
            chain.points.push_back(points_[chain.ends[1]]);
        }
        return chain;
    }

    std::vector<LabelBorder> borders_;
    std::vector<Vec2> points_;
    std::vector<Index> pointOf_;
    Buckets<Index> endsAt_;
};

/// A chain as one of its two labels runs along it, with that label on its left.
struct ChainUse {
    PageLabel label;
    Index from, to;
    const BorderChain* chain;
    bool isBackwards;
    bool isTaken = false;
};

/// Junctions may lie closer than the slack, and then count as one.
Ring ringAlong(std::span<ChainUse* const> uses, double slack) {
    Ring ring;
    for (const ChainUse* use : uses) {
        const std::vector<Vec2>& points = use->chain->points;
        for (std::size_t i = 1; i < points.size(); ++i)
            if (const Vec2& point = points[use->isBackwards ? points.size() - 1 - i : i];
                ring.empty() || (point - ring.back()).norm() > slack)
                ring.push_back(point);
    }
    if (ring.size() > 1 && (ring.front() - ring.back()).norm() <= slack)
        ring.pop_back();
    return ring;
}

/// The uses are of one label, in the order of their starts. A walk that comes to a point a second time has
/// closed a ring, so no ring touches itself. `placeInWalk` is all noIndex before and after.
Region regionAlong(std::span<ChainUse> uses, double tolerance, std::vector<Index>& placeInWalk) {
    constexpr double sameJunction = 0.01; // Of the tolerance.
    const auto freeUseFrom = [&](Index point) {
        auto use = std::partition_point(uses.begin(), uses.end(),
                                        [&](const ChainUse& other) { return other.from < point; });
        use = std::find_if(use, uses.end(), [](const ChainUse& other) { return !other.isTaken; });
        EPURA_ASSERT(use != uses.end() && use->from == point);
        return &*use;
    };
    Region region;
    std::vector<ChainUse*> walk;
    for (ChainUse& first : uses) {
        while (!first.isTaken || !walk.empty()) {
            ChainUse* use = walk.empty() ? &first : freeUseFrom(walk.back()->to);
            use->isTaken = true;
            placeInWalk[use->from] = countOf(walk);
            walk.push_back(use);
            if (placeInWalk[use->to] == noIndex)
                continue;
            const std::size_t start = placeInWalk[use->to];
            Region ring{ringAlong(std::span(walk).subspan(start), sameJunction * tolerance)};
            if (ring[0].size() > 2 && thicknessOf(ring) >= tolerance)
                region.push_back(std::move(ring[0]));
            for (; walk.size() > start; walk.pop_back())
                placeInWalk[walk.back()->from] = noIndex;
        }
    }
    return region;
}

} // namespace

std::map<PageLabel, Region> regionsWithin(const std::vector<LabelBorder>& borders, PageLabel mask,
                                          double tolerance) {
    std::vector<LabelBorder> masked;
    for (const LabelBorder& border : borders)
        if (((border.left ^ border.right) & mask) != 0)
            masked.push_back({border, border.left & mask, border.right & mask});
    const BorderNetwork network(std::move(masked));
    const std::vector<BorderChain> chains = network.chains(tolerance / 2);

    std::vector<ChainUse> uses;
    for (const BorderChain& chain : chains)
        for (std::size_t side = 0; side < 2; ++side)
            if (chain.labels[side] != 0)
                uses.push_back(
                    {chain.labels[side], chain.ends[side], chain.ends[1 - side], &chain, side == 1});
    std::stable_sort(uses.begin(), uses.end(), [](const ChainUse& a, const ChainUse& b) {
        return std::tie(a.label, a.from) < std::tie(b.label, b.from);
    });
    std::map<PageLabel, Region> regions;
    std::vector<Index> placeInWalk(network.pointCount(), noIndex);
    forEachRun(
        std::span(uses), [](const ChainUse& a, const ChainUse& b) { return a.label == b.label; },
        [&](std::span<ChainUse> ofLabel) {
            if (Region region = regionAlong(ofLabel, tolerance, placeInWalk); !region.empty())
                regions[ofLabel[0].label] = std::move(region);
        });
    return regions;
}

} // namespace epura
