#include "core/drawing/building/simplification.hpp"

#include "core/drawing/building/footprints.hpp"
#include "core/geometry/angles.hpp"
#include "core/geometry/box_grid.hpp"

#include <numeric>

namespace epura {
namespace {

// In metres.
constexpr double flushJoint = 0.002;
constexpr double thickestWallEnd = 0.6;
constexpr double highestThreshold = 0.25;
constexpr double pastWallFace = 0.04;

/// In degrees: the two halves of a twisted wall differ by less, and lean by less.
constexpr double mostTwist = 20;

/// In millimetres: two lines with less paper between them read as one thick one.
constexpr double leastClearance = 0.13;

/// In millimetres: a shorter line may be a piece of a curve, whose neighbours are always near.
constexpr double shortestBlot = 1.5;

/// The triangle that is seen on one side of a line.
struct SeenFace {
    std::array<Vec3, 3> corners;
    Vec3 normal;
    Index part, material;
    PartKind kind;
};

class JointFinder {
public:
    JointFinder(const BuildingView& view, const DepthProbe& probe)
        : view_(view), building_(*view.building), mesh_(*view.geometry.mesh), probe_(probe) {}

    bool isJoint(const SourcedSegment2& line) const {
        const Vec2 aside = besideLine * quarterTurned(line.to - line.from).normalized();
        const auto isJointAt = [&](double share) {
            const std::optional<SeenFace> one = faceAt(mix(line.from, line.to, share) + aside);
            const std::optional<SeenFace> other = faceAt(mix(line.from, line.to, share) - aside);
            if (!one || !other)
                return false;
            // With one face on both sides, it is the edge of another wall that ends in that face.
            if (one->corners == other->corners)
                return one->kind == PartKind::Wall && kindOf(mesh_, line.source.part) == PartKind::Wall;
            return (areFlush(*one, *other) && areOneSurface(*one, *other)) || isTwist(*one, *other);
        };
        return isJointAt(0.5) && isJointAt(0.1) && isJointAt(0.9);
    }

private:
    /// None where nothing is seen, or no structure.
    std::optional<SeenFace> faceAt(const Vec2& onPage) const {
        const std::optional<Hit> hit = probe_.hitAt(onPage);
        if (!hit)
            return std::nullopt;
        const Run& run = runOf(mesh_, hit->triangle);
        if (!isStructure(kindOf(mesh_, run.part)))
            return std::nullopt;
        const auto [a, b, c] = mesh_.triangles[hit->triangle];
        return SeenFace{{mesh_.positions[a], mesh_.positions[b], mesh_.positions[c]},
                        areaNormal(mesh_.positions[a], mesh_.positions[b], mesh_.positions[c]).normalized(),
                        run.part,
                        run.material,
                        kindOf(mesh_, run.part)};
    }

    bool areFlush(const SeenFace& one, const SeenFace& other) const {
        return std::all_of(other.corners.begin(), other.corners.end(), [&](const Vec3& corner) {
            return std::abs(one.normal.dot(corner - one.corners[0])) < flushJoint * building_.metre;
        });
    }

    /// A change of material is worth a line, unless it is only where a wall runs through a facade or a floor,
    /// which would be covered over.
    bool areOneSurface(const SeenFace& one, const SeenFace& other) const {
        return one.material == other.material || isEndOfWall(one, other) || isEndOfWall(other, one);
    }

    bool isEndOfWall(const SeenFace& face, const SeenFace& beside) const {
        if (face.kind != PartKind::Wall)
            return false;
        if (view_.isPlan())
            return beside.kind == PartKind::Slab;
        Box2 plan;
        for (const Vec3& corner : face.corners)
            plan.extend(building_.frame.planOf(corner));
        return beside.kind == PartKind::Wall && plan.diagonal().norm() < thickestWallEnd * building_.metre;
    }

    /// Whether they are the halves of an upright quadrilateral that is not quite flat.
    bool isTwist(const SeenFace& one, const SeenFace& other) const {
        std::vector<Vec3> shared;
        std::copy_if(one.corners.begin(), one.corners.end(), std::back_inserter(shared),
                     [&](const Vec3& corner) {
                         return std::count(other.corners.begin(), other.corners.end(), corner) > 0;
                     });
        if (shared.size() != 2 || one.kind != PartKind::Wall || one.part != other.part)
            return false;
        const PlanFrame& frame = building_.frame;
        const Vec3 edge = shared[1] - shared[0];
        const double slack = 10 * flushJoint * building_.metre;
        return frame.planOf(edge).norm() > slack && std::abs(frame.heightOf(edge)) > slack &&
               std::abs(one.normal.dot(other.normal)) > cosDegrees(mostTwist) &&
               std::abs(frame.heightOf(one.normal)) < sinDegrees(mostTwist) &&
               std::abs(frame.heightOf(other.normal)) < sinDegrees(mostTwist);
    }

    const BuildingView& view_;
    const Building& building_;
    const Mesh& mesh_;
    const DepthProbe& probe_;
};

Vec2 acrossOf(const Opening& opening) {
    return quarterTurned(opening.span.to - opening.span.from).normalized();
}

} // namespace

std::vector<SourcedSegment2> withoutJoints(std::vector<SourcedSegment2> lines, const BuildingView& view,
                                           const DepthProbe& probe) {
    const JointFinder finder(view, probe);
    std::erase_if(lines, [&](const SourcedSegment2& line) {
        return line.source.kind != EdgeKind::Polyline && finder.isJoint(line);
    });
    return lines;
}

bool isDoorway(const Opening& opening, const BuildingView& plan, const DepthProbe& probe) {
    const Building& building = *plan.building;
    if (opening.floor != plan.floor || opening.kind == PartKind::Window)
        return false;
    const double threshold = building.floors[plan.floor].height + highestThreshold * building.metre;
    // A closed leaf covers one of these places at most, and a sill covers both.
    const std::array shares{-0.4, 0.4};
    return std::any_of(shares.begin(), shares.end(), [&](double share) {
        const Vec3 point = building.frame.lifted((opening.span.from + opening.span.to) / 2 +
                                                     share * opening.thickness * acrossOf(opening),
                                                 threshold);
        return probe.depthAt(probe.onPage(point)) > probe.depthOf(point);
    });
}

std::vector<SourcedSegment2> withoutThresholds(const std::vector<SourcedSegment2>& lines,
                                               const BuildingView& plan, const DepthProbe& probe) {
    const Building& building = *plan.building;
    Region doorways;
    for (const Opening& opening : building.openings) {
        if (!isDoorway(opening, plan, probe))
            continue;
        const auto [from, to] = opening.span;
        const Vec2 half = (opening.thickness / 2 + pastWallFace * building.metre) * acrossOf(opening);
        Ring ring{from - half, to - half, to + half, from + half};
        for (Vec2& corner : ring)
            corner = probe.onPage(building.frame.lifted(corner, 0));
        doorways.push_back(forwards(std::move(ring)));
    }
    return doorways.empty() ? lines : linesOutside(lines, doorways);
}

std::vector<bool> findBlots(const std::vector<PennedLine>& lines) {
    const auto lengthOfLine = [&](Index i) { return (lines[i].line.to - lines[i].line.from).norm(); };
    std::vector<Index> order(lines.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](Index a, Index b) {
        return std::tuple(lines[a].mayGo, -lines[a].width, -lengthOfLine(a)) <
               std::tuple(lines[b].mayGo, -lines[b].width, -lengthOfLine(b));
    });
    std::vector<Box2> boxes;
    boxes.reserve(lines.size());
    for (const PennedLine& each : lines)
        boxes.push_back(grown(boxOf(each.line), each.width / 2));
    const BoxGrid grid(std::move(boxes));
    std::vector<bool> stays(lines.size(), false);
    for (const Index i : order) {
        const PennedLine& own = lines[i];
        const double reach = own.width / 2 + leastClearance;
        const auto swallows = [&](Index other) {
            const auto isNear = [&](const Vec2& end) {
                return (nearestOn(lines[other].line, end) - end).norm() < reach + lines[other].width / 2;
            };
            return stays[other] && isNear(own.line.from) && isNear(own.line.to);
        };
        const std::vector<Index> near = own.mayGo && lengthOfLine(i) > shortestBlot
                                            ? grid.meeting(boxAround(own.line.from, reach))
                                            : std::vector<Index>();
        stays[i] = std::none_of(near.begin(), near.end(), swallows);
    }
    stays.flip();
    return stays;
}

} // namespace epura
