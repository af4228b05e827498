#include "core/recognition/part/features/recesses.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/disjoint_sets.hpp"
#include "core/geometry/paths.hpp"

#include <map>

namespace epura {
namespace {

/// In degrees: a wall leans from its floor's normal by no more than a generous draft.
constexpr double mostDraft = 12;

/// The edges round a face, without those round its holes and islands.
std::vector<Index> outerLoopOf(const Faces& faces, Index face) {
    const std::span<const Index> edges = faces.edgesOf(face);
    DisjointSets loops(edges.size());
    std::map<std::array<double, 3>, Index> edgeAt;
    for (Index i = 0; i < edges.size(); ++i) {
        const std::span<const Vec3> points = faces.pointsOf(faces.edges[edges[i]]);
        for (const Vec3& end : {points.front(), points.back()})
            loops.join(i, edgeAt.try_emplace({end.x(), end.y(), end.z()}, i).first->second);
    }
    std::vector<Box3> bounds(edges.size(), Box3());
    for (Index i = 0; i < edges.size(); ++i)
        for (const Vec3& point : faces.pointsOf(faces.edges[edges[i]]))
            bounds[loops.groupOf(i)].extend(point);
    const auto sizeOf = [](const Box3& box) { return box.isEmpty() ? 0 : box.diagonal().norm(); };
    const auto widest = std::max_element(bounds.begin(), bounds.end(),
                                         [&](const Box3& a, const Box3& b) { return sizeOf(a) < sizeOf(b); });
    std::vector<Index> outer;
    for (Index i = 0; i < edges.size(); ++i)
        if (loops.groupOf(i) == widest - bounds.begin())
            outer.push_back(edges[i]);
    return outer;
}

/// The wall that rises from an edge of a floor, directly or beyond a fillet. noIndex if none does.
Index wallAt(const Faces& faces, Index floor, const FaceEdge& edge) {
    const Vec3& up = faces.faces[floor].primitive.axis;
    const auto standsUp = [&](Index face, const FaceEdge& at) {
        return faces.faces[face].primitive.kind != Primitive::FreeForm &&
               std::abs(faces.faces[face].outwardsAt(faces.pointsOf(at)[0]).dot(up)) < sinDegrees(mostDraft);
    };
    const Index next = edge.across(floor);
    if (edge.join == FaceEdge::Concave)
        return standsUp(next, edge) ? next : noIndex;
    if (edge.join != FaceEdge::Tangent || !faces.faces[next].concave)
        return noIndex;
    Index wall = noIndex;
    double longest = 0;
    for (const Index number : faces.edgesOf(next)) {
        const FaceEdge& far = faces.edges[number];
        if (far.join == FaceEdge::Tangent && standsUp(far.across(next), far) &&
            lengthOf(faces.pointsOf(far)) > longest) {
            longest = lengthOf(faces.pointsOf(far));
            wall = far.across(next);
        }
    }
    return wall;
}

/// What the outline of a plane face says of it as a floor.
struct Surround {
    std::vector<Index> walls;
    std::vector<Vec3> points; ///< Of its outline, and where fillets lead from there.
    bool isClosed = true;
    Vec3 lengthwise = Vec3::Zero();
};

Surround surroundOf(const Faces& faces, Index floor) {
    Surround surround;
    for (const Index number : outerLoopOf(faces, floor)) {
        const FaceEdge& edge = faces.edges[number];
        const std::span<const Vec3> points = faces.pointsOf(edge);
        surround.points.insert(surround.points.end(), points.begin(), points.end());
        const Index wall = wallAt(faces, floor, edge);
        if (wall == noIndex) {
            surround.isClosed = false;
            continue;
        }
        surround.walls.push_back(wall);
        if (const Primitive& surface = faces.faces[wall].primitive; surface.kind == Primitive::Plane) {
            surround.points.emplace_back(points[0] - surface.distanceTo(points[0]) * surface.axis);
            if ((points.back() - points.front()).norm() > surround.lengthwise.norm())
                surround.lengthwise = points.back() - points.front();
        }
    }
    return surround;
}

/// Whether a wall leads up to a ceiling, as in a window through the part. No tool reaches such a floor.
bool isRoofedOver(const Faces& faces, Index floor, const Surround& surround) {
    const Vec3& up = faces.faces[floor].primitive.axis;
    return std::any_of(surround.walls.begin(), surround.walls.end(), [&](Index wall) {
        const std::span<const Index> edges = faces.edgesOf(wall);
        return std::any_of(edges.begin(), edges.end(), [&](Index number) {
            const FaceEdge& edge = faces.edges[number];
            const Face* other = edge.across(wall) == noIndex ? nullptr : &faces.faces[edge.across(wall)];
            const Vec3& point = faces.pointsOf(edge)[0];
            if (edge.join == FaceEdge::Concave)
                return other->outwardsAt(point).dot(up) < -cosDegrees(mostDraft);
            return edge.join == FaceEdge::Tangent && other->concave &&
                   other->primitive.kind == Primitive::Cylinder &&
                   std::abs(other->primitive.axis.dot(up)) < sinDegrees(mostDraft) &&
                   (other->centroid - point).dot(up) > 0;
        });
    });
}

Recess recessOf(const Faces& faces, Index floor, const Surround& surround) {
    const Primitive& plane = faces.faces[floor].primitive;
    const Vec3 along = upright(surround.lengthwise.isZero(0) ? plane.axis.unitOrthogonal()
                                                             : surround.lengthwise.normalized());
    const Vec3 across = plane.axis.cross(along);
    Box2 extent;
    for (const Vec3& point : surround.points)
        extent.extend(Vec2(along.dot(point - plane.origin), across.dot(point - plane.origin)));
    double depth = 0;
    for (const Index wall : surround.walls)
        for (const Index edge : faces.edgesOf(wall))
            for (const Vec3& point : faces.pointsOf(faces.edges[edge]))
                depth = std::max(depth, plane.distanceTo(point));
    const bool isLonger = extent.sizes().x() >= extent.sizes().y() - faces.faces[floor].precision;
    return {surround.isClosed,
            floor,
            plane.origin + extent.center().x() * along + extent.center().y() * across,
            -plane.axis,
            isLonger ? along : upright(across),
            extent.sizes().maxCoeff(),
            extent.sizes().minCoeff(),
            depth,
            faces.faces[floor].part};
}

} // namespace

std::vector<Recess> findRecesses(const Faces& faces, const std::vector<Hole>& holes,
                                 const std::vector<Slot>& slots) {
    std::vector<std::uint8_t> isWall(faces.faces.size(), 0);
    for (const Hole& hole : holes)
        for (const Index face : hole.faces)
            isWall[face] = 1;
    for (const Slot& slot : slots)
        for (const Index face : slot.faces)
            isWall[face] = 1;

    std::vector<std::pair<Index, Surround>> floors;
    for (Index face = 0; face < faces.faces.size(); ++face) {
        const std::span<const Index> edges = faces.edgesOf(face);
        if (faces.faces[face].primitive.kind != Primitive::Plane ||
            std::all_of(edges.begin(), edges.end(),
                        [&](Index edge) { return wallAt(faces, face, faces.edges[edge]) == noIndex; }))
            continue;
        Surround surround = surroundOf(faces, face);
        if (!std::all_of(surround.walls.begin(), surround.walls.end(),
                         [&](Index wall) { return isWall[wall] != 0; }))
            floors.emplace_back(face, std::move(surround));
    }
    // A wall is a floor too when seen from the side. Pockets choose first, and then the larger faces.
    std::stable_sort(floors.begin(), floors.end(), [&](const auto& a, const auto& b) {
        return std::pair(a.second.isClosed, faces.faces[a.first].area) >
               std::pair(b.second.isClosed, faces.faces[b.first].area);
    });
    std::vector<Recess> recesses;
    for (const auto& [floor, surround] : floors) {
        if (isWall[floor] != 0 || (!surround.isClosed && isRoofedOver(faces, floor, surround)))
            continue;
        recesses.push_back(recessOf(faces, floor, surround));
        isWall[floor] = 1;
        for (const Index wall : surround.walls)
            isWall[wall] = 1;
    }
    return recesses;
}

} // namespace epura
