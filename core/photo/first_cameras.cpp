#include "core/photo/first_cameras.hpp"

#include "core/photo/camera_fit.hpp"
#include "core/photo/vanishing_points.hpp"

#include <Eigen/Eigenvalues>

namespace epura {
namespace {

/// In sides of the picture: a wide lens and a long one.
constexpr std::array trialFocals{0.7, 2.5};

/// The 24 rotations that take a cube to itself. The first four keep each axis on its own line.
std::vector<Eigen::Matrix3d> turnsOfCube() {
    std::vector<Eigen::Matrix3d> turns;
    std::array order{0, 1, 2};
    do {
        for (const double first : {1, -1}) {
            for (const double second : {1, -1}) {
                Eigen::Matrix3d& turn = turns.emplace_back();
                turn.col(0) = first * Vec3::Unit(order[0]);
                turn.col(1) = second * Vec3::Unit(order[1]);
                turn.col(2) = turn.col(0).cross(turn.col(1));
            }
        }
    } while (std::next_permutation(order.begin(), order.end()));
    return turns;
}

/// The middle of the picture, and where three vanishing points would put the principal point.
std::vector<Vec2> trialPrincipalPoints(const CameraProblem& problem) {
    const Clues& clues = problem.clues();
    std::vector<Vec2> points{clues.expectedPrincipalPoint()};
    if (clues.principalPoint || problem.axisCount() < 3)
        return points;
    const auto point = [&](std::size_t axis) { return problem.vanishing()[axis % 3].value(); };
    points.push_back(orthocentreOf(point(0).hnormalized(), point(1).hnormalized(), point(2).hnormalized()));
    for (std::size_t axis = 0; axis < 3; ++axis)
        points.push_back(footOnHorizon(point(axis), point(axis + 1), clues.size / 2));
    std::erase_if(points, [&](const Vec2& tried) {
        return !((tried - clues.size / 2).norm() < 2 * clues.size.maxCoeff());
    });
    return points;
}

std::vector<double> trialFocalsAt(const Vec2& principalPoint, const CameraProblem& problem) {
    const double side = problem.clues().size.maxCoeff();
    std::vector<double> focals;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const std::optional<Vec3>& one = problem.vanishing()[axis];
        const std::optional<Vec3>& other = problem.vanishing()[(axis + 1) % 3];
        const double focal = one && other ? focalBetween(*one, *other, principalPoint).value_or(0) : 0;
        if (focal > focalRange.from * side && focal < focalRange.to * side)
            focals.push_back(focal);
    }
    if (focals.empty())
        for (const double focal : trialFocals)
            focals.push_back(focal * side);
    return focals;
}

/// With one axis known, the camera is level if it can be, and else faces the front.
Eigen::Matrix3d rotationFor(const PhotoCamera& camera, const CameraProblem& problem) {
    std::array<std::optional<Vec3>, 3> directions;
    for (std::size_t axis = 0; axis < 3; ++axis)
        if (const std::optional<Vec3>& point = problem.vanishing()[axis])
            directions[axis] = directionOfVanishing(*point, camera.focal, camera.principalPoint);
    if (problem.axisCount() == 0)
        return Eigen::Matrix3d::Identity();
    if (problem.axisCount() == 1) {
        const Vec3 known = directions[Upright].value_or(
            directions[Across].value_or(directions[Deep].value_or(Vec3::UnitZ())));
        const Vec3 square = known.cross(Vec3::UnitX());
        directions[directions[Upright] ? Deep : Upright] =
            square.isZero() ? Vec3::UnitY() : Vec3(square.normalized());
    }
    return rotationAlong(directions);
}

} // namespace

Eigen::Matrix3d rotationAlong(const std::array<std::optional<Vec3>, 3>& directions) {
    Eigen::Matrix3d axes;
    for (std::size_t axis = 0; axis < 3; ++axis)
        axes.col(static_cast<Eigen::Index>(axis)) =
            directions[axis] ? *directions[axis]
                             : directions[(axis + 1) % 3].value().cross(directions[(axis + 2) % 3].value());
    const Eigen::Matrix3d square = nearestRotation(axes);
    return square.determinant() < 0 ? Eigen::Matrix3d(-square) : square;
}

std::optional<PhotoCamera> linearCamera(const CameraProblem& problem) {
    constexpr int leastPoints = 6, unknowns = 12;
    if (problem.pointCount() < leastPoints || problem.isFlat())
        return std::nullopt;
    // Points and pixels are both brought to a size of about 1 around their middle.
    const Clues& clues = problem.clues();
    const double side = clues.size.maxCoeff();
    double extent = 0;
    for (const PointPair& pair : clues.pairs)
        extent = std::max(extent, pair.point.norm());
    Eigen::MatrixXd moments = Eigen::MatrixXd::Zero(unknowns, unknowns);
    for (const PointPair& pair : clues.pairs) {
        const Vec4 point = (pair.point / extent).homogeneous();
        const Vec2 pixel = (pair.pixel - clues.size / 2) / side;
        for (const Eigen::Index axis : {0, 1}) {
            Eigen::VectorXd equation = Eigen::VectorXd::Zero(unknowns);
            equation.segment<4>(4 * axis) = point;
            equation.tail<4>() = -pixel[axis] * point;
            moments += equation * equation.transpose();
        }
    }
    const Eigen::VectorXd entries =
        Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd>(moments).eigenvectors().col(0);
    Eigen::Matrix<double, 3, 4> matrix = entries.reshaped(4, 3).transpose();
    matrix /= std::copysign(matrix.row(2).head<3>().norm(), matrix.leftCols<3>().determinant());

    Eigen::Matrix3d axes = matrix.leftCols<3>();
    const Vec3 eye = -extent * axes.inverse() * matrix.col(3);
    const Vec2 shift = axes.topRows<2>() * axes.row(2).transpose();
    axes.topRows<2>() -= shift * axes.row(2);
    const double focal = axes.topRows<2>().rowwise().norm().mean();
    axes.topRows<2>() /= focal;
    if (!eye.allFinite() || !(focal > focalRange.from && focal < focalRange.to))
        return std::nullopt;
    return PhotoCamera{clues.size, side * focal, clues.size / 2 + side * shift, nearestRotation(axes), eye};
}

std::vector<PhotoCamera> firstCameras(const CameraProblem& problem, std::optional<double> focal) {
    static const std::vector<Eigen::Matrix3d> turns = turnsOfCube();
    const bool linesDecide = problem.axisCount() >= 2 || problem.pointCount() < 2;
    std::vector<PhotoCamera> cameras;
    for (const Vec2& principalPoint : trialPrincipalPoints(problem)) {
        for (const double tried : focal ? std::vector{*focal} : trialFocalsAt(principalPoint, problem)) {
            PhotoCamera camera{problem.clues().size, tried, principalPoint};
            const Eigen::Matrix3d rotation = rotationFor(camera, problem);
            for (const Eigen::Matrix3d& turn : std::span(turns).first(linesDecide ? 4 : turns.size())) {
                camera.rotation = rotation * turn;
                if (const auto placed = problem.isPlaced() ? problem.placed(camera) : camera)
                    cameras.push_back(*placed);
            }
        }
    }
    return cameras;
}

} // namespace epura
