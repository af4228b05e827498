#include "core/geometry/box_tree.hpp"

#include <span>

namespace epura {
namespace {

/// Centres that spread less cannot be put into bins, since one over it would overflow a float.
constexpr float leastSpread = 1e-30F;

/// Keeps the greatest centre inside the last bin.
constexpr float lastBinShare = 0.999F;

constexpr int binCount = 16;
constexpr Index subtreeSize = 32768;
constexpr Index leastCrowd = 512;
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

    Index count() const { return end - begin; }

    void extend(const FloatBox& box) {
        bounds.extend(box);
        centres.extend(box.low + box.high);
    }

    void extend(const Range& other) {
        end += other.count();
        bounds.extend(other.bounds);
        centres.extend(other.centres);
    }
};

struct Pending {
    Range range;
    int depth;
    Index parent;
    unsigned lane;
};

class Builder {
public:
    explicit Builder(std::span<FloatBox> boxes) : boxes_(boxes) {}

    Range measure(Index begin, Index end) const {
        Range range{begin, end, {}, {}};
        for (Index i = begin; i < end; ++i)
            range.extend(boxes_[i]);
        return range;
    }

    /// Returns the new node's number. Given `pending`, it leaves subtrees there to be built.
    Index build(const Range& range, int depth, std::vector<BoxTree::Node>& nodes,
                std::vector<Pending>* pending) {
        std::array<Range, BoxTree::width> lanes{range};
        BoxTree::Node node;
        node.lanes = splitIntoLanes(lanes, depth);
        node.crowded = isCrowded(range);
        node.starts.fill(range.end);
        node.children.fill(noIndex);
        const Index number = countOf(nodes);
        nodes.emplace_back();
        for (unsigned lane = 0; lane < node.lanes; ++lane) {
            node.starts[lane] = lanes[lane].begin;
            if (lanes[lane].count() <= BoxTree::leafSize)
                continue;
            if (pending != nullptr && lanes[lane].count() <= subtreeSize)
                pending->push_back({lanes[lane], depth + 1, number, lane});
            else
                node.children[lane] = build(lanes[lane], depth + 1, nodes, pending);
        }
        nodes[number] = node;
        return number;
    }

private:
    std::uint8_t splitIntoLanes(std::array<Range, BoxTree::width>& lanes, int depth) {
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
        if (range.count() < leastCrowd)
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
        if (extent < leastSpread || depth > deepestHeuristic) {
            std::nth_element(items.begin(), items.begin() + range.count() / 2, items.end(),
                             [&](const FloatBox& a, const FloatBox& b) { return centre(a) < centre(b); });
            const Index middle = range.begin + range.count() / 2;
            return {measure(range.begin, middle), measure(middle, range.end)};
        }

        const std::size_t used = range.count() > 64 ? binCount : 4;
        const float start = range.centres.low[axis];
        const float binsPerUnit = lastBinShare * static_cast<float>(used) / extent;
        const auto binOf = [&](const FloatBox& box) {
            return static_cast<unsigned>((centre(box) - start) * binsPerUnit);
        };
        std::array<Range, binCount> bins;
        for (const FloatBox& box : items) {
            Range& bin = bins[binOf(box)];
            bin.extend(box);
            ++bin.end;
        }
        const std::size_t firstRight = cheapestCut(std::span(bins).first(used));
        std::partition(items.begin(), items.end(),
                       [&](const FloatBox& box) { return binOf(box) < firstRight; });

        Range left{range.begin, range.begin, {}, {}};
        for (std::size_t i = 0; i < firstRight; ++i)
            left.extend(bins[i]);
        Range right{left.end, left.end, {}, {}};
        for (std::size_t i = firstRight; i < used; ++i)
            right.extend(bins[i]);
        return {left, right};
    }

    /// The first and the last bin are never empty, so every cut leaves something on both sides.
    static std::size_t cheapestCut(std::span<const Range> bins) {
        const auto cost = [](const Range& side) {
            return halfArea(side.bounds) * static_cast<float>(side.count());
        };
        std::array<float, binCount> costs{};
        Range left;
        Range right;
        for (std::size_t cut = 1; cut < bins.size(); ++cut) {
            left.extend(bins[cut - 1]);
            right.extend(bins[bins.size() - cut]);
            costs[cut] += cost(left);
            costs[bins.size() - cut] += cost(right);
        }
        return static_cast<std::size_t>(std::min_element(costs.begin() + 1, costs.begin() + bins.size()) -
                                        costs.begin());
    }

    std::span<FloatBox> boxes_;
};

} // namespace

BoxTree buildBoxTree(std::vector<FloatBox> boxes, std::vector<Index>& order) {
    BoxTree tree;
    order.resize(boxes.size());
    if (boxes.empty())
        return tree;
    parallelFor(boxes.size(), [&](Index i) { setNumber(boxes[i], i); });

    Builder builder(boxes);
    std::vector<Pending> pending;
    builder.build(builder.measure(0, countOf(boxes)), 0, tree.nodes, &pending);
    std::vector<std::vector<BoxTree::Node>> subtrees(pending.size());
    parallelJobs(pending.size(), [&](std::size_t i) {
        builder.build(pending[i].range, pending[i].depth, subtrees[i], nullptr);
    });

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
