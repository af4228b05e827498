#include "core/recognition/part/edge_joins.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/recognition/part/primitive_fit.hpp"

namespace epura {
namespace {

/// Planes that meet at less are one plane that its modeller drew carelessly.
constexpr double flushDegrees = 0.1;

/// Of an edge's length: it is tangent if it is so along this much. Less will do where normals are estimated.
constexpr double tangentShareIfExact = 0.9;
constexpr double tangentShareIfEstimated = 0.5;

/// Of the bend from facet to facet. The last facet of a curved face leaves its true normal by half of that.
constexpr double lastFacetShare = 0.8;

/// Where a face looks at an edge, and how unsure that is, in radians.
struct EdgeNormal {
    Vec3 direction;
    double doubt = 0;
};

double angleBetween(const Vec3& one, const Vec3& other) {
    return std::atan2(one.cross(other).norm(), one.dot(other));
}

Vec3 normalOfTriangle(const DividedSurface& divided, Index triangle) {
    return divided.outwards[triangle] * divided.surface.areaNormalOf(triangle).normalized();
}

/// The greatest bend to a triangle of the same face, up to two steps away, since one may be a diagonal.
double bendAround(const DividedSurface& divided, Index triangle) {
    const Vec3 own = normalOfTriangle(divided, triangle);
    const auto twinsOf = [&](Index of) {
        return std::span(divided.surface.twins).subspan(std::size_t{3} * of, 3);
    };
    const auto isOfFace = [&](Index twin) {
        return twin != noIndex && divided.faceOf[twin / 3] == divided.faceOf[triangle];
    };
    double bend = 0;
    for (const Index near : twinsOf(triangle)) {
        if (!isOfFace(near))
            continue;
        const double first = angleBetween(own, normalOfTriangle(divided, near / 3));
        bend = std::max(bend, first);
        for (const Index far : twinsOf(near / 3))
            if (isOfFace(far))
                bend = std::max(bend, angleBetween(normalOfTriangle(divided, near / 3),
                                                   normalOfTriangle(divided, far / 3)));
    }
    return std::min(bend, radians(tolerance::facetDegrees));
}

/// The normal that the file gives the corner of a triangle that is at a point.
Vec3 statedNormalAt(const DividedSurface& divided, Index triangle, const Vec3& point) {
    const Mesh& mesh = divided.mesh;
    const Index stated = divided.surface.polygons[triangle];
    const auto distanceOf = [&](std::size_t k) {
        return (mesh.positions[mesh.triangles[stated][k]] - point).norm();
    };
    std::size_t nearest = 0;
    for (std::size_t k = 1; k < 3; ++k)
        nearest = distanceOf(k) < distanceOf(nearest) ? k : nearest;
    return mesh.normals[mesh.normalCorners[stated][nearest]].cast<double>().normalized();
}

EdgeNormal normalAtEdge(const DividedSurface& divided, const Faces& faces, Index triangle,
                        const Segment3& side) {
    const Face& face = faces.faces[divided.faceOf[triangle]];
    if (face.primitive.kind != Primitive::FreeForm)
        return {(face.outwardsAt(side.from) + face.outwardsAt(side.to)).normalized()};
    if (faces.areStated)
        return {(statedNormalAt(divided, triangle, side.from) + statedNormalAt(divided, triangle, side.to))
                    .normalized()};
    return {normalOfTriangle(divided, triangle), lastFacetShare * bendAround(divided, triangle)};
}

/// The arc about an axis that the points run along in one direction, in steps that facets may have.
std::optional<Arc3> arcAbout(const Primitive& axis, std::span<const Vec3> points, double tolerance) {
    Vec2 profile = Vec2::Zero();
    for (const Vec3& point : points)
        profile += axis.profileOf(point) / static_cast<double>(points.size());
    double sweep = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
        if ((axis.profileOf(points[i]) - profile).norm() > tolerance)
            return std::nullopt;
        const Vec3 from = axis.spokeTo(points[i == 0 ? 0 : i - 1]);
        const Vec3 to = axis.spokeTo(points[i]);
        const double step = std::atan2(axis.axis.dot(from.cross(to)), from.dot(to));
        if (std::abs(step) > radians(tolerance::facetDegrees))
            return std::nullopt;
        sweep += step;
    }
    if (std::abs(sweep) * profile.x() <= 4 * tolerance)
        return std::nullopt;
    // The radius of a cylinder's rim is the cylinder's own, which is surer and may have been made exact.
    const bool isRim = axis.kind == Primitive::Cylinder && std::abs(axis.radius - profile.x()) <= tolerance;
    return Arc3{axis.origin + profile.y() * axis.axis, sweep > 0 ? axis.axis : Vec3(-axis.axis),
                isRim ? axis.radius : profile.x(), axis.spokeTo(points[0]).normalized(),
                points.front() == points.back() ? 2 * std::numbers::pi : std::abs(sweep)};
}

/// A chain that is seen to be round by itself needs even steps, as a flat between two chamfers has not.
bool hasEvenSteps(std::span<const Vec3> points) {
    constexpr double mostUneven = 2.05;
    constexpr double mostUnevenOfThree = 1.05;
    std::vector<double> steps;
    for (std::size_t i = 1; i < points.size(); ++i)
        steps.push_back((points[i] - points[i - 1]).norm());
    std::partial_sort(steps.begin(), steps.begin() + 3, steps.end(), std::greater());
    return steps[0] < (steps.size() > 3 ? mostUneven : mostUnevenOfThree) * steps[2];
}

} // namespace

FaceEdge::Join joinAlong(std::span<const Index> sides, const DividedSurface& divided, const Faces& faces) {
    const Surface& surface = divided.surface;
    double length = 0;
    double tangent = 0;
    double convex = 0;
    double widest = 0;
    bool isEstimated = false;
    for (const Index number : sides) {
        const Triangle& corners = surface.triangles[number / 3];
        const Segment3 side{surface.origin + surface.points[corners[number % 3]],
                            surface.origin + surface.points[corners[(number + 1) % 3]]};
        const EdgeNormal own = normalAtEdge(divided, faces, number / 3, side);
        const EdgeNormal other = normalAtEdge(divided, faces, divided.surface.twins[number] / 3, side);
        const double angle = angleBetween(own.direction, other.direction);
        const double step = (side.to - side.from).norm();
        length += step;
        tangent += angle < radians(tolerance::tangentDegrees) + own.doubt + other.doubt ? step : 0;
        convex +=
            divided.outwards[number / 3] * own.direction.cross(other.direction).dot(side.to - side.from);
        widest = std::max(widest, angle);
        isEstimated = isEstimated || own.doubt + other.doubt > 0;
    }
    const auto isPlane = [&](Index side) {
        return faces.faces[divided.faceOf[side / 3]].primitive.kind == Primitive::Plane;
    };
    if (isPlane(sides[0]) && isPlane(divided.surface.twins[sides[0]])) {
        if (widest < radians(flushDegrees))
            return FaceEdge::Flush;
    } else if (tangent >= (isEstimated ? tangentShareIfEstimated : tangentShareIfExact) * length) {
        return FaceEdge::Tangent;
    }
    return convex > 0 ? FaceEdge::Convex : FaceEdge::Concave;
}

std::optional<Arc3> arcAlong(std::span<const Vec3> points, std::array<const Face*, 2> faces,
                             double precision) {
    if (faces[1] != nullptr && faces[1]->primitive.kind == Primitive::Cylinder)
        std::swap(faces[0], faces[1]);
    for (const Face* face : faces)
        if (face != nullptr && face->primitive.hasAxis())
            if (auto arc = arcAbout(face->primitive, points, precision))
                return arc;
    const auto isRuled = [](const Face* face) { return face != nullptr && face->primitive.isRuled(); };
    if (points.size() < 4 || isRuled(faces[0]) || isRuled(faces[1]) || !hasEvenSteps(points))
        return std::nullopt;
    const std::optional<Primitive> circle = circleThrough(points);
    std::optional<Arc3> arc = circle ? arcAbout(*circle, points, precision) : std::nullopt;
    constexpr double clearBulge = 20; // Times the precision. A straight line fits a huge circle.
    return arc && arc->radius * (1 - std::cos(arc->sweep / 2)) > clearBulge * precision ? arc : std::nullopt;
}

} // namespace epura
