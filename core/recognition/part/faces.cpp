#include "core/recognition/part/faces.hpp"

#include "core/geometry/plane_frame.hpp"
#include "core/recognition/part/face_edges.hpp"
#include "core/recognition/part/fitted_faces.hpp"
#include "core/recognition/part/stated_faces.hpp"
#include "core/recognition/part/sweep.hpp"

#include <numbers>

namespace epura {
namespace {

/// In radians: a face with no wider gap runs all round its axis.
constexpr double closedGap = 1e-4;

/// What a triangle covers of the angles about an axis. A corner on the axis has no angle.
Sweep sweepOfTriangle(const std::array<Vec3, 3>& corners, const PlaneFrame& frame, double onAxis) {
    std::optional<double> first;
    Interval range{0, 0};
    for (const Vec3& corner : corners) {
        const Vec2 flat = frame.flat(corner);
        if (flat.norm() <= onAxis)
            continue;
        const double angle = std::atan2(flat.y(), flat.x());
        first = first.value_or(angle);
        const double turn = std::remainder(angle - *first, 2 * std::numbers::pi);
        range = {std::min(range.from, turn), std::max(range.to, turn)};
    }
    return {first.value_or(0) + range.from, range.to - range.from};
}

void measureAboutAxis(const Surface& surface, std::span<const Index> triangles, Face& face) {
    const Primitive& primitive = face.primitive;
    const PlaneFrame frame(primitive.axis, primitive.axis.dot(primitive.origin), primitive.origin);
    std::vector<Sweep> sweeps;
    sweeps.reserve(triangles.size());
    face.along = {HUGE_VAL, -HUGE_VAL};
    for (const Index triangle : triangles) {
        sweeps.push_back(sweepOfTriangle(surface.cornersOf(triangle), frame, face.precision));
        for (const Vec3& corner : surface.cornersOf(triangle)) {
            const double height = primitive.axis.dot(corner - primitive.origin);
            face.along = {std::min(face.along.from, height), std::max(face.along.to, height)};
        }
    }
    const Sweep all = sweepOver(std::move(sweeps), closedGap);
    face.start = std::cos(all.start) * frame.u + std::sin(all.start) * frame.v;
    face.sweep = all.angle;
}

Face measured(const FoundFace& found, const DividedSurface& divided, double precision) {
    const Surface& surface = divided.surface;
    Face face{
        .primitive = found.fit.primitive, .part = surface.parts[found.triangles[0]], .precision = precision};
    double facing = 0;
    for (const Index triangle : found.triangles) {
        const auto [a, b, c] = surface.cornersOf(triangle);
        const Vec3 normal = divided.outwards[triangle] * areaNormal(a, b, c);
        face.area += normal.norm() / 2;
        face.centroid += normal.norm() / 6 * (a + b + c);
        face.bounds.extend(a).extend(b).extend(c);
        facing += normal.dot(face.primitive.normalAt((a + b + c) / 3));
    }
    if (face.primitive.kind == Primitive::Plane && facing < 0)
        face.primitive.axis = -face.primitive.axis;
    face.concave = face.primitive.isCurved() && facing < 0;
    if (face.primitive.hasAxis())
        measureAboutAxis(surface, found.triangles, face);
    face.primitive.origin += surface.origin;
    face.centroid = surface.origin + (face.area > 0 ? Vec3(face.centroid / face.area) : face.bounds.center());
    face.bounds.translate(surface.origin);
    return face;
}

/// A file that states its faces winds them out of the material.
std::int8_t statedWindingOf(const Mesh& mesh, const Surface& surface, Index triangle) {
    return isWoundAgainstFile(mesh, surface, triangle) ? -1 : 1;
}

} // namespace

Index Faces::edgeBetween(Index polygon, Index otherPolygon) const {
    const Edge wanted{std::min(polygon, otherPolygon), std::max(polygon, otherPolygon)};
    const auto found = std::partition_point(meetings.begin(), meetings.end(), [&](const Meeting& meeting) {
        return std::tie(meeting.polygons[0], meeting.polygons[1]) < std::tie(wanted[0], wanted[1]);
    });
    return found != meetings.end() && found->polygons == wanted ? found->edge : noIndex;
}

std::vector<Vec3> Faces::furthestAlong(const Vec3& direction) const {
    std::vector<Vec3> points;
    for (const Arc3& arc : arcs)
        if (const auto point = arc.furthestAlong(direction))
            points.push_back(*point);
    return points;
}

Faces findFaces(const Mesh& mesh, const Surface& surface, Progress& progress,
                const std::vector<std::uint8_t>& isPassedOver) {
    progress.begin(Phase::FindingFaces, surface.triangles.size());
    Faces faces;
    faces.areStated = !mesh.faceOf.empty();
    std::vector<FaceGroup> groups = faces.areStated ? statedFaces(mesh, surface, progress)
                                                    : fitFaces(mesh, surface, isPassedOver, progress);

    DividedSurface divided{mesh, surface, std::vector<Index>(surface.triangles.size(), noIndex),
                           std::vector<std::int8_t>(surface.triangles.size())};
    std::vector<std::pair<Index, const FoundFace*>> all;
    for (Index group = 0; group < groups.size(); ++group)
        for (const FoundFace& face : groups[group].faces)
            all.emplace_back(group, &face);
    faces.faces.resize(all.size());
    parallelBlocks(all.size(), 64, [&](Index begin, Index end) {
        for (Index number = begin; number < end; ++number) {
            const auto [group, found] = all[number];
            for (const Index triangle : found->triangles) {
                divided.faceOf[triangle] = number;
                divided.outwards[triangle] = faces.areStated
                                                 ? statedWindingOf(mesh, surface, triangle)
                                                 : static_cast<std::int8_t>(groups[group].outwards);
            }
            faces.faces[number] = measured(*found, divided,
                                           std::max(groups[group].precision.loosest,
                                                    found->fit.primitive.isCurved() ? found->fit.worst : 0));
            faces.faces[number].shell = group;
        }
        progress.throwIfCancelled();
    });
    groups = {};
    addEdges(divided, faces);
    faces.faceOfPolygon.assign(mesh.triangles.size(), noIndex);
    for (Index triangle = 0; triangle < surface.triangles.size(); ++triangle)
        faces.faceOfPolygon[surface.polygons[triangle]] = divided.faceOf[triangle];
    return faces;
}

} // namespace epura
