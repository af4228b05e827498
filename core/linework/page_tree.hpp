#pragma once

#include "core/geometry/box_tree.hpp"

#include <functional>

namespace epura {

/// Which code tests a node's eight boxes. Both do the same arithmetic, so they give the same lines.
enum class Kernel { Portable, Avx2 };

Kernel fastestKernel();

/// A segment on the page, which looks for what lies near it and no deeper than `depth`.
struct Probe {
    Probe() = default;
    Probe(const Segment2& segment, float deepest);

    float minX = 0, maxX = 0, minY = 0, maxY = 0;
    float normalX = 0, normalY = 0, offset = 0; ///< Its line.
    float fromX = 0, fromY = 0, toX = 0, toY = 0;
    float depth = 0;
};

/// A BoxTree fitted to one page. It is in floats, and only ever rules out what cannot matter.
class PageTree {
public:
    /// The box of a range of items: x, y and depth, with margins enough for floats. May be empty.
    using BoxOf = std::function<FloatBox(Index begin, Index end)>;
    /// Appends the corners of a range of items and returns their margin, which may be infinite.
    using CornersOf = std::function<double(Index begin, Index end, std::vector<Vec2>& corners)>;

    PageTree(const BoxTree& tree, const BoxOf& boxOf, const CornersOf& cornersOf, Kernel kernel);

    /// What floats may be out by on a page of this size.
    static double roundingOn(const Vec2& pageSize) {
        constexpr double floatRounding = 1e-6; // About eight of a float's last places.
        return floatRounding * pageSize.sum();
    }

    /// Items `first` to `first + count`, or, with a count of 0, a node.
    struct Branch {
        Index first;
        Index count;
    };

    /// Visits the leaves that a probe may meet. The probe may shrink on the way.
    class Walk {
    public:
        // NOLINTNEXTLINE(*-member-init,*-use-equals-default): clearing its stack would cost more than a short
        // walk.
        Walk() {}

        void restart(const PageTree& tree) {
            tree_ = &tree;
            waiting_[0] = {0, 0};
            count_ = tree.nodes_.empty() ? 0 : 1;
        }

        /// Returns a count of 0 at the end.
        Branch nextLeaf(const Probe& probe);

    private:
        template <class Test>
        Branch advance(const Probe& probe, const Test& test);
        Branch advanceWithAvx2(const Probe& probe);

        const PageTree* tree_ = nullptr;
        std::array<Branch, BoxTree::mostWaiting> waiting_;
        std::size_t count_ = 0;
    };

private:
    using Lanes = std::array<float, BoxTree::width>;

    struct alignas(32) Node {
        Lanes minX, maxX, minY, maxY, nearest;
        std::array<Index, BoxTree::width> first;
        std::array<std::uint8_t, BoxTree::width> count;
        Index slabs;
    };

    /// For each lane, a strip of the page that lies along its items.
    struct Slabs {
        Lanes normalX, normalY, low, high;

        void fit(unsigned lane, const std::vector<Vec2>& corners, double margin);
        unsigned meeting(const Probe& probe) const;
    };

    static FloatBox boxOf(const Node& node);

    std::vector<Node> nodes_;
    std::vector<Slabs> slabs_;
    Kernel kernel_;
};

} // namespace epura
