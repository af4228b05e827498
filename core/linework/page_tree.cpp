#include "core/linework/page_tree.hpp"

#ifdef __x86_64__
#include <immintrin.h>
#endif

#include <bit>

namespace epura {

Kernel fastestKernel() {
#ifdef __x86_64__
    if (__builtin_cpu_supports("avx2"))
        return Kernel::Avx2;
#endif
    return Kernel::Portable;
}

Probe::Probe(const Segment2& segment, float deepest)
    : fromX(static_cast<float>(segment.from.x())), fromY(static_cast<float>(segment.from.y())),
      toX(static_cast<float>(segment.to.x())), toY(static_cast<float>(segment.to.y())), depth(deepest) {
    minX = std::min(fromX, toX);
    maxX = std::max(fromX, toX);
    minY = std::min(fromY, toY);
    maxY = std::max(fromY, toY);
    const Vec2 normal(segment.from.y() - segment.to.y(), segment.to.x() - segment.from.x());
    normalX = static_cast<float>(normal.x());
    normalY = static_cast<float>(normal.y());
    offset = static_cast<float>(normal.dot(segment.from));
}

PageTree::PageTree(const BoxTree& tree, const BoxOf& boxOf, const CornersOf& cornersOf, Kernel kernel)
    : nodes_(tree.nodes.size()), kernel_(kernel) {
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
        nodes_[i].slabs = tree.nodes[i].crowded ? countOf(slabs_) : noIndex;
        if (tree.nodes[i].crowded)
            slabs_.emplace_back();
    }
    tree.bottomUp([&](Index number) {
        const BoxTree::Node& shape = tree.nodes[number];
        Node& node = nodes_[number];
        for (unsigned lane = 0; lane < BoxTree::width; ++lane) {
            const Index begin = shape.starts[lane];
            const Index end = shape.starts[lane + 1];
            const bool leaf = shape.children[lane] == noIndex;
            FloatBox box;
            if (begin < end)
                box = leaf ? boxOf(begin, end) : PageTree::boxOf(nodes_[shape.children[lane]]);
            node.minX[lane] = box.low[0];
            node.maxX[lane] = box.high[0];
            node.minY[lane] = box.low[1];
            node.maxY[lane] = box.high[1];
            node.nearest[lane] = box.low[2];
            node.first[lane] = leaf ? begin : shape.children[lane];
            node.count[lane] = static_cast<std::uint8_t>(leaf ? end - begin : 0);
            if (shape.crowded && !box.isEmpty()) {
                std::vector<Vec2> corners;
                const double margin = cornersOf(begin, end, corners);
                slabs_[node.slabs].fit(lane, corners, margin);
            }
        }
    });
}

FloatBox PageTree::boxOf(const Node& node) {
    using Row = Eigen::Map<const Eigen::Array<float, BoxTree::width, 1>>;
    return {{Row(node.minX.data()).minCoeff(), Row(node.minY.data()).minCoeff(),
             Row(node.nearest.data()).minCoeff(), 0},
            {Row(node.maxX.data()).maxCoeff(), Row(node.maxY.data()).maxCoeff(), 0, 0}};
}

void PageTree::Slabs::fit(unsigned lane, const std::vector<Vec2>& corners, double margin) {
    Vec2 along = Vec2::UnitX();
    if (corners.size() >= 3) { // The longest side of an item in the middle.
        const std::size_t middle = corners.size() / 6 * 3;
        const Vec2 one = corners[middle + 1] - corners[middle];
        const Vec2 other = corners[middle + 2] - corners[middle];
        along = (one.squaredNorm() > other.squaredNorm() ? one : other).normalized();
    }
    normalX[lane] = static_cast<float>(-along.y());
    normalY[lane] = static_cast<float>(along.x());
    const Vec2 normal(normalX[lane], normalY[lane]);
    Eigen::AlignedBox1d range;
    for (const Vec2& corner : corners)
        range.extend(normal.transpose() * corner);
    constexpr double far = 1e30;
    low[lane] = static_cast<float>(std::clamp(range.min()[0] - margin, -far, far));
    high[lane] = static_cast<float>(std::clamp(range.max()[0] + margin, -far, far));
}

unsigned PageTree::Slabs::meeting(const Probe& probe) const {
    unsigned mask = 0;
    for (unsigned lane = 0; lane < BoxTree::width; ++lane) {
        const float from = normalX[lane] * probe.fromX + normalY[lane] * probe.fromY;
        const float to = normalX[lane] * probe.toX + normalY[lane] * probe.toY;
        mask |= std::max(from, to) >= low[lane] && std::min(from, to) <= high[lane] ? 1U << lane : 0U;
    }
    return mask;
}

template <class Test>
[[gnu::always_inline]] inline PageTree::Branch PageTree::Walk::advance(const Probe& probe, const Test& test) {
    std::size_t count = count_;
    while (count > 0) {
        const Branch branch = waiting_[--count];
        if (branch.count > 0) {
            count_ = count;
            return branch;
        }
        const Node& node = tree_->nodes_[branch.first];
        // The corners of each box that lie furthest to either side of the probe's line.
        const bool right = probe.normalX > 0;
        const bool down = probe.normalY > 0;
        unsigned lanes = test(node, right ? node.minX : node.maxX, down ? node.minY : node.maxY,
                              right ? node.maxX : node.minX, down ? node.maxY : node.minY);
        if (node.slabs != noIndex)
            lanes &= tree_->slabs_[node.slabs].meeting(probe);
        for (; lanes != 0; lanes &= lanes - 1) {
            const auto lane = static_cast<unsigned>(std::countr_zero(lanes));
            waiting_[count++] = {node.first[lane], node.count[lane]};
        }
    }
    count_ = 0;
    return {0, 0};
}

#ifdef __x86_64__
// NOLINTBEGIN(portability-simd-intrinsics): nextLeaf holds the portable twin.
[[gnu::target("avx2"), gnu::flatten]] PageTree::Branch PageTree::Walk::advanceWithAvx2(const Probe& probe) {
    const auto test = [&](const Node& node, const Lanes& lowX, const Lanes& lowY, const Lanes& highX,
                          const Lanes& highY) __attribute__((target("avx2"))) {
        const __m256 low =
            _mm256_load_ps(lowX.data()) * probe.normalX + _mm256_load_ps(lowY.data()) * probe.normalY;
        const __m256 high =
            _mm256_load_ps(highX.data()) * probe.normalX + _mm256_load_ps(highY.data()) * probe.normalY;
        const auto meets = (_mm256_load_ps(node.minX.data()) <= probe.maxX) &
                           (_mm256_load_ps(node.maxX.data()) >= probe.minX) &
                           (_mm256_load_ps(node.minY.data()) <= probe.maxY) &
                           (_mm256_load_ps(node.maxY.data()) >= probe.minY) &
                           (_mm256_load_ps(node.nearest.data()) <= probe.depth) & (low <= probe.offset) &
                           (high >= probe.offset);
        return static_cast<unsigned>(_mm256_movemask_ps(reinterpret_cast<__m256>(meets)));
    };
    return advance(probe, test);
}
// NOLINTEND(portability-simd-intrinsics)
#endif

PageTree::Branch PageTree::Walk::nextLeaf(const Probe& probe) {
#ifdef __x86_64__
    if (tree_->kernel_ == Kernel::Avx2)
        return advanceWithAvx2(probe);
#endif
    return advance(probe, [&](const Node& node, const Lanes& lowX, const Lanes& lowY, const Lanes& highX,
                              const Lanes& highY) {
        unsigned mask = 0;
        for (unsigned i = 0; i < BoxTree::width; ++i) {
            const bool meets = node.minX[i] <= probe.maxX && node.maxX[i] >= probe.minX &&
                               node.minY[i] <= probe.maxY && node.maxY[i] >= probe.minY &&
                               node.nearest[i] <= probe.depth &&
                               lowX[i] * probe.normalX + lowY[i] * probe.normalY <= probe.offset &&
                               highX[i] * probe.normalX + highY[i] * probe.normalY >= probe.offset;
            mask |= meets ? 1U << i : 0U;
        }
        return mask;
    });
}

} // namespace epura
