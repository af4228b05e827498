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

/// Of the model's size: a ray stops this far short of a point, so as not to meet the point's own
/// faces.
constexpr double sightSlack = 1e-3;

/// The faces of a larger model take much memory, so only their circles and cylinders are kept.
constexpr std::size_t mostTrianglesOfKeptFaces = 300'000;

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

std::vector<bool> linesAmongHinges(const ModelGeometry& geometry, double creaseDegrees, Progress& progress) {
    const std::vector<Hinge>& hinges = geometry.prepared->edges.hinges;
    const EdgeMarks& marks = *markedForLinesOf(geometry, progress).marks;
    const float limit = creaseCosine(creaseDegrees);
    std::vector<bool> isLine(hinges.size());
    for (std::size_t i = 0; i < hinges.size(); ++i)
        isLine[i] = fixedKindOf(hinges[i], marks.hinges[i], {.creaseDegrees = creaseDegrees}, limit) !=
                    EdgeKind::None;
    return isLine;
}

} // namespace

Picker::Picker(ModelGeometry geometry, double creaseDegrees, Progress& progress)
    : geometry_(std::move(geometry)), origin_(geometry_.prepared->surface.origin),
      rays_(geometry_.prepared->surface), isLine_(linesAmongHinges(geometry_, creaseDegrees, progress)),
      flood_(*geometry_.prepared, isLine_) {
    const Surface& surface = geometry_.prepared->surface;
    const float limit = creaseCosine(creaseDegrees);
    const CandidateEdges& edges = geometry_.prepared->edges;
    for (const PartHinge& part : edges.partHinges) {
        const auto at = [&, &points = surface.points](double share) {
            return mix(points[part.hinge.ends[0]], points[part.hinge.ends[1]], share);
        };
        if (part.hinge.bendCosine < limit)
            partCreases_.push_back({at(part.along.from), at(part.along.to)});
    }

    const bool keepsFaces = geometry_.cut || geometry_.excerpt || geometry_.faces->ifMade() != nullptr ||
                            surface.triangles.size() <= mostTrianglesOfKeptFaces;
    const Faces passing = keepsFaces ? Faces() : findFaces(*geometry_.mesh, surface, progress);
    const Faces& faces = keepsFaces ? facesOf(geometry_, progress) : passing;
    addCirclesOf(faces);
    for (const Face& face : faces.faces)
        if (face.primitive.kind == Primitive::Cylinder)
            cylinders_.push_back({{face.onAxisAt(face.along.from), face.onAxisAt(face.along.to)},
                                  face.primitive.radius,
                                  face.concave});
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

Segment3 Picker::rayTo(const Mat4& pageFromModel, const Vec2& place) const {
    const Mat4 back = (pageFromModel * translation(origin_)).inverse();
    return {project(back, {place.x(), place.y(), 0}), project(back, {place.x(), place.y(), 1})};
}

std::optional<Pick> Picker::faceAt(const Mat4& pageFromModel, const Vec2& place) const {
    const Segment3 ray = rayTo(pageFromModel, place);
    const std::optional<SurfaceRays::Meeting> met = rays_.first(ray);
    if (!met)
        return std::nullopt;
    const Surface& surface = geometry_.prepared->surface;
    const Vec3 normal = surface.areaNormalOf(met->triangle).normalized();
    Pick pick{origin_ + met->point, Pick::Face, normal.dot(ray.to - ray.from) < 0 ? normal : Vec3(-normal),
              surface.parts[met->triangle]};
    if (std::optional<PickedFace> face = flood_.around(met->triangle)) {
        face->cylinder = face->isPlane ? std::nullopt : cylinderThrough(pick);
        pick.face = std::make_shared<PickedFace>(std::move(*face));
    }
    return pick;
}

/// Of a shaft in its hole, the one whose air is on the viewer's side.
std::optional<PickedCylinder> Picker::cylinderThrough(const Pick& pick) const {
    const double facetCosine = cosDegrees(tolerance::facetDegrees / 2);
    for (const PickedCylinder& cylinder : cylinders_) {
        const Vec3 run = cylinder.axis.to - cylinder.axis.from;
        const double along = run.dot(pick.point - cylinder.axis.from) / run.squaredNorm();
        const Vec3 spoke = (pick.point - mix(cylinder.axis.from, cylinder.axis.to, along)) / cylinder.radius;
        const double facing = (cylinder.isHole ? -1 : 1) * spoke.normalized().dot(pick.normal);
        if (along >= 0 && along <= 1 && spoke.norm() > facetCosine && spoke.norm() < 1 + offCircle &&
            facing > facetCosine &&
            std::abs(run.normalized().dot(pick.normal)) < sinDegrees(tolerance::flatDegrees))
            return cylinder;
    }
    return std::nullopt;
}

bool Picker::isInSight(const Mat4& pageFromModel, const Vec3& point) const {
    const Vec3 drawn = project(pageFromModel, point);
    if (drawn.z() < 0 || drawn.z() > 1)
        return false;
    // A ray right through an edge may catch on a face that is seen edge-on, so any near it will do.
    const std::array nudges{Vec2(0.02, 0.01), Vec2(-0.01, 0.02), Vec2(-0.02, -0.01), Vec2(0.01, -0.02)};
    return std::any_of(nudges.begin(), nudges.end(), [&](const Vec2& nudge) {
        const auto [from, to] = rayTo(pageFromModel, drawn.head<2>() + nudge);
        const double reach = (point - origin_ - from).norm() - sightSlack * geometry_.prepared->surface.size;
        return reach <= 0 || !rays_.first({from, from + reach * (to - from).normalized()});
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

template <class Visit>
void Picker::forEachLine(const Visit& visit) const {
    const auto visitLocal = [&](const Segment3& local) {
        visit(Segment3{local.from + origin_, local.to + origin_});
    };
    const PreparedMesh& mesh = *geometry_.prepared;
    for (std::size_t i = 0; i < isLine_.size(); ++i)
        if (const Edge& ends = mesh.edges.hinges[i].ends; isLine_[i])
            visitLocal({mesh.surface.points[ends[0]], mesh.surface.points[ends[1]]});
    std::ranges::for_each(partCreases_, visitLocal);
    std::ranges::for_each(mesh.edges.seams, visitLocal, &Seam::segment);
    std::ranges::for_each(mesh.edges.lines, visitLocal);
    std::ranges::for_each(mesh.edges.cuts, visitLocal);
}

/// A mesh may cut one straight edge into many pieces. This joins those that lie in line and touch.
Segment3 Picker::wholeEdgeOf(const Segment3& piece) const {
    const double slack = geometry_.prepared->surface.epsilon;
    const Vec3 direction = (piece.to - piece.from).normalized();
    const auto along = [&](const Vec3& point) { return direction.dot(point - piece.from); };
    const auto isInLine = [&](const Vec3& point) {
        return direction.cross(point - piece.from).norm() <= slack;
    };
    std::vector<Segment3> pieces;
    forEachLine([&](const Segment3& line) {
        if (isInLine(line.from) && isInLine(line.to))
            pieces.push_back(along(line.from) <= along(line.to) ? line : Segment3{line.to, line.from});
    });
    Segment3 whole = piece;
    std::ranges::sort(pieces, {}, [&](const Segment3& line) { return along(line.from); });
    for (const Segment3& line : pieces)
        if (along(line.from) <= along(whole.to) + slack && along(line.to) > along(whole.to))
            whole.to = line.to;
    std::ranges::sort(pieces, {}, [&](const Segment3& line) { return -along(line.to); });
    for (const Segment3& line : pieces)
        if (along(line.to) >= along(whole.from) - slack && along(line.from) < along(whole.from))
            whole.from = line.from;
    return whole;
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
                               Pick{point, kind, Vec3::Zero(), noIndex, circle,
                                    kind == Pick::Edge ? std::optional(where) : std::nullopt});
        return distance <= reach;
    };
    for (const Circle3& circle : circles_)
        offer({circle.centre, circle.centre}, Pick::Centre, circle);
    forEachLine([&](const Segment3& edge) {
        if (offer(edge, Pick::Edge)) {
            offer({edge.from, edge.from}, Pick::Vertex);
            offer({edge.to, edge.to}, Pick::Vertex);
        }
    });
    std::sort(found.begin(), found.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
    for (auto& [distance, pick] : found) {
        if (isInSight(pageFromModel, pick.point)) {
            pick.circle = pick.circle ? pick.circle : circleThrough(pick.point);
            pick.edge = pick.edge && !pick.circle ? std::optional(wholeEdgeOf(*pick.edge)) : std::nullopt;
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
