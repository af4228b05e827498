#include "core/geometry/angles.hpp"
#include "core/sheet/definition/survey.hpp"

namespace epura {
namespace {

/// The plane that a hole is drilled square into, if it is.
std::optional<Index> planeAtMouth(const Survey& survey, const Hole& hole) {
    const Faces& faces = survey.faces;
    for (const Index wall : hole.faces) {
        for (const Index edge : faces.edgesOf(wall)) {
            const Index other = faces.edges[edge].across(wall);
            if (other == noIndex)
                continue;
            const Primitive& plane = faces.faces[other].primitive;
            if (plane.kind == Primitive::Plane && plane.axis.dot(hole.direction) < -cosDegrees(0.1) &&
                std::abs(plane.distanceTo(hole.mouth)) < hole.precision + survey.slack)
                return other;
        }
    }
    return std::nullopt;
}

/// From the nearer end of its face, along that face, as a view square to the face shows it.
void measureAlongFace(Survey& survey, const Hole& hole, Index face, Vec3 along) {
    // All the holes of a face count from one end.
    double lean = 0;
    for (const Hole& other : survey.features.holes)
        if (other.direction.dot(hole.direction) > cosDegrees(0.1) && std::abs(hole.direction.dot(other.mouth - hole.mouth)) < hole.precision + survey.slack)
            lean += along.dot(other.mouth - survey.faces.faces[face].centroid);
    along *= lean > survey.slack ? -1 : 1;
    std::vector<Vec3> points;
    for (const Index edge : survey.faces.edgesOf(face))
        for (const Vec3& point : survey.faces.pointsOf(survey.faces.edges[edge]))
            points.push_back(point);
    const Vec3 end = *std::min_element(points.begin(), points.end(),
                                       [&](const Vec3& a, const Vec3& b) { return along.dot(a - b) < 0; });
    Place edge;
    for (const Vec3& point : points)
        if (along.dot(point - end) < survey.slack)
            edge.push_back({Witness::Outline, {point, point}});
    const Place centre{{Witness::Facing, {hole.mouth, hole.mouth}, -hole.direction, -hole.diameter / 10 * hole.direction}};
    const std::string what = "the place of a hole, " + survey.textOf(along.dot(hole.mouth - end)) + " along a slanted face";
    std::vector<Statement>& stated = survey.definition.statements;
    if (std::none_of(stated.begin(), stated.end(), [&](const Statement& other) {
            return other.what == what && std::abs(along.dot(other.point - hole.mouth)) < survey.slack;
        }))
        survey.state({.kind = "linear", .what = what, .point = hole.mouth, .weight = weights::centre,
                      .spans = {{along, survey.addPlace(edge), survey.addPlace(centre)}}});
}

/// By its mouth's coordinates and its angle, as a view across it shows them.
void measureInProfile(Survey& survey, const Hole& hole, int axis) {
    const Segment3 line{hole.mouth, hole.mouth + hole.depth * hole.direction};
    const Vec3& view = survey.definition.axes[axis];
    const Witness mouth{Witness::EndOn, {hole.mouth, hole.mouth}, view, -hole.diameter * hole.direction};
    Statement angle{"angle", "the angle of a slanted hole", hole.mouth, weights::slope};
    for (const int across : {(axis + 1) % 3, (axis + 2) % 3}) {
        Stations& stations = survey.stations[across];
        stations[stations.add(hole.mouth, "slanted hole", weights::slope)].witnesses.push_back(mouth);
        const Vec3 level = survey.definition.axes[across] * survey.definition.axes[across].dot(hole.direction);
        angle.corners.push_back({survey.addPlace({mouth}), line.from, {line.from - hole.diameter / 10 * hole.direction, line.from - hole.diameter / 10 * level}, hole.diameter});
    }
    survey.state(std::move(angle));
}

} // namespace

void locateSlantedHole(Survey& survey, const Hole& hole, const Place& rims) {
    survey.definition.slantedMouths.push_back({hole.mouth, hole.mouth - hole.direction});
    const std::optional<int> axis = survey.axisSquareTo(hole.direction);
    if (!axis) {
        survey.definition.undefined.push_back({"the place of a hole that is slanted two ways", hole.mouth});
        return;
    }
    survey.addCentre({hole.mouth, hole.mouth + hole.depth * hole.direction}, rims, "hole", weights::centre);
    if (const std::optional<Index> face = planeAtMouth(survey, hole))
        measureAlongFace(survey, hole, *face, upright(survey.definition.axes[*axis].cross(hole.direction).normalized()));
    else
        measureInProfile(survey, hole, *axis);
}

} // namespace epura
