#include "core/geometry/angles.hpp"
#include "core/sheet/definition/survey.hpp"

namespace epura {
namespace {

/// Whether a hole is drilled square into a plane.
bool entersSquarely(const Survey& survey, const Hole& hole) {
    const Faces& faces = survey.faces;
    const auto isOnPlane = [&](Index wall) {
        const std::span<const Index> edges = faces.edgesOf(wall);
        return std::any_of(edges.begin(), edges.end(), [&](Index edge) {
            const Index other = faces.edges[edge].across(wall);
            return other != noIndex && faces.faces[other].primitive.kind == Primitive::Plane &&
                   faces.faces[other].primitive.axis.dot(hole.direction) < -cosDegrees(meantParallelDegrees);
        });
    };
    return std::any_of(hole.faces.begin(), hole.faces.end(), isOnPlane);
}

/// Of the holes in one slanted face, the one that the others are measured from.
const Hole& firstInFace(const Survey& survey, const Hole& hole, const Vec3& along) {
    const Hole* first = nullptr;
    for (const Hole& other : survey.features.holes)
        if (other.direction.dot(hole.direction) > cosDegrees(meantParallelDegrees) &&
            std::abs(hole.direction.dot(other.mouth - hole.mouth)) < hole.precision + survey.slack &&
            (first == nullptr || along.dot(other.mouth - first->mouth) < -survey.slack))
            first = &other;
    return first != nullptr ? *first : hole;
}

/// Along its face, as a view square to that shows it.
void measureFrom(Survey& survey, const Hole& first, const Hole& hole, const Vec3& along) {
    const auto placeOf = [&](const Hole& own) {
        return survey.addPlace(
            {{Witness::Facing, {own.mouth, own.mouth}, -own.direction, -own.diameter / 10 * own.direction}});
    };
    const double pitch = along.dot(hole.mouth - first.mouth);
    const std::string what = "the place of a hole, " + survey.textOf(pitch) + " along a slanted face";
    const std::vector<Statement>& stated = survey.definition.statements;
    const auto isSame = [&](const Statement& other) {
        return other.what == what && std::abs(along.dot(other.point - hole.mouth)) < survey.slack;
    };
    if (pitch > survey.slack && std::none_of(stated.begin(), stated.end(), isSame))
        survey.state({.kind = "linear",
                      .what = what,
                      .point = hole.mouth,
                      .weight = weights::centre,
                      .spans = {{along, placeOf(first), placeOf(hole)}}});
}

/// Where its centre line meets the outline, in a view along an axis that it is square to.
Witness mouthInProfile(const Survey& survey, const Hole& hole, int axis) {
    return {Witness::EndOn,
            {hole.mouth, hole.mouth},
            survey.definition.axes[axis],
            -hole.diameter / 2 * hole.direction};
}

void fixMouth(Survey& survey, const Hole& hole, int axis, int across) {
    Stations& stations = survey.stations[across];
    Station& station = stations[stations.add(hole.mouth, "slanted hole", weights::centre)];
    station.witnesses.push_back(mouthInProfile(survey, hole, axis));
    station.extents.emplace_back(survey.squared(hole.mouth));
}

void stateAngleOf(Survey& survey, const Hole& hole, int axis) {
    Statement angle{"angle", "the angle of a slanted hole", hole.mouth, weights::slope};
    const Index place = survey.addPlace({mouthInProfile(survey, hole, axis)});
    const Vec3 outwards = -hole.diameter / 10 * hole.direction;
    for (const int turn : {1, 2}) {
        const Vec3& level = survey.definition.axes[(axis + turn) % 3];
        angle.corners.push_back({place,
                                 hole.mouth,
                                 {hole.mouth + outwards, hole.mouth + level.dot(outwards) * level},
                                 4 * hole.diameter});
    }
    survey.state(std::move(angle));
}

} // namespace

void locateSlantedHole(Survey& survey, const Hole& hole, const Place& rims) {
    const Segment3 line = centreLineOf(hole);
    survey.definition.slantedHoles.push_back({line, hole.stages[0].diameter / 2, true});
    const std::optional<int> axis = survey.axisSquareTo(hole.direction);
    if (!axis) {
        survey.definition.undefined.push_back({"the place of a hole that is slanted two ways", hole.mouth});
        return;
    }
    survey.addCentre(line, rims, "hole", weights::centre);
    if (!entersSquarely(survey, hole)) {
        fixMouth(survey, hole, *axis, (*axis + 1) % 3);
        fixMouth(survey, hole, *axis, (*axis + 2) % 3);
        stateAngleOf(survey, hole, *axis);
        return;
    }
    // The face fixes its angle and one coordinate. An edge of that face may be rounded, and so is no place to
    // measure from.
    const Vec3 along = upright(survey.definition.axes[*axis].cross(hole.direction).normalized());
    const Hole& first = firstInFace(survey, hole, along);
    int steepest = 0;
    survey.squared(along).cwiseAbs().maxCoeff(&steepest);
    fixMouth(survey, first, *axis, steepest);
    measureFrom(survey, first, hole, along);
}

} // namespace epura
