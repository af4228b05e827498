#include "core/topology/close_pairs.hpp"

#include <bit>

namespace epura {
namespace {

/// Of a coordinate: what making it a float, and comparing it, may be out by.
constexpr float floatSlack = 3e-7F;

/// Fans of fewer triangles are searched in full. In larger ones, two that share the hub are taken to
/// meet only there, or the search would be quadratic.
constexpr Index leastFan = 32;

bool has(const Triangle& triangle, Index corner) {
    return (static_cast<int>(triangle[0] == corner) | static_cast<int>(triangle[1] == corner) |
            static_cast<int>(triangle[2] == corner)) != 0;
}

/// Whether two triangles in one plane lie on the same side of the edge that they share, and so overlap.
bool areFolded(const Surface& surface, Index one, Index other) {
    const auto farCorner = [&](Index of, Index beside) {
        const Triangle& corners = surface.triangles[of];
        return std::find_if_not(corners.begin(), corners.end() - 1,
                                [&](Index corner) { return has(surface.triangles[beside], corner); }) -
               corners.begin();
    };
    const auto far = static_cast<std::size_t>(farCorner(one, other));
    const std::array<Vec3, 3> corners = surface.cornersOf(one);
    const Vec3& from = corners[(far + 1) % 3];
    const Vec3& to = corners[(far + 2) % 3];
    const Vec3 otherFar = surface.cornersOf(other)[static_cast<std::size_t>(farCorner(other, one))];
    return areaNormal(from, to, corners[far]).dot(areaNormal(from, to, otherFar)) > 0;
}

/// Only the part of the triangle within the box's thin second axis counts: a cone's side passes over
/// the middle of its base, but meets its plane at the rim alone.
bool mayMeet(const std::array<Vec3, 3>& triangle, const Eigen::Matrix3d& axes, const Box3& box) {
    const std::array<Vec3, 3> turned{axes * triangle[0], axes * triangle[1], axes * triangle[2]};
    Box3 extent;
    for (std::size_t i = 0, j = 2; i < 3; j = i++) {
        const Vec3& from = turned[j];
        const Vec3& to = turned[i];
        if (Interval within; keepNonNegative(within, from.y() - box.min().y(), to.y() - box.min().y()) &&
                             keepNonNegative(within, box.max().y() - from.y(), box.max().y() - to.y()))
            extent.extend(mix(from, to, within.from)).extend(mix(from, to, within.to));
    }
    return extent.intersects(box);
}

} // namespace

struct ClosePairs::Leaf {
    Index begin, end;
    LaneBoxes boxes;
    FloatBox box;
    unsigned faces = 0; ///< One bit for each triangle that is no sliver.
};

void ClosePairs::LaneBoxes::set(unsigned lane, const FloatBox& box) {
    for (unsigned axis = 0; axis < 3; ++axis) {
        low[axis][lane] = box.low[axis];
        high[axis][lane] = box.high[axis];
    }
}

FloatBox ClosePairs::LaneBoxes::all() const {
    FloatBox box;
    for (unsigned axis = 0; axis < 3; ++axis) {
        box.low[axis] = *std::min_element(low[axis].begin(), low[axis].end());
        box.high[axis] = *std::max_element(high[axis].begin(), high[axis].end());
    }
    return box;
}

unsigned ClosePairs::LaneBoxes::meeting(const FloatBox& box) const {
    using Row = Eigen::Map<const Eigen::Array<float, BoxTree::width, 1>>;
    const auto gapAlong = [&](unsigned axis) {
        return (Row(low[axis].data()) - box.high[axis]).max(box.low[axis] - Row(high[axis].data()));
    };
    const Eigen::Array<float, BoxTree::width, 1> gap = gapAlong(0).max(gapAlong(1)).max(gapAlong(2));
    unsigned mask = 0;
    for (unsigned lane = 0; lane < BoxTree::width; ++lane)
        mask |= std::bit_cast<unsigned>(gap[lane]) >> 31U << lane;
    return mask;
}

ClosePairs::ClosePairs(const Surface& surface, const FacePlanes& planes)
    : surface_(surface), planes_(planes), margin_(static_cast<float>(surface.epsilon)),
      boxes_(surface.tree.nodes.size()) {
    const std::vector<BoxTree::Node>& nodes = surface.tree.nodes;
    for (Index node = 0; node < nodes.size(); ++node)
        if (nodes[node].crowded)
            turnedBoxes_[node];
    surface.tree.bottomUp([&](Index number) {
        const BoxTree::Node& node = nodes[number];
        for (unsigned lane = 0; lane < BoxTree::width; ++lane) {
            const Index begin = node.starts[lane];
            const Index end = node.starts[lane + 1];
            const Index child = node.children[lane];
            boxes_[number].set(lane, child == noIndex ? gather(begin, end).box : boxes_[child].all());
            if (node.crowded && lane < node.lanes)
                turnedBoxes_.at(number)[lane] = turnedBoxOf(begin, end);
        }
    });
}

ClosePairs::Leaf ClosePairs::gather(Index begin, Index end) const {
    Leaf leaf{begin, end, {}, {}};
    for (unsigned lane = 0; lane < BoxTree::width; ++lane) {
        FloatBox box;
        if (begin + lane < end && !planes_.isSliver(begin + lane)) {
            box = surface_.boxOf(begin + lane);
            const Eigen::Array4f slack = margin_ + floatSlack * box.low.abs().max(box.high.abs());
            box = {box.low - slack, box.high + slack};
            leaf.faces |= 1U << lane;
        }
        leaf.boxes.set(lane, box);
        leaf.box.extend(box);
    }
    return leaf;
}

ClosePairs::TurnedBox ClosePairs::turnedBoxOf(Index begin, Index end) const {
    const Index middle = begin + (end - begin) / 2;
    const auto [a, b, c] = surface_.cornersOf(middle);
    const std::array<Vec3, 3> sides{b - a, c - b, a - c};
    const Vec3 along = std::max_element(sides.begin(), sides.end(), [](const Vec3& one, const Vec3& other) {
                           return one.squaredNorm() < other.squaredNorm();
                       })->normalized();
    const Vec3 normal = planes_.isSliver(middle) ? along.unitOrthogonal() : planes_.normals[middle];
    TurnedBox box;
    box.axes << along.transpose(), normal.transpose(), along.cross(normal).transpose();
    for (Index triangle = begin; triangle < end; ++triangle)
        for (const Vec3& corner : surface_.cornersOf(triangle))
            box.extent.extend(box.axes * corner);
    box.extent = {box.extent.min().array() - surface_.epsilon, box.extent.max().array() + surface_.epsilon};

    const auto triangles = std::span(surface_.triangles).subspan(begin, end - begin);
    for (const Index corner : triangles[0]) {
        const auto hasCorner = [&](const Triangle& triangle) { return has(triangle, corner); };
        if (triangles.size() >= leastFan && std::all_of(triangles.begin(), triangles.end(), hasCorner))
            box.hub = corner;
    }
    return box;
}

unsigned ClosePairs::reaching(const Leaf& leaf, unsigned active, const TurnedBox& box) const {
    for (unsigned left = active; left != 0; left &= left - 1) {
        const auto lane = static_cast<unsigned>(std::countr_zero(left));
        if (has(surface_.triangles[leaf.begin + lane], box.hub) ||
            !mayMeet(surface_.cornersOf(leaf.begin + lane), box.axes, box.extent))
            active &= ~(1U << lane);
    }
    return active;
}

void ClosePairs::findFrom(Index node, std::vector<std::array<Index, 2>>& pairs) const {
    const BoxTree::Node& parent = surface_.tree.nodes[node];
    for (unsigned lane = 0; lane < parent.lanes; ++lane) {
        if (parent.children[lane] != noIndex)
            continue;
        const Leaf leaf = gather(parent.starts[lane], parent.starts[lane + 1]);
        if (leaf.faces != 0)
            walk(leaf, leaf.faces, 0, pairs);
    }
}

void ClosePairs::walk(const Leaf& leaf, unsigned active, Index node,
                      std::vector<std::array<Index, 2>>& pairs) const {
    const BoxTree::Node& parent = surface_.tree.nodes[node];
    for (unsigned lanes = boxes_[node].meeting(leaf.box); lanes != 0; lanes &= lanes - 1) {
        const auto lane = static_cast<unsigned>(std::countr_zero(lanes));
        if (parent.starts[lane + 1] <= leaf.begin)
            continue;
        const unsigned near = parent.crowded ? reaching(leaf, active, turnedBoxes_.at(node)[lane]) : active;
        if (near == 0)
            continue;
        if (parent.children[lane] != noIndex)
            walk(leaf, near, parent.children[lane], pairs);
        else
            for (Index other = parent.starts[lane]; other < parent.starts[lane + 1]; ++other)
                test(leaf, other < leaf.end ? near & ((1U << (other - leaf.begin)) - 1) : near, other, pairs);
    }
}

void ClosePairs::test(const Leaf& leaf, unsigned active, Index other,
                      std::vector<std::array<Index, 2>>& pairs) const {
    active &= leaf.boxes.meeting(surface_.boxOf(other));
    if (active == 0 || planes_.isSliver(other))
        return;
    const Triangle& corners = surface_.triangles[other];
    const std::array<Vec3, 3> points = surface_.cornersOf(other);
    for (; active != 0; active &= active - 1) {
        const Index own = leaf.begin + static_cast<Index>(std::countr_zero(active));
        const Triangle& ownCorners = surface_.triangles[own];
        int shared = 0;
        int above = 0;
        int below = 0;
        for (std::size_t i = 0; i < 3; ++i) {
            const double height = planes_.normals[own].dot(points[i] - surface_.points[ownCorners[0]]);
            shared += static_cast<int>(has(ownCorners, corners[i]));
            above += static_cast<int>(height > surface_.epsilon);
            below += static_cast<int>(height < -surface_.epsilon);
        }
        // It crosses the plane or has one edge in it. Within one plane, only open edges make lines.
        const bool reaches = above * below > 0 || above + below == 1;
        const bool open = (planes_.openSides[own] | planes_.openSides[other]) != 0;
        if (shared < 2 ? reaches || open : open && above + below == 0 && areFolded(surface_, own, other))
            pairs.push_back({own, other});
    }
}

} // namespace epura
