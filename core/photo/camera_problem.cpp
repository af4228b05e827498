#include "core/photo/camera_problem.hpp"

#include "core/base/errors.hpp"
#include "core/photo/vanishing_points.hpp"
#include "core/projection/camera.hpp"

#include <Eigen/Eigenvalues>
#include <fmt/core.h>

namespace epura {
namespace {

/// In pixels.
constexpr double shortestLine = 1;

/// Points lie in one plane if they spread across it by less than this share of their spread along it.
constexpr double flatness = 1e-3;

/// In sides of the picture: the residual of a point behind the camera, which no fit would accept.
constexpr double outOfSight = 1e3;

} // namespace

std::optional<double> eyeHeightFor(const KnownLength& known, PhotoCamera camera, int upAxis) {
    camera.eye = Vec3::Unit(upAxis);
    const std::optional<double> atUnitHeight = measured(known.span, camera, {upAxis, 0});
    return atUnitHeight > 0 ? std::optional(known.length / *atUnitHeight) : std::nullopt;
}

CameraProblem::CameraProblem(const Clues& clues, UpAxis up, double groundHeight)
    : clues_(clues), axes_(standingAxes(up, clues.turn)) {
    for (std::size_t number = 0; number < clues.lines.size(); ++number)
        if (clues.lines[number].length() < shortestLine)
            throw ParameterError("line", fmt::format("the ends of line {} are at one place", number + 1));
    if (const auto& known = clues.knownLength)
        require((known->span.to - known->span.from).norm() >= shortestLine,
                known->span.isUpright ? "height" : "length", "the ends of the known length are at one place");
    findVanishingPoints(up);
    moveToSite(up, groundHeight);
}

void CameraProblem::findVanishingPoints(UpAxis up) {
    for (const int axis : {Across, Upright, Deep}) {
        std::vector<GuideLine> lines = clues_.lines;
        std::erase_if(lines, [&](const GuideLine& line) { return line.axis != axis; });
        if (lines.size() < 2)
            continue;
        std::optional<Vec3>& point = vanishing_[static_cast<std::size_t>(axis)];
        point = meetingOf(lines, clues_.size);
        if (!point)
            throw ParameterError("line", fmt::format("the {} lines lie on one line, so they meet anywhere",
                                                     "xyz"[swappedAxis(axis, up)]));
    }
}

void CameraProblem::moveToSite(UpAxis up, double groundHeight) {
    std::vector<PointPair>& pairs = clues_.pairs;
    for (auto pair = pairs.begin(); pair != pairs.end(); ++pair) {
        const auto isSame = [&](const PointPair& other) { return other.point == pair->point; };
        if (std::none_of(pairs.begin(), pair, isSame))
            origin_ += (pair->point - origin_) / ++pointCount_;
    }
    Eigen::Matrix3d moments = Eigen::Matrix3d::Zero();
    for (PointPair& pair : pairs) {
        pair.point = axes_.transpose() * (pair.point - origin_);
        moments += pair.point * pair.point.transpose();
    }
    const Vec3 variances = Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d>(moments).eigenvalues();
    isFlat_ = variances[0] <= flatness * flatness * variances[2];
    ground_ = {Upright, groundHeight - origin_[axisIndex(up)]};
}

int CameraProblem::axisCount() const {
    return static_cast<int>(std::count_if(vanishing_.begin(), vanishing_.end(),
                                          [](const auto& point) { return point.has_value(); }));
}

int CameraProblem::residualCount() const {
    const std::size_t ofPlace = 2 * clues_.pairs.size() + (clues_.knownLength ? 1 : 0);
    return static_cast<int>(clues_.lines.size() + (isPlaced() ? ofPlace : 0));
}

Eigen::VectorXd CameraProblem::residualsOf(const PhotoCamera& camera) const {
    const double huge = outOfSight * clues_.size.maxCoeff();
    Eigen::VectorXd residuals(residualCount());
    Eigen::Index next = 0;
    for (const GuideLine& line : clues_.lines)
        residuals[next++] = missOf(line, camera.vanishingOf(Vec3::Unit(line.axis)));
    if (!isPlaced())
        return residuals;
    for (const PointPair& pair : clues_.pairs) {
        residuals.segment<2>(next) = camera.pixelOf(pair.point).value_or(Vec2(huge, huge)) - pair.pixel;
        next += 2;
    }
    if (const auto& known = clues_.knownLength) {
        const std::optional<double> length = measured(known->span, camera, ground_);
        residuals[next] =
            length ? (*length / known->length - 1) * (known->span.to - known->span.from).norm() : huge;
    }
    return residuals;
}

std::optional<PhotoCamera> CameraProblem::placed(PhotoCamera camera) const {
    if (pointCount_ == 1) {
        // The eye lies on the point's ray, at the height over the ground at which the length comes out right.
        const std::optional<double> height = eyeHeightFor(clues_.knownLength.value(), camera, Upright);
        // Upside down, it would fit a point that is pinned on the wrong side of the horizon.
        const bool isUpsideDown = camera.rotation(1, Upright) > std::max(-camera.rotation(2, Upright), 0.0);
        if (!height || isUpsideDown)
            return std::nullopt;
        const Vec3 ray = camera.rayThrough(clues_.pairs.front().pixel);
        camera.eye = (ground_.height + *height) / ray.y() * ray;
    } else {
        // The point nearest to the rays that run back from the pairs' points.
        Eigen::Matrix3d normal = Eigen::Matrix3d::Zero();
        Vec3 sum = Vec3::Zero();
        for (const PointPair& pair : clues_.pairs) {
            const Vec3 ray = camera.rayThrough(pair.pixel);
            const Eigen::Matrix3d across = Eigen::Matrix3d::Identity() - ray * ray.transpose();
            normal += across;
            sum += across * pair.point;
        }
        camera.eye = normal.inverse() * sum;
    }
    const auto isSeen = [&](const PointPair& pair) { return camera.pixelOf(pair.point).has_value(); };
    return camera.eye.allFinite() && std::all_of(clues_.pairs.begin(), clues_.pairs.end(), isSeen)
               ? std::optional(camera)
               : std::nullopt;
}

PhotoCamera CameraProblem::inModel(PhotoCamera camera) const {
    camera.rotation = nearestRotation(camera.rotation * axes_.transpose());
    camera.eye = origin_ + axes_ * camera.eye;
    return camera;
}

PhotoCamera CameraProblem::inSite(PhotoCamera camera) const {
    camera.rotation *= axes_;
    camera.eye = axes_.transpose() * (camera.eye - origin_);
    return camera;
}

} // namespace epura
