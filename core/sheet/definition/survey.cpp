#include "core/sheet/definition/survey.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/recognition/part/edge_marks.hpp"

namespace epura {
namespace {

/// A face that leans more is no square one: over 20 mm it is already 0.02 mm out.
constexpr double squareSine = 1e-3;

/// Places that are this near print the same, unless the part is tiny.
constexpr double samePlaceMillimetres = 0.005;
constexpr double samePlaceOfSize = 1e-4;

/// Of the model's diagonal: how far off a face its sight is tested.
constexpr double airGap = 2e-4;

// Enough to find a visible one, and few enough to test them all in each view.
constexpr std::size_t mostTrianglesOfFace = 6;
constexpr std::size_t mostFacesOfStation = 12;

/// In order of the model's axes that they are nearest to, so that no view's choice changes a datum.
Eigen::Matrix3d inModelsOrder(const Eigen::Matrix3d& frame) {
    std::array<int, 3> order{0, 1, 2};
    Eigen::Matrix3d best = Eigen::Matrix3d::Zero();
    do {
        Eigen::Matrix3d named;
        named << upright(frame.col(order[0])), upright(frame.col(order[1])), upright(frame.col(order[2]));
        best = named.diagonal().cwiseAbs().sum() > best.diagonal().cwiseAbs().sum() ? named : best;
    } while (std::next_permutation(order.begin(), order.end()));
    return best;
}

} // namespace

Survey::Survey(const ModelGeometry& model, const DefinitionRequest& asked, Progress& progress)
    : request(asked), faces(facesOf(model, progress)), features(findLocalFeatures(faces, progress)),
      surface(model.prepared->surface),
      slack(std::max(2 * surface.epsilon,
                     std::min(samePlaceMillimetres / asked.unitMillimetres, samePlaceOfSize * surface.size))),
      isLocated(faces.faces.size(), 0), isBlend(faces.faces.size(), 0), frame_(inModelsOrder(asked.frame)),
      trianglesOfFace_(faces.faces.size(),
                       [&](const auto& put) {
                           for (Index triangle = 0; triangle < surface.triangles.size(); ++triangle)
                               if (const Index face = faces.faceOfPolygon[surface.polygons[triangle]];
                                   face != noIndex)
                                   put(face, triangle);
                       }),
      isClaimed_(faces.faces.size(), 0) {
    for (int axis = 0; axis < 3; ++axis) {
        definition.axes[axis] = frame_.col(axis);
        stations[axis] = Stations(frame_.col(axis), slack);
    }
}

std::optional<int> Survey::axisAlong(const Vec3& direction) const {
    for (int axis = 0; axis < 3; ++axis)
        if (definition.axes[axis].cross(direction).norm() < squareSine)
            return axis;
    return std::nullopt;
}

std::optional<int> Survey::axisSquareTo(const Vec3& direction) const {
    int axis = 0;
    return squared(direction).cwiseAbs().minCoeff(&axis) < squareSine ? std::optional(axis) : std::nullopt;
}

bool Survey::isRoundNumber(double length) const {
    const bool isMetric = request.format.unit != Unit::Inch && request.format.unit != Unit::Foot;
    const double step = (isMetric ? 0.1 : 0.005 * millimetresIn(Unit::Inch)) / request.unitMillimetres;
    return std::abs(std::remainder(length, step)) < std::min(slack, step / 50);
}

Box3 Survey::extentOf(Index face) const {
    Box3 extent(squared(faces.faces[face].centroid));
    for (const Index edge : faces.edgesOf(face))
        for (const Vec3& point : faces.pointsOf(faces.edges[edge]))
            extent.extend(squared(point));
    return extent;
}

Vec3 Survey::pointOn(Index face) const {
    Vec3 best = faces.faces[face].bounds.min();
    double nearest = HUGE_VAL;
    for (const Index triangle : trianglesOfFace_[face]) {
        const auto [a, b, c] = surface.cornersOf(triangle);
        const Vec3 middle = (a + b + c) / 3 + surface.origin;
        if (const double distance = (middle - faces.faces[face].centroid).norm(); distance < nearest) {
            nearest = distance;
            best = middle;
        }
    }
    return best;
}

Place Survey::witnessesOfPlane(Index face) const {
    const std::span<const Index> all = trianglesOfFace_[face];
    std::vector<Index> chosen(std::min(all.size(), mostTrianglesOfFace));
    std::partial_sort_copy(all.begin(), all.end(), chosen.begin(), chosen.end(), [&](Index a, Index b) {
        return std::pair(surface.areaNormalOf(a).squaredNorm(), a) >
               std::pair(surface.areaNormalOf(b).squaredNorm(), b);
    });
    // Extension lines start where a face reaches furthest.
    for (int way = 0; way < 6 && all.size() > mostTrianglesOfFace; ++way) {
        const Vec3 direction = (way % 2 == 0 ? 1 : -1) * definition.axes[way / 2];
        const auto reachOf = [&](Index triangle) {
            const auto [a, b, c] = surface.cornersOf(triangle);
            return std::max({direction.dot(a), direction.dot(b), direction.dot(c)});
        };
        const Index furthest = *std::max_element(all.begin(), all.end(),
                                                 [&](Index a, Index b) { return reachOf(a) < reachOf(b); });
        if (std::find(chosen.begin(), chosen.end(), furthest) == chosen.end())
            chosen.push_back(furthest);
    }
    const Vec3& normal = faces.faces[face].primitive.axis;
    const double gap = airGap * surface.size;
    Place witnesses;
    for (const Index triangle : chosen) {
        const std::array<Vec3, 3> corners = surface.cornersOf(triangle);
        for (std::size_t side = 0; side < 3; ++side) {
            const Vec3 run = corners[(side + 1) % 3] - corners[side];
            const Vec3 across = normal.cross(run).normalized();
            const double height = across.dot(corners[(side + 2) % 3] - corners[side]);
            witnesses.push_back({Witness::EdgeOn,
                                 {corners[side] + surface.origin, corners[side] + run + surface.origin},
                                 normal,
                                 gap * normal + std::clamp(height / 3, -gap, gap) * across});
        }
    }
    return witnesses;
}

Target Survey::targetOn(Index face, double size) {
    const Vec3 point = pointOn(face);
    const Vec3 outwards = faces.faces[face].outwardsAt(point);
    return {Target::Words,
            addPlace({{Witness::FaceOn, {point, point}, outwards, airGap * surface.size * outwards}}),
            point - outwards, size, true};
}

Vec3 Survey::offRound(const Vec3& spoke, double radius, bool concave) const {
    const double gap = std::min(airGap * surface.size, radius / 10);
    return (concave ? -gap - radius * (1 - cosDegrees(tolerance::facetDegrees / 2)) : gap) * spoke;
}

PerAxis<Index> Survey::addCentre(const Segment3& axis, const Place& rims, const char* name, double weight) {
    const Primitive line{Primitive::Cylinder, axis.from, (axis.to - axis.from).normalized()};
    Place witnesses{{Witness::Axis, axis, line.axis}};
    // One from each side is enough.
    constexpr std::size_t sides = 4;
    for (std::size_t i = 0; i < rims.size(); i += (rims.size() + sides - 1) / sides) {
        const Witness& rim = rims[i];
        const Vec3 spoke = line.spokeTo(rim.line.from);
        witnesses.push_back(
            {rim.kind, {rim.line.from - spoke, rim.line.to - spoke}, rim.direction, rim.toAir + spoke});
    }
    PerAxis<Index> numbers{{noIndex, noIndex, noIndex}};
    for (int across = 0; across < 3; ++across) {
        if (std::abs(definition.axes[across].dot(line.axis)) > squareSine)
            continue;
        numbers[across] = stations[across].add(axis.from, name, weight);
        Station& station = stations[across][numbers[across]];
        station.isCentre = true;
        if (!rims.empty())
            station.widestRound = std::max(station.widestRound, 2 * line.spokeTo(rims[0].line.from).norm());
        station.extents.push_back(Box3(squared(axis.from)).extend(squared(axis.to)));
        const std::optional<int> along = axisAlong(line.axis);
        append(along ? station.centres[*along] : station.witnesses, witnesses);
    }
    return numbers;
}

Index Survey::addPlace(Place place) {
    definition.places.push_back(std::move(place));
    return countOf(definition.places) - 1;
}

Place Survey::witnessesOfFaces(const Station& station) const {
    std::vector<Index> largest = station.planes;
    std::stable_sort(largest.begin(), largest.end(),
                     [&](Index a, Index b) { return faces.faces[a].area > faces.faces[b].area; });
    largest.resize(std::min(largest.size(), mostFacesOfStation));
    Place place;
    for (const Index face : largest)
        append(place, witnessesOfPlane(face));
    return place;
}

void Survey::claim(const std::vector<Index>& more) {
    for (const Index face : more)
        claim(face);
}

std::string timesText(std::size_t count) {
    return count > 1 ? std::to_string(count) + "× " : "";
}

std::string angleText(double degrees) {
    return decimalText(degrees, 1) + "°";
}

std::vector<Vec3> spokesOf(const Survey& survey, const Vec3& axis, const Vec3& start, double sweep) {
    constexpr int stepDegrees = 15;
    constexpr double clearOfEnds = radians(4);
    const Vec3 level = survey.definition.axes[survey.axisSquareTo(axis).value_or(0)];
    const Vec3 first = (level - level.dot(axis) * axis).normalized();
    const Arc3 arc{Vec3::Zero(), axis, 1, start, sweep};
    std::vector<Vec3> spokes;
    for (int angle = stepDegrees; angle < 360; angle += stepDegrees) {
        const Vec3 spoke = cosDegrees(angle) * first + sinDegrees(angle) * axis.cross(first);
        if (angle % 90 != 0 && (sweep > radians(359) || arc.spans(spoke, -clearOfEnds)))
            spokes.push_back(spoke);
    }
    if (spokes.empty())
        spokes.push_back(arc.at(sweep / 2));
    return spokes;
}

} // namespace epura
