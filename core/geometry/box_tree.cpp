#include "core/geometry/box_tree.hpp"

#include <span>

namespace epura {
namespace {

/// Centres that spread less cannot be put into bins, since one over it would overflow a float.
constexpr float leastSpread = 1e-30F;

/// Keeps the greatest centre inside the last bin.
constexpr float lastBinShare = 0.999F;

/// A range of no more items is put into few bins.
constexpr Index mostItemsInFewBins = 64;
constexpr std::size_t fewBins = 4;
constexpr std::size_t manyBins = 16;

/// A range of no more items is built whole by one thread.
constexpr Index subtreeSize = 32768;
/// A crowd starts with many items, since any cylinder has a few long ones. Its branches go on with fewer.
constexpr Index leastCrowd = 512;
constexpr Index leastBranchOfCrowd = 32;
/// Below this depth ranges are halved by count, which bounds the depth on any input.
constexpr int deepestHeuristic = 20;

// A box carries its own number in its padding, in two halves that floats hold exactly.
constexpr Index half = 1U << 16U;

void setNumber(FloatBox& box, Index number) {
    box.low[3] = static_cast<float>(number >> 16U);
    box.high[3] = static_cast<float>(number % half);
}

Index numberOf(const FloatBox& box) {
    return static_cast<Index>(box.low[3]) * half + static_cast<Index>(box.high[3]);
}

float halfArea(const FloatBox& box) {
    const Eigen::Array4f size = box.high - box.low;
    // The last term gives a flat or thin box a size too.
    const float girth = size[0] + size[1] + size[2];
    return size[0] * size[1] + size[1] * size[2] + size[2] * size[0] + 0.01F * girth * girth;
}

struct Range {
    Index begin = 0, end = 0;
    FloatBox bounds;
    FloatBox centres; ///< Of low + high.
    bool isInCrowd = false;

    Index count() const { return end - begin; }
};

struct Bin {
    FloatBox bounds;
    Index count = 0;

    void extend(const Bin& other) {
        bounds.extend(other.bounds);
        count += other.count;
    }

    float cost() const { return halfArea(bounds) * static_cast<float>(count); }
};

/// The first and the last bin are never empty, so every cut leaves something on both sides.
template <std::size_t Count>
std::size_t cheapestCut(const std::array<Bin, Count>& bins) {
    std::array<float, Count> costs{};
    Bin left;
    Bin right;
    for (std::size_t cut = 1; cut < Count; ++cut) {
        left.extend(bins[cut - 1]);
        right.extend(bins[Count - cut]);
        costs[cut] += left.cost();
        costs[Count - cut] += right.cost();
    }
    return static_cast<std::size_t>(std::min_element(costs.begin() + 1, costs.end()) - costs.begin());
}

using LaneRanges = std::array<Range, BoxTree::width>;

/// A lane whose node is still to be built.
struct Pending {
    Range range;
    int depth;
    Index parent;
    unsigned lane;
};

class Builder {
public:
    explicit Builder(std::span<FloatBox> boxes) : boxes_(boxes), binOf_(boxes.size()) {}

    Range measure(Index begin, Index end) const {
        Range range{begin, end, {}, {}};
        for (const FloatBox& box : boxes_.subspan(begin, end - begin)) {
            range.bounds.extend(box);
            range.centres.extend(box.low + box.high);
        }
        return range;
    }

    /// Appends a node and all below it, and returns its number.
    Index build(const Range& range, int depth, std::vector<BoxTree::Node>& nodes) {
        LaneRanges lanes{range};
        const Index number = countOf(nodes);
        nodes.push_back(divide(lanes, depth));
        for (unsigned lane = 0; lane < BoxTree::width; ++lane)
            if (lanes[lane].count() > BoxTree::leafSize)
                nodes[number].children[lane] = build(lanes[lane], depth + 1, nodes);
        return number;
    }

    /// Divides the range in the first lane among all the lanes. The node has no children yet.
    BoxTree::Node divide(LaneRanges& lanes, int depth) {
        const Range range = lanes[0];
        BoxTree::Node node;
        node.lanes = splitIntoLanes(lanes, depth);
        node.crowded = isCrowded(range);
        node.starts.fill(range.end);
        node.children.fill(noIndex);
        for (unsigned lane = 0; lane < node.lanes; ++lane) {
            node.starts[lane] = lanes[lane].begin;
            lanes[lane].isInCrowd = node.crowded;
        }
        return node;
    }

private:
    std::uint8_t splitIntoLanes(LaneRanges& lanes, int depth) {
        std::uint8_t count = 1;
        for (; count < BoxTree::width; ++count) {
            const auto weight = [](const Range& lane) {
                return lane.count() > BoxTree::leafSize ? halfArea(lane.bounds) : -1;
            };
            auto* widest =
                std::max_element(lanes.begin(), lanes.begin() + count,
                                 [&](const Range& a, const Range& b) { return weight(a) < weight(b); });
            if (widest->count() <= BoxTree::leafSize)
                break;
            std::move_backward(widest + 1, lanes.begin() + count, lanes.begin() + count + 1);
            std::tie(widest[0], widest[1]) = split(*widest, depth);
        }
        return count;
    }

    bool isCrowded(const Range& range) const {
        if (range.count() < (range.isInCrowd ? leastBranchOfCrowd : leastCrowd))
            return false;
        constexpr Index samples = 32;
        const float span = (range.bounds.high - range.bounds.low).head<3>().maxCoeff();
        Index spanning = 0;
        for (Index i = 0; i < samples; ++i) {
            const FloatBox& box = boxes_[range.begin + i * (range.count() / samples)];
            spanning += (box.high - box.low).head<3>().maxCoeff() > span / 4 ? 1U : 0U;
        }
        return spanning >= samples / 2;
    }

    std::pair<Range, Range> split(const Range& range, int depth) {
        int axis = 0;
        const float extent = (range.centres.high - range.centres.low).head<3>().maxCoeff(&axis);
        const auto centre = [axis](const FloatBox& box) { return box.low[axis] + box.high[axis]; };
        const auto items = boxes_.subspan(range.begin, range.count());
        Index middle = range.begin + range.count() / 2;
        if (extent < leastSpread || depth > deepestHeuristic)
            std::nth_element(items.begin(), items.begin() + range.count() / 2, items.end(),
                             [&](const FloatBox& a, const FloatBox& b) { return centre(a) < centre(b); });
        else
            middle = range.count() > mostItemsInFewBins ? splitByBins<manyBins>(range, axis, extent)
                                                        : splitByBins<fewBins>(range, axis, extent);
        return {measure(range.begin, middle), measure(middle, range.end)};
    }

    /// Returns where the second range begins.
    template <std::size_t Count>
    Index splitByBins(const Range& range, int axis, float extent) {
        const float start = range.centres.low[axis];
        const float binsPerUnit = lastBinShare * static_cast<float>(Count) / extent;
        const std::span binOf(binOf_);
        const std::span boxes(boxes_);
        std::array<Bin, Count> bins;
        for (Index i = range.begin, end = range.end; i < end; ++i) {
            const auto bin =
                static_cast<std::uint8_t>((boxes[i].low[axis] + boxes[i].high[axis] - start) * binsPerUnit);
            bins[bin].extend({boxes[i], 1});
            binOf[i] = bin;
        }
        const std::size_t firstRight = cheapestCut(bins);
        Index middle = range.begin;
        for (std::size_t bin = 0; bin < firstRight; ++bin)
            middle += bins[bin].count;
        partition(range, middle, firstRight);
        return middle;
    }

    /// Hoare's partition in blocks, as in BlockQuicksort: misplaced items are listed without a branch, since
    /// which they are cannot be predicted.
    void partition(const Range& range, Index middle, std::size_t firstRight) {
        constexpr std::size_t blockSize = 64;
        std::array<Index, blockSize> lefts;  // NOLINT(*-member-init): each is written before it is read.
        std::array<Index, blockSize> rights; // NOLINT(*-member-init)
        for (Index left = range.begin, right = range.end; left < middle;) {
            std::size_t count = 0;
            for (; count < blockSize && left < middle; ++left) {
                lefts[count] = left;
                count += binOf_[left] >= firstRight ? 1U : 0U;
            }
            for (std::size_t found = 0; found < count;) {
                rights[found] = --right;
                found += binOf_[right] < firstRight ? 1U : 0U;
            }
            for (std::size_t i = 0; i < count; ++i)
                std::swap(boxes_[lefts[i]], boxes_[rights[i]]);
        }
    }

    std::span<FloatBox> boxes_;
    std::vector<std::uint8_t> binOf_; ///< For each place, while its range is split.
};

/// Builds the nodes above the subtrees, each level on all threads, and returns the lanes of the subtrees.
std::vector<Pending> buildTop(Builder& builder, Index count, std::vector<BoxTree::Node>& nodes) {
    std::vector<Pending> subtrees;
    for (std::vector<Pending> level{{builder.measure(0, count), 0, noIndex, 0}}; !level.empty();) {
        const std::vector<Pending> own = std::exchange(level, {});
        const Index first = countOf(nodes);
        nodes.resize(first + own.size());
        std::vector<LaneRanges> lanes(own.size());
        parallelJobs(own.size(), [&](std::size_t i) {
            lanes[i][0] = own[i].range;
            nodes[first + i] = builder.divide(lanes[i], own[i].depth);
        });
        for (Index i = 0; i < own.size(); ++i) {
            if (own[i].parent != noIndex)
                nodes[own[i].parent].children[own[i].lane] = first + i;
            for (unsigned lane = 0; lane < BoxTree::width; ++lane)
                if (const Range& range = lanes[i][lane]; range.count() > BoxTree::leafSize)
                    (range.count() > subtreeSize ? level : subtrees)
                        .push_back({range, own[i].depth + 1, first + i, lane});
        }
    }
    std::sort(subtrees.begin(), subtrees.end(),
              [](const Pending& a, const Pending& b) { return a.range.begin < b.range.begin; });
    return subtrees;
}

} // namespace

BoxTree buildBoxTree(std::vector<FloatBox> boxes, std::vector<Index>& order) {
    BoxTree tree;
    order.resize(boxes.size());
    if (boxes.empty())
        return tree;
    parallelFor(boxes.size(), [&](Index i) { setNumber(boxes[i], i); });

    Builder builder(boxes);
    const std::vector<Pending> pending = buildTop(builder, countOf(boxes), tree.nodes);
    std::vector<std::vector<BoxTree::Node>> subtrees(pending.size());
    parallelJobs(pending.size(),
                 [&](std::size_t i) { builder.build(pending[i].range, pending[i].depth, subtrees[i]); });

    for (std::size_t i = 0; i < pending.size(); ++i) {
        const Index offset = countOf(tree.nodes);
        tree.subtrees.push_back(offset);
        tree.nodes[pending[i].parent].children[pending[i].lane] = offset;
        for (BoxTree::Node& node : subtrees[i])
            for (Index& child : node.children)
                child += child == noIndex ? 0 : offset;
        append(tree.nodes, subtrees[i]);
    }
    tree.subtrees.push_back(countOf(tree.nodes));
    parallelFor(boxes.size(), [&](Index i) { order[i] = numberOf(boxes[i]); });
    return tree;
}

} // namespace epura
