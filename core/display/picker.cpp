#include "core/display/picker.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/linework/view_edges.hpp"

#include <Eigen/LU>

namespace epura {
namespace {

/// In degrees: a shorter arc offers no centre.
constexpr double leastArcDegrees = 80;

/// Of the model's size: a ray in floats stops this far short of a point, so as not to meet the point's own
/// faces.
constexpr double sightSlack = 1e-3;

/// Of a circle's radius: a point this far off it is still on it.
constexpr double offCircle = 1e-3;

/// In pixels over the whole depth: enough to break a tie, and never to outweigh a distance.
constexpr double depthWeight = 1e-3;

/// A projector that meets a plane at less runs along it.
constexpr double alongPlaneSine = 1e-6;

/// The point of a segment that lies nearest to a place on the page, and how far off it lies there.
std::pair<Vec3, double> nearestInPicture(const Mat4& matrix, const Segment3& edge, const Vec2& place) {
    const Vec4 from = matrix * homogeneous(edge.from);
    const Vec4 to = matrix * homogeneous(edge.to);
    if (from.w() <= 0 || to.w() <= 0)
        return {edge.from, HUGE_VAL};
    const Segment2 drawn{from.head<2>() / from.w(), to.head<2>() / to.w()};
    const Vec2 foot = nearestOn(drawn, place);
    const double length = (drawn.to - drawn.from).norm();
    const double share = length > 0 ? (foot - drawn.from).norm() / length : 0;
    return {mix(edge.from, edge.to, share * from.w() / mix(to.w(), from.w(), share)), (foot - place).norm()};
}

} // namespace

Picker::Picker(ModelGeometry geometry, double creaseDegrees, Progress& progress)
    : geometry_(std::move(geometry)), origin_(geometry_.prepared->surface.origin),
      caster_(*geometry_.mesh, origin_) {
    const Surface& surface = geometry_.prepared->surface;
    const CandidateEdges& edges = geometry_.prepared->edges;
    const float limit = creaseCosine(creaseDegrees);
    const auto add = [&](const Segment3& edge) {
        edges_.push_back({edge.from + origin_, edge.to + origin_});
    };
    const EdgeMarks& marks = *markedMeshOf(geometry_, progress).marks;
    for (std::size_t i = 0; i < edges.hinges.size(); ++i)
        if (const Hinge& hinge = edges.hinges[i];
            fixedKindOf(hinge, marks.hinges[i], {.creaseDegrees = creaseDegrees}, limit) != EdgeKind::None)
            add({surface.points[hinge.ends[0]], surface.points[hinge.ends[1]]});
    for (const PartHinge& part : edges.partHinges) {
        const auto at = [&, &points = surface.points](double share) {
            return mix(points[part.hinge.ends[0]], points[part.hinge.ends[1]], share);
        };
        if (part.hinge.bendCosine < limit)
            add({at(part.along.from), at(part.along.to)});
    }
    for (const Seam& seam : edges.seams)
        add(seam.segment);
    std::for_each(edges.lines.begin(), edges.lines.end(), add);
    std::for_each(edges.cuts.begin(), edges.cuts.end(), add);
    addCirclesOf(facesOf(geometry_, progress));
}

/// Those of the faces' edges, and those that a section cuts square across a cylinder or a cone.
void Picker::addCirclesOf(const Faces& faces) {
    for (const Arc3& arc : faces.arcs)
        if (degrees(arc.sweep) > leastArcDegrees &&
            !(geometry_.hasCutAway(arc.at(0)) && geometry_.hasCutAway(arc.at(arc.sweep / 3)) &&
              geometry_.hasCutAway(arc.at(2 * arc.sweep / 3))))
            circles_.push_back({arc.centre, arc.normal, arc.radius});
    if (!geometry_.cut)
        return;
    const PlaneFrame& plane = geometry_.cut->plane;
    for (const Face& face : faces.faces) {
        const Primitive& surface = face.primitive;
        const double height = surface.axis.dot(plane.origin - surface.origin);
        if (surface.isRuled() && surface.axis.cross(plane.normal).norm() < offCircle &&
            degrees(face.sweep) > leastArcDegrees && height > face.along.from && height < face.along.to)
            circles_.push_back(
                {face.onAxisAt(height), plane.normal, surface.radius + surface.taper * height});
    }
}

Ray Picker::rayTo(const Mat4& pageFromModel, const Vec2& place) const {
    const Mat4 back = (pageFromModel * translation(origin_)).inverse();
    const Vec3 from = project(back, {place.x(), place.y(), 0});
    return {from.cast<float>(), (project(back, {place.x(), place.y(), 1}) - from).cast<float>(), 0, 1};
}

std::optional<Pick> Picker::faceAt(const Mat4& pageFromModel, const Vec2& place) const {
    const Ray ray = rayTo(pageFromModel, place);
    const std::optional<Hit> hit = caster_.first(ray);
    if (!hit)
        return std::nullopt;
    const Mesh& mesh = *geometry_.mesh;
    const auto [a, b, c] = mesh.triangles[hit->triangle];
    const Vec3& corner = mesh.positions[a];
    const Vec3 normal = areaNormal(corner, mesh.positions[b], mesh.positions[c]).normalized();
    return Pick{corner + hit->u * (mesh.positions[b] - corner) + hit->v * (mesh.positions[c] - corner),
                Pick::Face, normal.dot(ray.direction.cast<double>()) < 0 ? normal : Vec3(-normal),
                runOf(mesh, hit->triangle).part};
}

bool Picker::isInSight(const Mat4& pageFromModel, const Vec3& point) const {
    const Vec3 drawn = project(pageFromModel, point);
    if (drawn.z() < 0 || drawn.z() > 1)
        return false;
    // A ray right through an edge may catch on a face that is seen edge-on, so any near it will do.
    const std::array nudges{Vec2(0.02, 0.01), Vec2(-0.01, 0.02), Vec2(-0.02, -0.01), Vec2(0.01, -0.02)};
    return std::any_of(nudges.begin(), nudges.end(), [&](const Vec2& nudge) {
        Ray ray = rayTo(pageFromModel, drawn.head<2>() + nudge);
        ray.end = static_cast<float>(((point - origin_ - ray.from.cast<double>()).norm() -
                                      sightSlack * geometry_.prepared->surface.size) /
                                     ray.direction.norm());
        return !caster_.isBlocked(ray);
    });
}

std::optional<Circle3> Picker::circleThrough(const Vec3& point) const {
    for (const Circle3& circle : circles_) {
        const double share = (point - circle.centre).norm() / circle.radius;
        if (share > cosDegrees(tolerance::facetDegrees / 2) && share < 1 + offCircle &&
            std::abs(circle.normal.dot(point - circle.centre)) < offCircle * circle.radius)
            return circle;
    }
    return std::nullopt;
}

std::optional<Pick> Picker::snapAt(const Mat4& pageFromModel, const Vec2& place, double reach) const {
    std::vector<std::pair<double, Pick>> found;
    const auto offer = [&](const Segment3& where, Pick::Kind kind,
                           const std::optional<Circle3>& circle = {}) {
        const auto [point, distance] = nearestInPicture(pageFromModel, where, place);
        // Of those in line, the nearest to the viewer.
        if (distance <= reach)
            found.emplace_back(distance + (kind == Pick::Edge ? reach : 0) +
                                   depthWeight * project(pageFromModel, point).z(),
                               Pick{point, kind, Vec3::Zero(), noIndex, circle});
        return distance <= reach;
    };
    for (const Circle3& circle : circles_)
        offer({circle.centre, circle.centre}, Pick::Centre, circle);
    for (const Segment3& edge : edges_) {
        if (offer(edge, Pick::Edge)) {
            offer({edge.from, edge.from}, Pick::Vertex);
            offer({edge.to, edge.to}, Pick::Vertex);
        }
    }
    std::sort(found.begin(), found.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
    for (auto& [distance, pick] : found) {
        if (isInSight(pageFromModel, pick.point)) {
            pick.circle = pick.circle ? pick.circle : circleThrough(pick.point);
            return pick;
        }
    }
    return faceAt(pageFromModel, place);
}

std::optional<Vec3> pointOnPlaneAt(const Mat4& pageFromModel, const Vec2& place, const Vec3& normal,
                                   double offset) {
    const Mat4 back = pageFromModel.inverse();
    const Vec3 from = project(back, {place.x(), place.y(), 0});
    const Vec3 run = project(back, {place.x(), place.y(), 1}) - from;
    if (std::abs(normal.dot(run)) < alongPlaneSine * run.norm())
        return std::nullopt;
    const Vec3 point = from + (offset - normal.dot(from)) / normal.dot(run) * run;
    return pageFromModel.row(3).dot(homogeneous(point)) > 0 ? std::optional(point) : std::nullopt;
}

} // namespace epura
