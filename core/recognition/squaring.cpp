#include "core/recognition/squaring.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/projection/camera.hpp"

#include <map>

namespace epura {
namespace {

/// A round model has no dominant angle, and this preference leaves it as it stands.
constexpr double weightOfNoTurn = 1.05;

/// From `first` towards `second`, within ±45°: the angle of most of the normals that lie in their plane.
double dominantAngle(const Mesh& mesh, const Vec3& first, const Vec3& second) {
    constexpr double inPlaneSine = 0.01;
    std::map<long, Vec2> byAngle; // The area within each half degree, and its sum with the exact angle.
    for (const auto& [a, b, c] : mesh.triangles) {
        const Vec3 normal = areaNormal(mesh.positions[a], mesh.positions[b], mesh.positions[c]);
        const double angle = std::remainder(degrees(std::atan2(normal.dot(second), normal.dot(first))), 90);
        if (std::abs(normal.dot(first.cross(second))) < inPlaneSine * normal.norm())
            byAngle.try_emplace(std::lround(2 * angle), Vec2::Zero()).first->second +=
                normal.norm() * Vec2(1, angle);
    }
    const auto merit = [](const auto& entry) {
        return entry.second[0] * (entry.first == 0 ? weightOfNoTurn : 1);
    };
    const auto best = std::max_element(byAngle.begin(), byAngle.end(),
                                       [&](const auto& a, const auto& b) { return merit(a) < merit(b); });
    return best == byAngle.end() ? 0 : std::round(1e6 * best->second[1] / best->second[0]) / 1e6;
}

} // namespace

Eigen::Matrix3d axesFacing(const Vec3& front, const Eigen::Matrix3d& standing) {
    const Vec3 n = front.normalized();
    const double rise = n.dot(standing.col(1));
    const Vec3 up =
        std::abs(rise) < 1 - tolerance::direction ? Vec3(standing.col(1)) : Vec3(-rise * standing.col(2));
    const Vec3 right = up.cross(n).normalized();
    Eigen::Matrix3d axes;
    axes << right, n.cross(right), n;
    return axes;
}

Eigen::Matrix3d axesSquareTo(const Mesh& mesh, const Vec3& front, const Eigen::Matrix3d& standing) {
    const Eigen::Matrix3d axes = axesFacing(front, standing);
    return axes * Eigen::AngleAxisd(radians(dominantAngle(mesh, axes.col(0), axes.col(1))), Vec3::UnitZ());
}

double dominantTurn(const Mesh& mesh, UpAxis up) {
    return dominantAngle(mesh, standingAxes(up).col(2), standingAxes(up).col(0));
}

} // namespace epura
