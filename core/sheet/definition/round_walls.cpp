#include "core/sheet/definition/round_walls.hpp"

#include "core/geometry/angles.hpp"

namespace epura {

namespace {

/// In degrees: a cylinder of no more is a fillet, though it meets only one face smoothly.
constexpr double widestRunOut = 100;
/// Of the model's diagonal: the radius of such a fillet is no larger.
constexpr double largestRunOut = 0.1;

std::vector<RoundWall> gatherWalls(const Survey& survey) {
    std::vector<RoundWall> found;
    std::multimap<double, std::size_t> byPlace; // A number that the faces of one cylinder share.
    const double slack = 4 * survey.slack;
    for (Index number = 0; number < survey.faces.faces.size(); ++number) {
        const Face& face = survey.faces.faces[number];
        const Primitive& own = face.primitive;
        if (own.kind == Primitive::Torus && !survey.isClaimed(number))
            found.push_back({{number}, own.tubeRadius});
        if (own.kind != Primitive::Cylinder || survey.isClaimed(number))
            continue;
        const double key = own.spokeTo(survey.surface.origin).dot(Vec3(2, 3, 6) / 7) + own.radius;
        const auto end = byPlace.upper_bound(key + 4 * slack);
        const auto same = std::find_if(byPlace.lower_bound(key - 4 * slack), end, [&](const auto& entry) {
            const Face& other = survey.faces.faces[found[entry.second].faces[0]];
            return other.concave == face.concave && std::abs(other.primitive.radius - own.radius) < slack &&
                   areOneLine(face.onAxisAt(face.along.from), own.axis, other.primitive.origin,
                              other.primitive.axis, own.radius, slack);
        });
        if (same != end) {
            found[same->second].faces.push_back(number);
        } else {
            byPlace.emplace(key, found.size());
            found.push_back({{number}, own.radius, survey.axisAlong(own.axis)});
        }
    }
    return found;
}

/// An arc that a lesser fillet runs into is no fillet itself, since nothing else would fix the two.
bool carriesFillet(const Survey& survey, const std::vector<std::uint8_t>& isFillet, Index face) {
    const Primitive& own = survey.faces.faces[face].primitive;
    const std::span<const Index> edges = survey.faces.edgesOf(face);
    return survey.axisAlong(own.axis) && std::any_of(edges.begin(), edges.end(), [&](Index edge) {
               if (survey.faces.edges[edge].join != FaceEdge::Tangent)
                   return false;
               const Index other = survey.faces.edges[edge].across(face);
               const Primitive& next = survey.faces.faces[other].primitive;
               return isFillet[other] != 0 && next.kind == Primitive::Cylinder &&
                      survey.axisAlong(next.axis) == survey.axisAlong(own.axis) &&
                      next.radius < own.radius / 2;
           });
}

void classifyWall(const Survey& survey, const std::vector<std::uint8_t>& isFillet, RoundWall& wall) {
    const Primitive& own = survey.faces.faces[wall.faces[0]].primitive;
    if (own.kind == Primitive::Torus) {
        wall.isFillet = true;
        return;
    }
    wall.degrees = degrees(sweepOver(sweepsOf(survey.faces, wall.faces, own.axis), radians(1)).angle);
    const auto isBlending = [&](Index face) {
        const bool runsOut = degrees(survey.faces.faces[face].sweep) < widestRunOut &&
                             meetsSmoothly(survey.faces, face) &&
                             wall.radius < largestRunOut * survey.surface.size;
        return (isFillet[face] != 0 || runsOut) && !carriesFillet(survey, isFillet, face);
    };
    wall.isFillet = std::all_of(wall.faces.begin(), wall.faces.end(), isBlending) &&
                    !isOnSpindle(survey, own.origin, own.axis) && !isAboutHole(survey, own);
}

} // namespace

bool meetsSmoothly(const Faces& faces, Index face) {
    const std::span<const Index> edges = faces.edgesOf(face);
    return std::any_of(edges.begin(), edges.end(),
                       [&](Index edge) { return faces.edges[edge].join == FaceEdge::Tangent; });
}

bool isAboutHole(const Survey& survey, const Primitive& cylinder) {
    const std::vector<Hole>& holes = survey.features.holes;
    return std::any_of(holes.begin(), holes.end(), [&](const Hole& hole) {
        return areOneLine(hole.mouth, hole.direction, cylinder.origin, cylinder.axis, hole.diameter,
                          4 * survey.slack) &&
               !isBore(survey, hole);
    });
}

std::vector<RoundWall> findRoundWalls(const Survey& survey) {
    std::vector<std::uint8_t> isFillet(survey.faces.faces.size(), 0);
    for (const Fillet& fillet : survey.features.fillets)
        isFillet[fillet.face] = 1;
    std::vector<RoundWall> walls = gatherWalls(survey);
    for (RoundWall& wall : walls)
        classifyWall(survey, isFillet, wall);
    return walls;
}

} // namespace epura
