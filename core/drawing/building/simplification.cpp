#include "core/drawing/building/simplification.hpp"

#include "core/drawing/building/footprints.hpp"
#include "core/geometry/angles.hpp"
#include "core/geometry/box_grid.hpp"

#include <map>
#include <numeric>

namespace epura {
namespace {

// In metres.
constexpr double flushJoint = 0.002;
constexpr double thickestWallEnd = 0.6;
constexpr double highestThreshold = 0.25;
constexpr double pastWallFace = 0.04;
constexpr std::array reachesOfFins{0.02, 0.1, 0.3, 0.6, 1.0,
                                   1.5,  2.2, 3.0, 4.5, 7.0}; ///< Where to look for one.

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
        const std::array shares{0.5, 0.1, 0.9};
        return std::all_of(shares.begin(), shares.end(), [&](double share) {
            const Vec2 point = mix(line.from, line.to, share);
            return isJointAcross({point - aside, point + aside}, kindOf(mesh_, line.source.part));
        });
    }

private:
    /// `across` runs from one side of a line to the other, and the line is the edge of a part of this kind.
    bool isJointAcross(const Segment2& across, PartKind kind) const {
        const std::optional<Hit> one = probe_.hitAt(across.from);
        const std::optional<Hit> other = probe_.hitAt(across.to);
        if (!one || !other)
            return false;
        const SeenFace face = faceOf(one->triangle);
        if (one->triangle != other->triangle)
            return areJoined(face, faceOf(other->triangle));
        if (!isStructure(face.kind) || !isStructure(kind))
            return false;
        // With one face on both sides, it is the edge of another that lies in that, or of one that touches it
        // from behind, or of one that stands before it edge-on. Only the last is always drawn.
        const double slack = flushJoint * building_.metre;
        const std::optional<Index> inOne = probe_.triangleWithin(across.from, *one, slack);
        const std::optional<Index> inOther = probe_.triangleWithin(across.to, *other, slack);
        if (inOne.has_value() != inOther.has_value())
            return areJoined(face, faceOf(inOne ? *inOne : *inOther));
        return std::none_of(reachesOfFins.begin(), reachesOfFins.end(), [&](double reach) {
            return probe_.isPartedAt(across, one->distance - reach * building_.metre);
        });
    }

    SeenFace faceOf(Index triangle) const {
        const Run& run = runOf(mesh_, triangle);
        const auto [a, b, c] = mesh_.triangles[triangle];
        return {{mesh_.positions[a], mesh_.positions[b], mesh_.positions[c]},
                areaNormal(mesh_.positions[a], mesh_.positions[b], mesh_.positions[c]).normalized(),
                run.part,
                run.material,
                kindOf(mesh_, run.part)};
    }

    bool areJoined(const SeenFace& one, const SeenFace& other) const {
        return isStructure(one.kind) && isStructure(other.kind) &&
               ((areFlush(one, other) && areOneSurface(one, other)) || isTwist(one, other));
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

/// For each line, how much is drawn in all along the endless line through it, and where that lies. The pieces
/// of one glazing bar agree in both, so that all of them stay or go.
std::vector<std::pair<double, double>> alignmentsOf(const std::vector<PennedLine>& lines) {
    constexpr double stepsPerUnit = 1000, stepsPerMillimetre = 50;
    std::vector<std::pair<long, long>> keys;
    std::map<std::pair<long, long>, double> lengths;
    for (const PennedLine& each : lines) {
        const Vec2 run = each.line.to - each.line.from;
        const Vec2 along =
            run.dot(Vec2(1, 0.618)) < 0 ? -run.normalized() : run.normalized(); // Off any usual angle.
        keys.emplace_back(std::lround(stepsPerUnit * std::atan2(along.y(), along.x())),
                          std::lround(stepsPerMillimetre * cross(along, each.line.from)));
        lengths[keys.back()] += run.norm();
    }
    std::vector<std::pair<double, double>> alignments;
    alignments.reserve(keys.size());
    for (const auto& key : keys)
        alignments.emplace_back(std::round(stepsPerMillimetre / 10 * lengths[key]), key.second);
    return alignments;
}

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

std::optional<Vec2> outwardsFrom(const Opening& opening, const Building& building) {
    constexpr double beyondWall = 0.25; // In metres.
    const Vec2 step = (opening.thickness / 2 + beyondWall * building.metre) * acrossOf(opening);
    const auto isInside = [&](const Vec2& shift) {
        return windingAbout(building.floors[opening.floor].outline,
                            (opening.span.from + opening.span.to) / 2 + shift) != 0;
    };
    if (isInside(step) == isInside(-step))
        return std::nullopt;
    return isInside(step) ? -step.normalized() : step.normalized();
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
        // Where inside meets outside, the floor's edge stays.
        const std::optional<Vec2> outwards = outwardsFrom(opening, building);
        const Vec2 across = outwards.value_or(acrossOf(opening));
        const double past = pastWallFace * building.metre;
        const Vec2 inner = -(opening.thickness / 2 + past) * across;
        const Vec2 outer = (opening.thickness / 2 + (outwards ? -past : past)) * across;
        Ring ring{from + inner, to + inner, to + outer, from + outer};
        for (Vec2& corner : ring)
            corner = probe.onPage(building.frame.lifted(corner, 0));
        doorways.push_back(forwards(std::move(ring)));
    }
    return doorways.empty() ? lines : linesOutside(lines, doorways);
}

std::vector<bool> findBlots(const std::vector<PennedLine>& lines) {
    const std::vector<std::pair<double, double>> alignments = alignmentsOf(lines);
    std::vector<Index> order(lines.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](Index a, Index b) {
        return std::tuple(!lines[a].mayGo, lines[a].width, alignments[a]) >
               std::tuple(!lines[b].mayGo, lines[b].width, alignments[b]);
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
        const auto isSwallowedAt = [&](double share) {
            const Vec2 point = mix(own.line.from, own.line.to, share);
            const std::vector<Index> near = grid.meeting(boxAround(point, reach));
            return std::any_of(near.begin(), near.end(), [&](Index other) {
                const Segment2& beside = lines[other].line;
                return stays[other] &&
                       (nearestOn(beside, point) - point).norm() < reach + lines[other].width / 2 &&
                       std::abs(cross((beside.to - beside.from).normalized(), own.line.to - own.line.from)) <
                           2 * reach;
            });
        };
        const std::array shares{0.5, 0.05, 0.95, 0.25, 0.75};
        stays[i] = !own.mayGo || (own.line.to - own.line.from).norm() < shortestBlot ||
                   !std::all_of(shares.begin(), shares.end(), isSwallowedAt);
    }
    stays.flip();
    return stays;
}

} // namespace epura
