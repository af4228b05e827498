#include "core/geometry/tolerance.hpp"
#include "core/sheet/definition/survey.hpp"

namespace epura {
namespace {

/// Of the square of the model's diagonal: a face this large has its full weight.
constexpr double largeFaceShare = 2e-3;

/// Times the survey's slack: a narrower face is a flaw of the model, which no view could show.
constexpr double sliverWidth = 8;

/// Only this many have sizes of their own. The faces of any more are measured from the datum.
constexpr std::size_t mostRecesses = 100;

/// The station of a wall that stands on a floor, looks along `inwards` and passes through a point.
std::optional<Index> wallStation(const Survey& survey, const Recess& recess, const Vec3& point,
                                 const Vec3& inwards) {
    const int axis = survey.axisAlong(inwards).value();
    const Stations& stations = survey.stations[axis];
    const std::optional<Index> found = stations.find(survey.squared(point)[axis]);
    if (!found)
        return std::nullopt;
    const Box3& floor = survey.faces.faces[recess.floor].bounds;
    const auto isWall = [&](Index number) {
        const Face& face = survey.faces.faces[number];
        return face.primitive.axis.dot(inwards) > 0 && face.bounds.exteriorDistance(floor) < recess.depth / 2;
    };
    const std::vector<Index>& planes = stations[*found].planes;
    return std::any_of(planes.begin(), planes.end(), isWall) ? found : std::nullopt;
}

/// A pocket or a groove is measured from wall to wall, and from its rim to its floor.
void addSizesOf(Survey& survey, const Recess& recess) {
    const std::optional<int> down = survey.axisAlong(recess.direction);
    if (!down)
        return;
    bool isEnclosed = recess.isPocket;
    for (const auto& [way, length] : {std::pair(recess.lengthwise, recess.length),
                                      std::pair(recess.lengthwise.cross(recess.direction), recess.width)}) {
        const std::optional<int> axis = survey.axisAlong(way);
        const auto one =
            axis ? wallStation(survey, recess, recess.centre - length / 2 * way, way) : std::nullopt;
        const auto other =
            one ? wallStation(survey, recess, recess.centre + length / 2 * way, -way) : std::nullopt;
        if (other)
            survey.stations[*axis].ownSizes.push_back({*one, *other});
        isEnclosed = isEnclosed || other;
    }
    Stations& stations = survey.stations[*down];
    const auto floor = stations.find(survey.squared(recess.centre)[*down]);
    const auto rim = stations.find(survey.squared(recess.centre - recess.depth * recess.direction)[*down]);
    if (isEnclosed && floor && rim)
        stations.ownSizes.push_back({*rim, *floor});
}

/// The points of the model that lie furthest along a direction, and of those the furthest to each side.
std::vector<Vec3> furthestPoints(const Survey& survey, const Vec3& way) {
    std::vector<Vec3> points = survey.faces.furthestAlong(way);
    double reach = -HUGE_VAL;
    for (const Vec3& point : points)
        reach = std::max(reach, way.dot(point));
    const Surface& surface = survey.surface;
    for (const Vec3& point : surface.points) {
        if (const double own = way.dot(point + surface.origin); own > reach - survey.slack) {
            points.emplace_back(point + surface.origin);
            reach = std::max(reach, own);
        }
    }
    std::erase_if(points, [&](const Vec3& point) { return way.dot(point) < reach - survey.slack; });
    std::vector<Vec3> outermost;
    for (const Vec3& side : survey.definition.axes) {
        const auto [first, last] = std::minmax_element(
            points.begin(), points.end(), [&](const Vec3& a, const Vec3& b) { return side.dot(a - b) < 0; });
        for (const Vec3& point : {*first, *last})
            outermost.emplace_back(point + (reach - way.dot(point)) * way);
    }
    return outermost;
}

} // namespace

void findEnds(Survey& survey) {
    for (int axis = 0; axis < 3; ++axis) {
        Stations& stations = survey.stations[axis];
        for (const double way : {-1.0, 1.0}) {
            const std::vector<Vec3> points = furthestPoints(survey, way * survey.definition.axes[axis]);
            const Index end = stations.add(points[0], "end", weights::overall);
            (way < 0 ? stations.low : stations.high) = end;
            for (const Vec3& point : points) {
                stations[end].witnesses.push_back({Witness::Outline, {point, point}});
                survey.definition.extent.extend(survey.squared(point));
            }
        }
    }
}

void releaseEnds(Survey& survey) {
    Box3 unclaimed;
    for (Index face = 0; face < survey.faces.faces.size(); ++face)
        if (!survey.isClaimed(face))
            for (int corner = 0; corner < 8; ++corner)
                unclaimed.extend(survey.squared(
                    survey.faces.faces[face].bounds.corner(static_cast<Box3::CornerType>(corner))));
    // An end that is only the tip of defined faces follows from them.
    for (int axis = 0; axis < 3; ++axis) {
        Stations& stations = survey.stations[axis];
        for (const Index end : {stations.low, stations.high}) {
            const double at = stations[end].at;
            const bool isFreeForm =
                at > unclaimed.min()[axis] - survey.slack && at < unclaimed.max()[axis] + survey.slack;
            const bool isImplied = std::any_of(stations.implied.begin(), stations.implied.end(),
                                               [&](const Edge& pair) { return pair[1] == end; });
            if (stations[end].extents.empty() && !isFreeForm && !isImplied && !survey.faces.faces.empty())
                stations.following.push_back(end);
        }
    }
}

void addSquareFaces(Survey& survey) {
    const double largeArea = largeFaceShare * survey.surface.size * survey.surface.size;
    for (Index number = 0; number < survey.faces.faces.size(); ++number) {
        const Face& face = survey.faces.faces[number];
        const std::optional<int> axis = survey.axisAlong(face.primitive.axis);
        if (face.primitive.kind != Primitive::Plane || !axis || survey.isClaimed(number))
            continue;
        survey.claim(number);
        if (face.area < sliverWidth * survey.slack * face.bounds.diagonal().norm() &&
            !survey.stations[*axis].find(survey.squared(face.centroid)[*axis])) {
            survey.definition.undefined.push_back({"a sliver of a face", survey.pointOn(number)});
            continue;
        }
        Stations& stations = survey.stations[*axis];
        const double weight = mix(weights::detail, weights::face, std::min(1.0, face.area / largeArea));
        Station& station = stations[stations.add(survey.pointOn(number), "face", weight)];
        station.planes.push_back(number);
        station.extents.push_back(survey.extentOf(number));
        station.area += face.area;
        station.facing += face.area * face.primitive.axis.dot(survey.definition.axes[*axis]);
    }
    const std::vector<Recess>& recesses = survey.features.recesses;
    for (const Recess& recess : std::span(recesses).first(std::min(recesses.size(), mostRecesses)))
        addSizesOf(survey, recess);
}

} // namespace epura
