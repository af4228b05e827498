#include "core/drawing/building/joints.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/box_grid.hpp"

namespace epura {
namespace {

// In metres.
constexpr double flushJoint = 0.002;
constexpr double thickestWallEnd = 0.6;

/// In metres: how far before a face to look for a sheet that stands edge-on.
constexpr std::array reachesOfFins{0.02, 0.1, 0.3, 0.6, 1.0, 1.5, 2.2, 3.0, 4.5, 7.0};

/// In degrees: the two halves of a twisted wall differ by less, and lean by less.
constexpr double mostTwist = 20;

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

} // namespace

std::vector<SourcedSegment2> withoutJoints(std::vector<SourcedSegment2> lines, const BuildingView& view,
                                           const DepthProbe& probe) {
    const JointFinder finder(view, probe);
    std::erase_if(lines, [&](const SourcedSegment2& line) {
        return line.source.kind != EdgeKind::Polyline && finder.isJoint(line);
    });
    return lines;
}

} // namespace epura
