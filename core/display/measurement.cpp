#include "core/display/measurement.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"

#include <Eigen/QR>

namespace epura {
namespace {

/// Directions that differ by less are parallel: files in single precision are no better.
constexpr double parallelSine = 1e-4;

/// Of a circle's radius: centres this near are one.
constexpr double sameCentre = 1e-4;

/// A point, a line or a plane: the points whose offset from `point` has no part along any of its normals.
struct Flat {
    Vec3 point;                                           ///< Where it was picked.
    Eigen::Matrix3d across = Eigen::Matrix3d::Identity(); ///< Projects onto the space of its normals.
    int dimension = 0;
    Vec3 direction = Vec3::Zero(); ///< Along a line, or square to a plane.

    Vec3 footOf(const Vec3& other) const { return other - across * (other - point); }
};

Flat flatAlong(const Segment3& segment, const Vec3& near) {
    const Vec3 direction = (segment.to - segment.from).normalized();
    return {segment.from + direction.dot(near - segment.from) * direction,
            Eigen::Matrix3d::Identity() - direction * direction.transpose(), 1, direction};
}

/// A vertex on a circle is only a corner of its facets, so it stands for the circle too.
Flat flatOf(const Pick& pick) {
    if (pick.circle)
        return {pick.circle->centre};
    if (pick.edge)
        return flatAlong(*pick.edge, pick.point);
    if (pick.face && pick.face->cylinder)
        return flatAlong(pick.face->cylinder->axis, pick.point);
    if (pick.face && pick.face->isPlane)
        return {pick.point, pick.normal * pick.normal.transpose(), 2, pick.normal};
    return {pick.point};
}

/// `lesser` has no more dimensions than `greater`.
bool runsAlong(const Flat& lesser, const Flat& greater) {
    if (lesser.dimension == 0)
        return true;
    return lesser.dimension == greater.dimension
               ? lesser.direction.cross(greater.direction).norm() < parallelSine
               : std::abs(lesser.direction.dot(greater.direction)) < parallelSine;
}

double degreesBetween(const Vec3& one, const Vec3& other) {
    return degrees(std::atan2(one.cross(other).norm(), one.dot(other)));
}

/// The unit direction, of the two along a line, that leads towards `side`.
Vec3 towards(const Vec3& direction, const Vec3& side) {
    return direction.dot(side) < 0 ? Vec3(-direction.normalized()) : direction.normalized();
}

Measurement angleOf(const Flat& lesser, const Flat& greater) {
    // The vertex is nearest to both in the least-squares sense. Where two planes share a whole line, the
    // solution of least norm is that line's point which is nearest to the picks.
    const Vec3 middle = (lesser.point + greater.point) / 2;
    const Vec3 pull = lesser.across * (lesser.point - middle) + greater.across * (greater.point - middle);
    Eigen::CompleteOrthogonalDecomposition<Eigen::Matrix3d> solver;
    solver.setThreshold(tolerance::lastDigits);
    const Vec3 vertex = middle + solver.compute(lesser.across + greater.across).solve(pull);

    Vec3 one = lesser.direction;
    Vec3 other = greater.direction;
    if (lesser.dimension == 2) {
        const Vec3 hinge = one.cross(other);
        one = hinge.cross(one);
        other = hinge.cross(other);
    }
    one = towards(one, lesser.point - vertex);
    if (lesser.dimension == greater.dimension) {
        other = towards(other, greater.point - vertex);
    } else { // A line's angle with a plane is that with its own projection, which a normal lacks.
        const Vec3 projection = one - greater.across * one;
        other = (projection.norm() > parallelSine ? projection : Vec3(greater.point - vertex)).normalized();
        other = other.isZero() ? greater.direction.unitOrthogonal() : other;
    }
    const auto end = [&](const Vec3& arm, const Flat& flat) -> Vec3 {
        return vertex + (flat.point - vertex).norm() * arm;
    };
    return {
        Measurement::Angle, degreesBetween(one, other), {end(one, lesser), vertex, end(other, greater)}, {}};
}

/// From a circle's centre, the unit direction in its plane that leads to a point of its rim.
Vec3 spokeOf(const Circle3& circle, const Vec3& point) {
    const Vec3 offset = point - circle.centre;
    const Vec3 spoke = offset - circle.normal.dot(offset) * circle.normal;
    return spoke.norm() > circle.radius / 2 ? spoke.normalized() : circle.normal.unitOrthogonal();
}

Measurement diameterOf(const Circle3& circle, const Pick& pick) {
    const Vec3 radius = circle.radius * spokeOf(circle, pick.point);
    return {
        Measurement::Diameter, 2 * circle.radius, {circle.centre - radius, circle.centre + radius}, {pick}};
}

bool areConcentric(const Circle3& one, const Circle3& other) {
    return (one.centre - other.centre).norm() < sameCentre * one.radius;
}

} // namespace

Measurement measurementOf(const Pick& pick) {
    if (pick.circle)
        return diameterOf(*pick.circle, pick);
    if (const std::optional<Segment3>& edge = pick.edge)
        return {Measurement::Length, (edge->to - edge->from).norm(), {edge->from, edge->to}, {pick}};
    if (!pick.face)
        return {Measurement::Position, 0, {pick.point}, {pick}};
    if (const std::optional<PickedCylinder>& cylinder = pick.face->cylinder) {
        const Flat axis = flatOf(pick);
        Measurement measurement = diameterOf({axis.point, axis.direction, cylinder->radius}, pick);
        measurement.kind = cylinder->isHole ? Measurement::Bore : Measurement::Diameter;
        measurement.cylinderLength = (cylinder->axis.to - cylinder->axis.from).norm();
        return measurement;
    }
    return {Measurement::Area, pick.face->area, {pick.point}, {pick}};
}

Measurement measurementBetween(const Pick& one, const Pick& other) {
    if (one.circle && other.circle && areConcentric(*one.circle, *other.circle)) {
        const Vec3 spoke = spokeOf(*other.circle, other.point);
        const auto rim = [&](const Circle3& circle) -> Vec3 { return circle.centre + circle.radius * spoke; };
        return {Measurement::Distance,
                std::abs(one.circle->radius - other.circle->radius),
                {rim(*one.circle), rim(*other.circle)},
                {one, other}};
    }
    Flat lesser = flatOf(one);
    Flat greater = flatOf(other);
    if (lesser.dimension > greater.dimension)
        std::swap(lesser, greater);
    const Vec3 foot = greater.footOf(lesser.point);
    Measurement measurement =
        runsAlong(lesser, greater)
            ? Measurement{Measurement::Distance, (foot - lesser.point).norm(), {lesser.point, foot}, {}}
            : angleOf(lesser, greater);
    measurement.of = {one, other};
    return measurement;
}

Measurement angleThrough(const Pick& one, const Pick& vertex, const Pick& other) {
    const std::vector path{flatOf(one).point, flatOf(vertex).point, flatOf(other).point};
    return {
        Measurement::Angle, degreesBetween(path[0] - path[1], path[2] - path[1]), path, {one, vertex, other}};
}

bool isSameElement(const Pick& one, const Pick& other) {
    if (one.circle && other.circle)
        return one.circle->centre == other.circle->centre && one.circle->radius == other.circle->radius;
    if (one.edge && other.edge)
        return std::pair(one.edge->from, one.edge->to) == std::pair(other.edge->from, other.edge->to) ||
               std::pair(one.edge->from, one.edge->to) == std::pair(other.edge->to, other.edge->from);
    if (one.face && other.face) // A cut pane numbers its triangles anew, so only their corners can tell.
        return std::ranges::count(one.face->triangles, other.face->triangles.front()) > 0;
    return one.point == other.point;
}

bool isPointLike(const Pick& pick) {
    return flatOf(pick).dimension == 0;
}

} // namespace epura
