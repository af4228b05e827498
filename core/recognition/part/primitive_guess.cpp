// Where fits start: each kind of primitive has a linear estimate, which refit() then makes exact.

#include "core/recognition/part/primitive_fit.hpp"

#include "core/geometry/plane_frame.hpp"
#include "core/geometry/tolerance.hpp"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

namespace epura {
namespace {

using Matrix3 = Eigen::Matrix3d;

/// Linear least squares through the normal equations. What the rows leave open comes out small.
template <int Size>
class LinearFit {
public:
    using Row = Eigen::Matrix<double, Size, 1>;

    void add(const Row& row, double value) {
        normal_.noalias() += row.lazyProduct(row.transpose());
        right_ += value * row;
    }

    Row solve() const {
        Eigen::Matrix<double, Size, Size> damped = normal_;
        damped.diagonal() = (1 + tolerance::lastDigits) * normal_.diagonal().array() + tolerance::tiny;
        return damped.ldlt().solve(right_);
    }

private:
    Eigen::Matrix<double, Size, Size> normal_ = Eigen::Matrix<double, Size, Size>::Zero();
    Row right_ = Row::Zero();
};

Vec3 meanOf(std::span<const Vec3> points) {
    Vec3 sum = Vec3::Zero();
    for (const Vec3& point : points)
        sum += point - points[0];
    return points[0] + sum / static_cast<double>(points.size());
}

/// The eigenvectors of a symmetric matrix as columns, that of the least eigenvalue first.
Matrix3 principalAxesOf(const Matrix3& scatter) {
    return Eigen::SelfAdjointEigenSolver<Matrix3>().computeDirect(scatter).eigenvectors();
}

/// The normal of the plane that points lie nearest to.
Vec3 normalThrough(std::span<const Vec3> points) {
    const Vec3 middle = meanOf(points);
    Matrix3 scatter = Matrix3::Zero();
    for (const Vec3& point : points)
        scatter += (point - middle) * (point - middle).transpose();
    return principalAxesOf(scatter).col(0).normalized();
}

/// The normals of a cylinder are square to its axis, and those of a cone all rise equally along it.
Vec3 axisOfNormals(const Samples& samples, Primitive::Kind kind) {
    Vec3 sum = Vec3::Zero();
    Matrix3 scatter = Matrix3::Zero();
    double total = tolerance::tiny;
    for (const auto& [centre, normal, weight] : samples.facets) {
        sum += weight * normal;
        scatter += weight * normal * normal.transpose();
        total += weight;
    }
    if (kind == Primitive::Cone)
        scatter -= sum * sum.transpose() / total;
    return principalAxesOf(scatter).col(0).normalized();
}

/// Kåsa's algebraic circle through the pictures of the points: its centre, and then its radius.
template <class Flatten>
Vec3 circleOfPictures(std::span<const Vec3> points, const Flatten& flatten) {
    const Vec2 near = flatten(points[0]);
    LinearFit<3> fit;
    for (const Vec3& point : points) {
        const Vec2 flat = flatten(point) - near;
        fit.add({2 * flat.x(), 2 * flat.y(), 1}, flat.squaredNorm());
    }
    const Vec3 solution = fit.solve();
    return {near.x() + solution.x(), near.y() + solution.y(),
            std::sqrt(solution.z() + solution.head<2>().squaredNorm())};
}

Primitive cylinderAlong(const Vec3& axis, std::span<const Vec3> points) {
    const Vec3 middle = meanOf(points);
    const PlaneFrame plane(axis, axis.dot(middle), middle);
    const Vec3 circle = circleOfPictures(points, [&](const Vec3& point) { return plane.flat(point); });
    return {Primitive::Cylinder, plane.lifted(circle.head<2>()), axis, circle.z()};
}

/// The square of a cone's radius is a quadratic in the height, which makes the place of its axis linear.
Primitive coneAlong(const Vec3& axis, std::span<const Vec3> points) {
    const Vec3 middle = meanOf(points);
    const PlaneFrame plane(axis, axis.dot(middle), middle);
    LinearFit<5> place;
    for (const Vec3& point : points) {
        const Vec2 flat = plane.flat(point);
        const double height = axis.dot(point - middle);
        place.add({2 * flat.x(), 2 * flat.y(), 1, height, height * height}, flat.squaredNorm());
    }
    Primitive cone{Primitive::Cone, plane.lifted(place.solve().head<2>()), axis};
    LinearFit<3> slope;
    for (const Vec3& point : points)
        slope.add({1, cone.profileOf(point).y(), 0}, cone.profileOf(point).x());
    const Vec3 line = slope.solve();
    cone.radius = line.x();
    cone.taper = line.y();
    return cone;
}

Primitive sphereThrough(std::span<const Vec3> points) {
    const Vec3 middle = meanOf(points);
    LinearFit<5> fit;
    for (const Vec3& point : points) {
        const Vec3 offset = point - middle;
        fit.add({2 * offset.x(), 2 * offset.y(), 2 * offset.z(), 1, 0}, offset.squaredNorm());
    }
    const LinearFit<5>::Row solution = fit.solve();
    return {Primitive::Sphere, middle + solution.head<3>(), Vec3::UnitZ(),
            std::sqrt(solution[3] + solution.head<3>().squaredNorm())};
}

/// The normals of a surface of revolution all meet its axis, which Pottmann and Randrup turn into an
/// eigenvalue problem in Plücker coordinates. Facets' normals are rough, so each eigenvector is a guess.
std::array<Primitive, 3> axesMeetingNormals(const Samples& samples) {
    const Vec3 middle = meanOf(samples.points);
    Matrix3 ofMoments = Matrix3::Zero();
    Matrix3 mixed = Matrix3::Zero();
    Matrix3 ofNormals = Matrix3::Zero();
    for (const auto& [centre, normal, weight] : samples.facets) {
        const Vec3 moment = (centre - middle).cross(normal);
        ofMoments += weight * moment * moment.transpose();
        mixed += weight * normal * moment.transpose();
        ofNormals += weight * normal * normal.transpose();
    }
    ofNormals += tolerance::lastDigits * ofNormals.trace() * Matrix3::Identity();
    const Matrix3 momentOfAxis = -ofNormals.inverse() * mixed;
    const Matrix3 directions = principalAxesOf(ofMoments + mixed.transpose() * momentOfAxis);
    std::array<Primitive, 3> axes;
    for (int i = 0; i < 3; ++i) {
        const Vec3 direction = directions.col(i).normalized();
        axes[static_cast<std::size_t>(i)] = {Primitive::Cylinder,
                                             middle + direction.cross(momentOfAxis * direction), direction};
    }
    return axes;
}

/// The axis along a given direction that the normals come nearest to meeting.
Primitive axisAlong(const Vec3& direction, const Samples& samples) {
    const Vec3 middle = meanOf(samples.points);
    const PlaneFrame plane(direction, direction.dot(middle), middle);
    LinearFit<3> fit;
    for (const auto& [centre, normal, weight] : samples.facets) {
        const Vec2 across = std::sqrt(weight) * Vec2(-plane.v.dot(normal), plane.u.dot(normal));
        fit.add({across.x(), across.y(), 0}, across.dot(plane.flat(centre)));
    }
    return {Primitive::Cylinder, plane.lifted(fit.solve().head<2>()), direction};
}

PrimitiveFit fitTorus(const Samples& samples, double tolerance, std::span<const Primitive> axes) {
    PrimitiveFit best;
    const auto isFoundAbout = [&](const Primitive& axis) {
        if (const PrimitiveFit fit = fitTorusAbout(axis, samples.points, tolerance); fit.worst < best.worst)
            best = fit;
        return best.worst <= tolerance;
    };
    for (const Primitive& other : axes)
        if (isFoundAbout(other.kind == Primitive::Plane ? axisAlong(other.axis, samples) : other))
            return best;
    for (const Primitive& axis : axesMeetingNormals(samples))
        if (isFoundAbout(axis))
            break;
    return best;
}

} // namespace

PrimitiveFit fitTorusAbout(const Primitive& other, std::span<const Vec3> points, double goal) {
    const Vec3 tube = circleOfPictures(points, [&](const Vec3& point) { return other.profileOf(point); });
    return refit({Primitive::Torus, other.origin + tube.y() * other.axis, other.axis, tube.x(), tube.z()},
                 points, {}, goal);
}

PrimitiveFit fitPrimitive(Primitive::Kind kind, const Samples& samples, double tolerance,
                          std::span<const Primitive> axes) {
    const std::vector<Vec3>& points = samples.points;
    if (points.size() < freedomOf(kind) || samples.facets.empty())
        return {};
    switch (kind) {
    case Primitive::Plane:
        return refit({kind, meanOf(points), normalThrough(points)}, points, {}, tolerance);
    case Primitive::Cylinder:
        return refit(cylinderAlong(axisOfNormals(samples, kind), points), points, {}, tolerance);
    case Primitive::Cone:
        return refit(coneAlong(axisOfNormals(samples, kind), points), points, {}, tolerance);
    case Primitive::Sphere:
        return refit(sphereThrough(points), points, {}, tolerance);
    case Primitive::Torus:
        return fitTorus(samples, tolerance, axes);
    case Primitive::FreeForm:
        return {};
    }
    unreachable();
}

std::optional<Primitive> circleThrough(std::span<const Vec3> points) {
    const Primitive circle = cylinderAlong(normalThrough(points), points);
    return std::isfinite(circle.radius) ? std::optional(circle) : std::nullopt;
}

} // namespace epura
