#include "core/topology/contacts.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/topology/close_pairs.hpp"

namespace epura {
namespace {

struct Face {
    Index number;
    Triangle corners;
    std::array<Vec3, 3> points;
    Vec3 normal;
};

/// The distances of a triangle's corners from a plane; zero within ε.
using Heights = std::array<double, 3>;

bool straddles(const Heights& heights) {
    return std::min({heights[0], heights[1], heights[2]}) < 0 &&
           std::max({heights[0], heights[1], heights[2]}) > 0;
}

std::size_t after(std::size_t corner) {
    return (corner + 1) % 3;
}

std::size_t opposite(std::size_t side) {
    return (side + 2) % 3;
}

/// Where a straddling triangle meets the plane, ordered along `direction`.
Segment3 slice(const Face& face, const Heights& heights, const Vec3& direction) {
    std::array<Vec3, 2> ends{face.points[0], face.points[0]};
    std::size_t count = 0;
    for (std::size_t i = 0; i < 3 && count < 2; ++i) {
        if (heights[i] == 0)
            ends[count++] = face.points[i];
        else if (heights[i] * heights[after(i)] < 0)
            ends[count++] =
                mix(face.points[i], face.points[after(i)], heights[i] / (heights[i] - heights[after(i)]));
    }
    return direction.dot(ends[1] - ends[0]) >= 0 ? Segment3{ends[0], ends[1]} : Segment3{ends[1], ends[0]};
}

class PairTester {
public:
    PairTester(const Surface& surface, const FacePlanes& planes, Contacts& found)
        : surface_(surface), planes_(planes), epsilon_(surface.epsilon), found_(found) {}

    /// Returns whether they touch or cross.
    bool test(Index first, Index second) {
        const Face a = faceOf(first);
        const Face b = faceOf(second);
        const Heights aOverB = heightsOver(a, b);
        const Heights bOverA = heightsOver(b, a);
        if (straddles(aOverB) && straddles(bOverA))
            return pierce(a, aOverB, b, bOverA);
        const std::size_t before = found_.touches.size();
        touchEdges(a, aOverB, b);
        touchEdges(b, bOverA, a);
        return found_.touches.size() > before;
    }

private:
    Face faceOf(Index triangle) const {
        return {triangle, surface_.triangles[triangle], surface_.cornersOf(triangle),
                planes_.normals[triangle]};
    }

    double snapped(double distance) const { return std::abs(distance) <= epsilon_ ? 0 : distance; }

    Heights heightsOver(const Face& face, const Face& base) const {
        const auto height = [&](std::size_t i) {
            return snapped(base.normal.dot(face.points[i] - base.points[0]));
        };
        return {height(0), height(1), height(2)};
    }

    /// Möller's interval overlap test, along the line where the two planes meet.
    bool pierce(const Face& a, const Heights& aOverB, const Face& b, const Heights& bOverA) {
        const Vec3 across = a.normal.cross(b.normal);
        const Vec3 direction = across.normalized();
        const Segment3 inA = slice(a, aOverB, direction);
        const Segment3 inB = slice(b, bOverA, direction);
        const Segment3 common{direction.dot(inA.from - inB.from) > 0 ? inA.from : inB.from,
                              direction.dot(inA.to - inB.to) < 0 ? inA.to : inB.to};
        if (direction.dot(common.to - common.from) <= epsilon_)
            return false;
        if (across.norm() > radians(tolerance::flatDegrees))
            found_.crossings.push_back({common, {surface_.parts[a.number], EdgeKind::Crossing}});
        else
            found_.shallowCrossings.push_back(common);
        return true;
    }

    void touchEdges(const Face& face, const Heights& heights, const Face& base) {
        const bool inPlane = heights == Heights{0, 0, 0};
        for (std::size_t side = 0; side < 3; ++side) {
            const bool open = ((planes_.openSides[face.number] >> side) & 1U) != 0;
            if (heights[side] == 0 && heights[after(side)] == 0 && (open || !inPlane))
                touch(face, side, base);
        }
    }

    static Segment3 sideOf(const Face& face, std::size_t side) {
        return {face.points[side], face.points[after(side)]};
    }

    /// The shorter is measured against the longer, whose direction is the better known.
    bool inLine(const Segment3& one, const Segment3& other) const {
        const bool oneIsLonger = (one.to - one.from).squaredNorm() > (other.to - other.from).squaredNorm();
        const Segment3& longer = oneIsLonger ? one : other;
        const Segment3& shorter = oneIsLonger ? other : one;
        const Vec3 run = longer.to - longer.from;
        const double limit = epsilon_ * epsilon_ * run.squaredNorm();
        return run.cross(shorter.from - longer.from).squaredNorm() <= limit &&
               run.cross(shorter.to - longer.from).squaredNorm() <= limit;
    }

    static Interval shadowOn(const Segment3& edge, const Segment3& other) {
        const Vec3 run = (edge.to - edge.from) / (edge.to - edge.from).squaredNorm();
        const double from = run.dot(other.from - edge.from);
        const double to = run.dot(other.to - edge.from);
        return {std::max(0.0, std::min(from, to)), std::min(1.0, std::max(from, to))};
    }

    /// The stretch of an edge in the triangle's plane that lies in the triangle.
    std::optional<Interval> stretchInside(const Segment3& edge, const Face& base) const {
        Interval inside;
        for (std::size_t side = 0; side < 3; ++side) {
            const Vec3& start = base.points[side];
            const Vec3 across = base.normal.cross(base.points[after(side)] - start);
            const Vec3 inwards = across.dot(base.points[opposite(side)] - start) > 0 ? across : Vec3(-across);
            const double touching = epsilon_ * epsilon_ * inwards.squaredNorm();
            const auto depth = [&](const Vec3& point) {
                const double distance = inwards.dot(point - start);
                return distance * distance > touching ? distance : 0;
            };
            if (!keepNonNegative(inside, depth(edge.from), depth(edge.to)))
                return std::nullopt;
        }
        return inside;
    }

    void touch(const Face& face, std::size_t side, const Face& base) {
        const auto isOfBase = [&](Index corner) {
            return std::count(base.corners.begin(), base.corners.end(), corner) > 0;
        };
        if (isOfBase(face.corners[side]) && isOfBase(face.corners[after(side)]))
            return; // The edge is the base's own.
        const Segment3 edge = sideOf(face, side);
        const std::optional<Interval> inside = stretchInside(edge, base);
        if (!inside)
            return;
        for (std::size_t baseSide = 0; baseSide < 3; ++baseSide) {
            const Segment3 baseEdge = sideOf(base, baseSide);
            if (!inLine(edge, baseEdge))
                continue;
            // Both ways: the longer edge may miss a small triangle's plane by more than ε.
            record(face, side, shadowOn(edge, baseEdge), base.number, base.corners[opposite(baseSide)]);
            record(base, baseSide, shadowOn(baseEdge, edge), face.number, face.corners[opposite(side)]);
            return;
        }
        record(face, side, *inside, base.number, noIndex);
    }

    void record(const Face& face, std::size_t side, const Interval& along, Index triangle, Index farCorner) {
        if ((along.to - along.from) * (face.points[after(side)] - face.points[side]).norm() <= epsilon_)
            return;
        const Index from = face.corners[side];
        const Index to = face.corners[after(side)];
        found_.touches.push_back(
            from < to ? Touch{{from, to}, triangle, farCorner, along}
                      : Touch{{to, from}, triangle, farCorner, {1 - along.to, 1 - along.from}});
    }

    const Surface& surface_;
    const FacePlanes& planes_;
    double epsilon_;
    Contacts& found_;
};

void keepDistinct(std::vector<Touch>& touches) {
    const auto key = [](const Touch& touch) {
        return std::tie(touch.edge[0], touch.edge[1], touch.triangle);
    };
    std::stable_sort(touches.begin(), touches.end(),
                     [&](const Touch& a, const Touch& b) { return key(a) < key(b); });
    const auto same = [&](const Touch& a, const Touch& b) { return key(a) == key(b); };
    touches.erase(std::unique(touches.begin(), touches.end(), same), touches.end());
}

} // namespace

Contacts findContacts(const Surface& surface, const FacePlanes& planes, Progress& progress) {
    constexpr std::size_t blockSize = 64;
    const std::size_t nodeCount = surface.tree.nodes.size();
    progress.begin(Phase::FindingContacts, nodeCount);
    const ClosePairs closePairs(surface, planes);
    std::vector<Contacts> blocks((nodeCount + blockSize - 1) / blockSize);
    parallelBlocks(nodeCount, blockSize, [&](Index begin, Index end) {
        Contacts found;
        PairTester tester(surface, planes, found);
        std::vector<std::array<Index, 2>> pairs;
        for (Index node = begin; node < end; ++node) {
            progress.throwIfCancelled();
            pairs.clear();
            closePairs.findFrom(node, pairs);
            for (const auto& [first, second] : pairs)
                if (tester.test(first, second))
                    found.pairs.push_back({first, second});
        }
        keepDistinct(found.touches);
        blocks[begin / blockSize] = std::move(found);
        progress.advance(end - begin);
    });

    Contacts all;
    for (Contacts& block : blocks) {
        append(all.touches, block.touches);
        append(all.crossings, block.crossings);
        append(all.shallowCrossings, block.shallowCrossings);
        append(all.pairs, block.pairs);
        block = Contacts();
    }
    keepDistinct(all.touches);
    return all;
}

} // namespace epura
