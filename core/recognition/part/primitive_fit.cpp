#include "core/recognition/part/primitive_fit.hpp"

#include "core/geometry/tolerance.hpp"

#include <Eigen/Cholesky>

namespace epura {
namespace {

/// A step turns the axis about two directions across it, moves the origin along those and along the axis,
/// and changes the radius and then the taper or the tube's radius.
enum Unknown { TurnU, TurnV, MoveU, MoveV, MoveAlong, Radius, Profile, UnknownCount };

using Step = Eigen::Matrix<double, UnknownCount, 1>;
using StepMatrix = Eigen::Matrix<double, UnknownCount, UnknownCount>;

constexpr int mostSteps = 40;

/// A step that leaves more than this share of the error ends the fit.
constexpr double stalledShare = 0.95;

/// A fit that will succeed closes in fast. So one that is this far from its goal, and this slow, will not.
constexpr double farOverGoal = 3;
constexpr double slowShare = 0.6;

constexpr double firstDamping = 1e-9;
constexpr double mostDamping = 1e3;

/// 1 for each unknown that may change.
Step freeUnknowns(Primitive::Kind kind, Held held) {
    Step free = Step::Zero();
    free[TurnU] = free[TurnV] = kind != Primitive::Sphere && !held.direction ? 1 : 0;
    free[MoveU] = free[MoveV] = kind != Primitive::Plane && !held.position ? 1 : 0;
    const bool slides = kind == Primitive::Plane || kind == Primitive::Torus;
    free[MoveAlong] = slides || (kind == Primitive::Sphere && !held.position) ? 1 : 0;
    const bool radiusIsSize = kind == Primitive::Cylinder || kind == Primitive::Sphere;
    free[Radius] = kind == Primitive::Plane || (radiusIsSize && held.radius) ? 0 : 1;
    free[Profile] = kind == Primitive::Cone || (kind == Primitive::Torus && !held.radius) ? 1 : 0;
    return free;
}

/// How a point's distance changes with each unknown.
[[gnu::always_inline]] inline Step gradientAt(const Primitive& primitive, const Vec3& u, const Vec3& v,
                                              const Vec3& point, double distance) {
    const Vec3 normal = primitive.normalAt(point);
    const Vec3 moment = (point - primitive.origin).cross(normal);
    Step gradient;
    gradient << -moment.dot(u), -moment.dot(v), -normal.dot(u), -normal.dot(v), -normal.dot(primitive.axis),
        -1, -1;
    if (primitive.kind == Primitive::Torus) {
        gradient[Radius] = -normal.dot(primitive.spokeTo(point).normalized());
    } else if (primitive.kind == Primitive::Cone) {
        const double cosine = 1 / std::sqrt(1 + primitive.taper * primitive.taper);
        gradient[Radius] = -cosine;
        gradient[Profile] =
            -cosine * (primitive.axis.dot(point - primitive.origin) + distance * primitive.taper * cosine);
    }
    return gradient;
}

Primitive stepped(Primitive primitive, const Vec3& u, const Vec3& v, const Step& step) {
    primitive.origin += step[MoveU] * u + step[MoveV] * v + step[MoveAlong] * primitive.axis;
    if (const Vec3 turn = step[TurnU] * u + step[TurnV] * v; !turn.isZero(0))
        primitive.axis = (primitive.axis + turn.cross(primitive.axis)).normalized();
    primitive.radius += step[Radius];
    (primitive.kind == Primitive::Cone ? primitive.taper : primitive.tubeRadius) += step[Profile];
    return primitive;
}

[[gnu::flatten]] double squaredErrorOf(const Primitive& primitive, std::span<const Vec3> points) {
    double sum = 0;
    for (const Vec3& point : points) {
        const double distance = primitive.distanceTo(point);
        sum += distance * distance;
    }
    return sum;
}

/// The normal equations of a step: only the lower triangle of their matrix, and their right side.
[[gnu::flatten]] std::pair<StepMatrix, Step> equationsAt(const Primitive& primitive, const Vec3& u,
                                                         const Vec3& v, const Step& free,
                                                         std::span<const Vec3> points) {
    StepMatrix normal = StepMatrix::Zero();
    Step downhill = Step::Zero();
    for (const Vec3& point : points) {
        const double distance = primitive.distanceTo(point);
        const Step gradient = gradientAt(primitive, u, v, point, distance).cwiseProduct(free);
        for (int column = 0; column < UnknownCount; ++column)
            for (int row = column; row < UnknownCount; ++row)
                normal(row, column) += gradient[row] * gradient[column];
        downhill -= distance * gradient;
    }
    return {normal, downhill};
}

/// Slides the origin of a cylinder or a cone to the middle of the points, where a turn moves them least.
Primitive centredOn(Primitive primitive, std::span<const Vec3> points) {
    if (!primitive.isRuled() || points.empty())
        return primitive;
    double height = 0;
    for (const Vec3& point : points)
        height += primitive.axis.dot(point - primitive.origin) / static_cast<double>(points.size());
    primitive.origin += height * primitive.axis;
    primitive.radius += height * primitive.taper;
    return primitive;
}

} // namespace

std::size_t freedomOf(Primitive::Kind kind) {
    return static_cast<std::size_t>(freeUnknowns(kind, {}).sum());
}

[[gnu::flatten]] double worstDistance(const Primitive& primitive, std::span<const Vec3> points) {
    double worst = 0;
    for (const Vec3& point : points) {
        const double distance = std::abs(primitive.distanceTo(point));
        if (std::isnan(distance))
            return HUGE_VAL;
        worst = std::max(worst, distance);
    }
    return worst;
}

PrimitiveFit refit(const Primitive& start, std::span<const Vec3> points, Held held, double goal) {
    const Step free = freeUnknowns(start.kind, held);
    Primitive primitive = centredOn(start, points);
    double error = squaredErrorOf(primitive, points);
    double damping = firstDamping;
    for (int steps = 0; steps < mostSteps && error > 0 && std::isfinite(error); ++steps) {
        const Vec3 u = primitive.axis.unitOrthogonal();
        const Vec3 v = primitive.axis.cross(u);
        const auto [normal, downhill] = equationsAt(primitive, u, v, free, points);
        const double before = error;
        for (; damping < mostDamping; damping *= 30) {
            StepMatrix damped = normal;
            damped.diagonal() = (1 + damping) * normal.diagonal().array() + tolerance::tiny;
            const Primitive next = stepped(primitive, u, v, damped.ldlt().solve(downhill).cwiseProduct(free));
            if (const double nextError = squaredErrorOf(next, points); nextError <= error) {
                primitive = next;
                error = nextError;
                break;
            }
        }
        damping = std::max(damping / 30, firstDamping);
        const bool isFar =
            error > farOverGoal * farOverGoal * goal * goal * static_cast<double>(points.size());
        if (error > (isFar && steps > 0 ? slowShare : stalledShare) * before)
            break;
    }
    return {primitive, worstDistance(primitive, points)};
}

} // namespace epura
