#include "core/sheet/choice/cutting_planes.hpp"

#include <set>

namespace epura {
namespace {

/// Planes are tried at this many places along each axis.
constexpr std::size_t mostPlanes = 8;

// Preferences. Each further centre line in a plane adds a little, up to the most.
constexpr double throughSymmetry = 1.03;
constexpr double throughAxis = 1.01;
constexpr double forFurtherAxis = 1e-3;
constexpr double mostPreferred = 1.05;

/// Planes that are nearer are one, and one that is nearer to a face grazes it.
double planeSlackOf(const Definition& definition) {
    return 2e-3 * definition.extent.diagonal().norm();
}

/// How far along a direction each thing reaches that no view shows well.
std::vector<Interval> hiddenReaches(const Definition& definition, const Vec3& normal,
                                    const std::vector<Showing>& present) {
    std::vector<Interval> reaches;
    for (std::size_t i = 0; i < present.size(); ++i) {
        const Statement& statement = definition.statements[i];
        if (present[i] <= Showing::InSight || (statement.spans.empty() && statement.targets.empty()))
            continue;
        Interval reach{HUGE_VAL, -HUGE_VAL};
        for (const Witness& witness :
             definition.places[statement.spans.empty() ? statement.targets[0].place : statement.spans[0].to])
            for (const Vec3& end : {witness.line.from, witness.line.to})
                reach = {std::min(reach.from, normal.dot(end)), std::max(reach.to, normal.dot(end))};
        if (reach.from <= reach.to)
            reaches.push_back(reach);
    }
    return reaches;
}

/// The places of the square faces along an axis, and of the part's ends.
std::vector<double> facesAlong(const Definition& definition, int axis) {
    const Vec3& normal = definition.axes[axis];
    std::vector<double> faces{definition.extent.min()[axis], definition.extent.max()[axis]};
    for (const Place& place : definition.places)
        if (!place.empty() && place.back().kind == Witness::EdgeOn &&
            !isAcross(place.back().direction, normal))
            faces.push_back(normal.dot(place.back().line.from));
    return faces;
}

} // namespace

std::vector<CuttingPlane> promisingPlanes(const Definition& definition, int axis,
                                          const std::vector<Showing>& present) {
    const Vec3& normal = definition.axes[axis];
    const std::vector<Interval> hidden = hiddenReaches(definition, normal, present);
    const std::vector<double> faces = facesAlong(definition, axis);
    std::vector<CuttingPlane> planes;
    const auto add = [&](double offset, double preference) {
        const auto isNear = [&](double other) { return std::abs(other - offset) < planeSlackOf(definition); };
        const auto same = std::find_if(planes.begin(), planes.end(),
                                       [&](const CuttingPlane& plane) { return isNear(plane.offset); });
        if (same != planes.end())
            same->preference =
                std::min(mostPreferred, std::max(same->preference, preference) + forFurtherAxis);
        else if (std::none_of(faces.begin(), faces.end(), isNear) && offset > faces[0] && offset < faces[1])
            planes.push_back({offset, preference});
    };
    for (const CentrePlane& plane : definition.centrePlanes)
        if (!isAcross(plane.normal, normal))
            add(plane.offset, throughSymmetry);
    for (const RoundAxis& round : definition.roundAxes)
        if (isAcross(round.direction(), normal))
            add(normal.dot(round.line.from), throughAxis);
    add(definition.extent.center()[axis], 1);
    for (const auto& [from, to] : hidden)
        add((from + to) / 2, 1);

    const auto promiseOf = [&](const CuttingPlane& plane) {
        const auto isCut = [&](const Interval& reach) {
            return reach.from < plane.offset && plane.offset < reach.to;
        };
        return plane.preference * static_cast<double>(std::count_if(hidden.begin(), hidden.end(), isCut));
    };
    std::stable_sort(planes.begin(), planes.end(), [&](const CuttingPlane& a, const CuttingPlane& b) {
        return promiseOf(a) > promiseOf(b);
    });
    planes.resize(std::min(planes.size(), mostPlanes));
    return planes;
}

std::size_t kindsOfFloorsIn(const Definition& definition, const Section& section) {
    const double slack = planeSlackOf(definition);
    std::set<long> radii;
    for (const RoundAxis& hole : definition.roundAxes) {
        const double off = std::abs(section.normal.dot(hole.line.from) - section.offset);
        if (!hole.isHole || !isAcross(hole.direction(), section.normal) || off > hole.radius)
            continue;
        if (off > slack)
            return 0;
        if (hole.hasFloor)
            radii.insert(std::lround(hole.radius / slack));
    }
    return radii.size();
}

} // namespace epura
