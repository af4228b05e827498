#include "core/topology/close_pairs.hpp"

#include <bit>

namespace epura {
namespace {

/// Of a coordinate: what making it a float, and comparing it, may be out by.
constexpr float floatSlack = 3e-7F;

/// The same for a height over a plane, which takes several products.
constexpr float heightSlack = 1e-6F;

/// Where planes meet at 30° or more, what is within ε of both is within `clearMiss` ε of their common line.
constexpr double steepCosine = 0.866;
constexpr double clearMiss = 4;

/// Fans of fewer triangles are searched in full. In larger ones, two that share the hub are taken to
/// meet only there, or the search would be quadratic.
constexpr Index leastFan = 32;

float reachOf(const FloatBox& box) {
    return box.low.abs().max(box.high.abs()).maxCoeff();
}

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

/// Whether a side that lies in the plane of a triangle stays clearly outside that, but perhaps for a corner
/// which they share.
bool passesOutside(const Segment3& side, const std::array<Vec3, 3>& triangle, double clearance) {
    const Vec3 normal = areaNormal(triangle[0], triangle[1], triangle[2]);
    for (std::size_t i = 0, j = 2; i < 3; j = i++) {
        const Vec3 outwards = (triangle[i] - triangle[j]).cross(normal);
        const double least = clearance * clearance * outwards.squaredNorm();
        const auto isClear = [&](const Vec3& end) {
            const double distance = outwards.dot(end - triangle[j]);
            return distance * std::abs(distance) > least;
        };
        const auto isCorner = [&](const Vec3& end) { return end == triangle[i] || end == triangle[j]; };
        if (isClear(side.from) ? isClear(side.to) || isCorner(side.to)
                               : isClear(side.to) && isCorner(side.from))
            return true;
    }
    return false;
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
    unsigned faces = 0;                                   ///< One bit for each triangle that is no sliver.
    unsigned open = 0;                                    ///< One for each that has an open side.
    FloatLanes normalX{}, normalY{}, normalZ{}, offset{}; ///< Their planes.
    float reach = 0;                                      ///< The greatest of its coordinates.

    /// One bit for each plane that a triangle surely neither crosses nor has just one side in. Floats settle
    /// most pairs so, eight at a time.
    unsigned passedBy(const std::array<Eigen::Array4f, 3>& corners, float epsilon, float doubt) const {
        SignLanes noneAbove = ~SignLanes{};
        SignLanes noneBelow = ~SignLanes{};
        SignLanes oneOff{};
        SignLanes twoOff{};
        for (const Eigen::Array4f& corner : corners) {
            const FloatLanes heights =
                normalX * corner[0] + normalY * corner[1] + normalZ * corner[2] + offset;
            noneAbove &= reinterpret_cast<SignLanes>(heights - (epsilon - doubt));
            noneBelow &= reinterpret_cast<SignLanes>((doubt - epsilon) - heights);
            const SignLanes off = reinterpret_cast<SignLanes>((epsilon + doubt) - heights) |
                                  reinterpret_cast<SignLanes>((epsilon + doubt) + heights);
            twoOff |= oneOff & off;
            oneOff |= off;
        }
        return bitsOf((noneAbove & noneBelow) | (twoOff & (noneAbove | noneBelow)));
    }
};

void ClosePairs::LaneBoxes::set(unsigned lane, const FloatBox& box) {
    lowX[lane] = box.low[0];
    lowY[lane] = box.low[1];
    lowZ[lane] = box.low[2];
    highX[lane] = box.high[0];
    highY[lane] = box.high[1];
    highZ[lane] = box.high[2];
}

FloatBox ClosePairs::LaneBoxes::at(unsigned lane) const {
    return {fourFloats(lowX[lane], lowY[lane], lowZ[lane], 0),
            fourFloats(highX[lane], highY[lane], highZ[lane], 0)};
}

FloatBox ClosePairs::LaneBoxes::all() const {
    FloatBox box;
    for (unsigned lane = 0; lane < BoxTree::width; ++lane)
        box.extend(at(lane));
    return box;
}

unsigned ClosePairs::LaneBoxes::meeting(const FloatBox& box) const {
    return bitsOf(
        reinterpret_cast<SignLanes>(lowX - box.high[0]) & reinterpret_cast<SignLanes>(box.low[0] - highX) &
        reinterpret_cast<SignLanes>(lowY - box.high[1]) & reinterpret_cast<SignLanes>(box.low[1] - highY) &
        reinterpret_cast<SignLanes>(lowZ - box.high[2]) & reinterpret_cast<SignLanes>(box.low[2] - highZ));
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
            FloatBox box = child == noIndex ? FloatBox() : boxes_[child].all();
            for (Index triangle = begin; child == noIndex && triangle < end; ++triangle)
                box.extend(boxOf(triangle));
            boxes_[number].set(lane, box);
            if (node.crowded && lane < node.lanes)
                turnedBoxes_.at(number)[lane] = turnedBoxOf(begin, end);
        }
    });
}

/// With its margin. A sliver has none.
FloatBox ClosePairs::boxOf(Index triangle) const {
    if (planes_.isSliver(triangle))
        return {};
    const FloatBox box = surface_.boxOf(triangle);
    const Eigen::Array4f slack = margin_ + floatSlack * box.low.abs().max(box.high.abs());
    return {box.low - slack, box.high + slack};
}

ClosePairs::Leaf ClosePairs::gather(Index begin, Index end) const {
    Leaf leaf{begin, end, {}, {}};
    for (unsigned lane = 0; begin + lane < end; ++lane) {
        const Index triangle = begin + lane;
        const FloatBox box = boxOf(triangle);
        leaf.boxes.set(lane, box);
        leaf.box.extend(box);
        leaf.faces |= box.isEmpty() ? 0U : 1U << lane;
        leaf.open |= planes_.openSides[triangle] == 0 ? 0U : 1U << lane;
        const Vec3& normal = planes_.normals[triangle];
        leaf.normalX[lane] = static_cast<float>(normal.x());
        leaf.normalY[lane] = static_cast<float>(normal.y());
        leaf.normalZ[lane] = static_cast<float>(normal.z());
        leaf.offset[lane] = static_cast<float>(-normal.dot(surface_.points[surface_.triangles[triangle][0]]));
    }
    leaf.reach = reachOf(leaf.box);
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

EPURA_ALSO_FOR_AVX2 void ClosePairs::findFrom(Index node, std::vector<std::array<Index, 2>>& pairs) const {
    const BoxTree::Node& parent = surface_.tree.nodes[node];
    for (unsigned lane = 0; lane < parent.lanes; ++lane) {
        if (parent.children[lane] != noIndex)
            continue;
        const Leaf leaf = gather(parent.starts[lane], parent.starts[lane + 1]);
        if (leaf.faces != 0)
            walk(leaf, pairs);
    }
}

void ClosePairs::walk(const Leaf& leaf, std::vector<std::array<Index, 2>>& pairs) const {
    struct Waiting {
        Index node;
        unsigned active;
    };
    // NOLINTNEXTLINE(*-member-init): each is written before it is read.
    std::array<Waiting, BoxTree::mostWaiting> waiting;
    waiting[0] = {0, leaf.faces};
    for (std::size_t count = 1; count > 0;) {
        const auto [node, active] = waiting[--count];
        const BoxTree::Node& parent = surface_.tree.nodes[node];
        for (unsigned lanes = boxes_[node].meeting(leaf.box); lanes != 0; lanes &= lanes - 1) {
            const auto lane = static_cast<unsigned>(std::countr_zero(lanes));
            if (parent.starts[lane + 1] <= leaf.begin)
                continue;
            const unsigned near =
                parent.crowded ? reaching(leaf, active, turnedBoxes_.at(node)[lane]) : active;
            if (near != 0 && parent.children[lane] != noIndex)
                waiting[count++] = {parent.children[lane], near};
            else if (near != 0)
                test(leaf, near, node, lane, pairs);
        }
    }
}

bool ClosePairs::mayTouch(Index own, Index other) const {
    const Triangle& corners = surface_.triangles[other];
    const Triangle& ownCorners = surface_.triangles[own];
    const bool areNeighbours = static_cast<int>(has(ownCorners, corners[0])) +
                                   static_cast<int>(has(ownCorners, corners[1])) +
                                   static_cast<int>(has(ownCorners, corners[2])) >=
                               2;
    // Within one plane, only open edges make lines.
    const bool open = (planes_.openSides[own] | planes_.openSides[other]) != 0;
    if (areNeighbours != open)
        return open;
    const std::array<Vec3, 3> points = surface_.cornersOf(other);
    unsigned above = 0;
    unsigned below = 0;
    for (unsigned i = 0; i < 3; ++i) {
        const double height = planes_.normals[own].dot(points[i] - surface_.points[ownCorners[0]]);
        above |= height > surface_.epsilon ? 1U << i : 0U;
        below |= height < -surface_.epsilon ? 1U << i : 0U;
    }
    if (areNeighbours)
        return (above | below) == 0 && areFolded(surface_, own, other);
    if (!std::has_single_bit(above | below))
        return above != 0 && below != 0;
    // It stands on the plane with one side. If it does so steeply, they can touch nowhere else.
    const auto far = static_cast<std::size_t>(std::countr_zero(above | below));
    return std::abs(planes_.normals[own].dot(planes_.normals[other])) > steepCosine ||
           !passesOutside({points[(far + 1) % 3], points[(far + 2) % 3]}, surface_.cornersOf(own),
                          clearMiss * surface_.epsilon);
}

void ClosePairs::test(const Leaf& leaf, unsigned active, Index node, unsigned lane,
                      std::vector<std::array<Index, 2>>& pairs) const {
    const FloatBox around = boxes_[node].at(lane);
    active &= leaf.boxes.meeting(around);
    if (active == 0)
        return;
    const float doubt = heightSlack * std::max(leaf.reach, reachOf(around));
    const Index first = surface_.tree.nodes[node].starts[lane];
    const Index end = surface_.tree.nodes[node].starts[lane + 1];
    // A byte for each of the others, so that no branch stands between their tests.
    std::uint64_t unsettled = 0;
    for (Index other = first; other < end; ++other) {
        const auto [a, b, c] = surface_.triangles[other];
        const std::array corners{toFloats(surface_.points[a]), toFloats(surface_.points[b]),
                                 toFloats(surface_.points[c])};
        const FloatBox box{corners[0].min(corners[1]).min(corners[2]),
                           corners[0].max(corners[1]).max(corners[2])};
        const unsigned closed = planes_.openSides[other] == 0 ? ~leaf.open : 0U;
        const unsigned before = other < leaf.end ? (1U << (other - leaf.begin)) - 1 : ~0U;
        unsettled |= std::uint64_t{active & before & leaf.boxes.meeting(box) &
                                   ~(closed & leaf.passedBy(corners, margin_, doubt))}
                     << BoxTree::width * (other - first);
    }
    for (; unsettled != 0; unsettled &= unsettled - 1) {
        const auto place = static_cast<Index>(std::countr_zero(unsettled));
        const Index own = leaf.begin + place % BoxTree::width;
        const Index other = first + place / BoxTree::width;
        if (!planes_.isSliver(other) && mayTouch(own, other))
            pairs.push_back({own, other});
    }
}

} // namespace epura
