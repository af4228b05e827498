#include "core/photo/camera_fit.hpp"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

namespace epura {
namespace {

/// Of central differences. Every unknown is scaled so that 1 is a large change.
constexpr double differenceStep = 1e-5;

/// Of the largest curvature: the damping at the first step, and its limits.
constexpr double firstDamping = 1e-4, leastDamping = 1e-15, mostDamping = 1e3;

/// A fit has ended when a step lowers its cost by less than this share.
constexpr double leastGain = 1e-9;

/// The unknowns are in this order: the turn, the focal length's logarithm, the place, and the shifts.
PhotoCamera steppedBy(const Eigen::VectorXd& step, PhotoCamera camera, const Freedom& freedom) {
    const double side = camera.size.maxCoeff();
    // The camera turns and zooms about what it looks at, which keeps the unknowns nearly independent.
    Vec3 origin = -camera.rotation * camera.eye;
    if (const Vec3 turn = step.head<3>(); !turn.isZero(0))
        camera.rotation = Eigen::AngleAxisd(turn.norm(), turn.normalized()) * camera.rotation;
    Eigen::Index next = 3;
    if (freedom.focal) {
        const double focal =
            std::clamp(camera.focal * std::exp(step[next++]), focalRange.from * side, focalRange.to * side);
        origin.z() *= focal / std::exchange(camera.focal, focal);
    }
    if (freedom.place) {
        origin += origin.norm() * step.segment<3>(next);
        camera.eye = -camera.rotation.transpose() * origin;
        next += 3;
    }
    for (const Vec2& direction : freedom.shifts)
        camera.principalPoint += side * step[next++] * direction;
    return camera;
}

Eigen::MatrixXd jacobianOf(const Residuals& residuals, const PhotoCamera& camera, const Freedom& freedom) {
    Eigen::MatrixXd jacobian;
    for (int unknown = 0; unknown < freedom.count(); ++unknown) {
        const Eigen::VectorXd step = differenceStep * Eigen::VectorXd::Unit(freedom.count(), unknown);
        const Eigen::VectorXd change =
            residuals(steppedBy(step, camera, freedom)) - residuals(steppedBy(-step, camera, freedom));
        jacobian.conservativeResize(change.size(), freedom.count());
        jacobian.col(unknown) = change / (2 * differenceStep);
    }
    return jacobian;
}

} // namespace

CameraFit fitCamera(const Residuals& residuals, const PhotoCamera& start, const Freedom& freedom,
                    int mostSteps) {
    Eigen::VectorXd errors = residuals(start);
    CameraFit fit{start, errors.squaredNorm()};
    double damping = firstDamping;
    for (int steps = 0; steps < mostSteps; ++steps) {
        const Eigen::MatrixXd jacobian = jacobianOf(residuals, fit.camera, freedom);
        const Eigen::MatrixXd curvature = jacobian.transpose() * jacobian;
        const Eigen::VectorXd downhill = -jacobian.transpose() * errors;
        const double before = fit.cost;
        while (fit.cost == before && damping < mostDamping) {
            Eigen::MatrixXd damped = curvature;
            damped.diagonal().array() += damping * curvature.diagonal().maxCoeff();
            const PhotoCamera tried = steppedBy(damped.ldlt().solve(downhill), fit.camera, freedom);
            Eigen::VectorXd left = residuals(tried);
            const bool isBetter = left.squaredNorm() < before;
            damping = isBetter ? std::max(damping / 10, leastDamping) : damping * 10;
            if (isBetter) {
                fit = {tried, left.squaredNorm()};
                errors = std::move(left);
            }
        }
        if (!(before - fit.cost > leastGain * before))
            break;
    }
    return fit;
}

Spread spreadOf(const Residuals& residuals, const PhotoCamera& camera, const Freedom& freedom) {
    const Eigen::MatrixXd jacobian = jacobianOf(residuals, camera, freedom);
    Eigen::MatrixXd curvature = jacobian.transpose() * jacobian;
    constexpr double ridge = 1e-13; // Of the largest curvature. It keeps the inverse finite.
    curvature.diagonal().array() += ridge * curvature.diagonal().maxCoeff();
    const Eigen::MatrixXd covariance =
        curvature.ldlt().solve(Eigen::MatrixXd::Identity(freedom.count(), freedom.count()));
    const auto worstOf = [&](Eigen::Index first, Eigen::Index count) {
        return std::sqrt(covariance.diagonal().segment(first, count).cwiseAbs().maxCoeff());
    };
    Spread spread{worstOf(0, 3)};
    if (freedom.focal)
        spread.focal = worstOf(3, 1);
    if (freedom.place)
        spread.place = worstOf(freedom.focal ? 4 : 3, 3);
    if (freedom.shifts == Freedom::anyShift()) {
        Eigen::SelfAdjointEigenSolver<Eigen::Matrix2d> eigen;
        eigen.computeDirect(covariance.bottomRightCorner<2, 2>());
        spread.shift = camera.size.maxCoeff() * eigen.eigenvalues().cwiseAbs().cwiseSqrt();
        spread.surestShift = eigen.eigenvectors().col(0);
    }
    return spread;
}

} // namespace epura
