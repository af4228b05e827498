#pragma once

#include "core/base/parallel.hpp"
#include "core/geometry/geometry.hpp"

#include <cstring>
#include <vector>

namespace epura {

/// A box in floats. The fourth coordinate only pads it for vector instructions.
struct FloatBox {
    Eigen::Array4f low = Eigen::Array4f::Constant(std::numeric_limits<float>::infinity());
    Eigen::Array4f high = Eigen::Array4f::Constant(-std::numeric_limits<float>::infinity());

    void extend(const Eigen::Array4f& point) {
        low = low.min(point);
        high = high.max(point);
    }

    void extend(const FloatBox& other) {
        low = low.min(other.low);
        high = high.max(other.high);
    }

    bool isEmpty() const { return low[0] > high[0]; }
};

/// Put together in a register. Eigen would store them one by one, and loading them as one then stalls.
inline Eigen::Array4f fourFloats(float x, float y, float z, float w) {
    using Floats [[gnu::vector_size(16)]] = float;
    const Floats floats{x, y, z, w};
    Eigen::Array4f array;
    std::memcpy(array.data(), &floats, sizeof floats);
    return array;
}

inline Eigen::Array4f toFloats(const Vec3& point) {
    return fourFloats(static_cast<float>(point.x()), static_cast<float>(point.y()),
                      static_cast<float>(point.z()), 0);
}

/// The shape of a bounding-volume hierarchy, without its boxes: each user fits those in its own space.
/// Items are numbered in tree order, so every branch is one range of them.
struct BoxTree {
    static constexpr unsigned width = 8;
    static constexpr Index leafSize = 8;
    /// No walk has more branches waiting than this.
    static constexpr std::size_t mostWaiting = 512;

    struct Node {
        std::array<Index, width + 1> starts{}; ///< Lane i holds the items from starts[i] to starts[i + 1].
        std::array<Index, width> children{};   ///< noIndex for a leaf.
        std::uint8_t lanes = 0;
        /// Many items that each span much of the node, such as long thin triangles: boxes cannot tell
        /// them apart, so users add slabs that lie along them.
        bool crowded = false;
    };

    std::vector<Node> nodes; ///< The root first, children after their parents; empty if there are no items.
    std::vector<Index> subtrees; ///< Where the nodes of each independent subtree start, and the last ends.

    /// Calls `visit(node)` on all threads, for children before their parents.
    template <class Visit>
    void bottomUp(const Visit& visit) const {
        const auto backwards = [&](Index begin, Index end) {
            while (end > begin)
                visit(--end);
        };
        if (nodes.empty())
            return;
        parallelJobs(subtrees.size() - 1, [&](std::size_t i) { backwards(subtrees[i], subtrees[i + 1]); });
        backwards(0, subtrees.front());
    }
};

/// Splits by the binned surface area heuristic. `order[i]` becomes the box that is item i of the tree.
BoxTree buildBoxTree(std::vector<FloatBox> boxes, std::vector<Index>& order);

} // namespace epura
