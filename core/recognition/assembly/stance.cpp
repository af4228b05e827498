#include "core/recognition/assembly/stance.hpp"

#include "core/geometry/point_welder.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/model/mesh_triangles.hpp"

#include <Eigen/Eigenvalues>

namespace epura::assembling {
namespace {

constexpr std::size_t samplesOfSurface = 1024;
constexpr std::size_t mostMainNormals = 3;
/// Of a component's area: what the faces along a main normal have at least.
constexpr double leastMainShare = 0.02;
/// Unit normals this close are those of parallel faces.
constexpr double parallelWithin = 0.005;
/// The mean squared sine by which a round part's normals miss its axis. A hexagon has 0.1, and a square 0.25.
constexpr double roundWithin = 0.12;

/// Those with the most area first.
std::vector<Vec3> mainNormalsOf(const Mesh& mesh, const Component& component, double area) {
    const Vec3 skew(0.31, 0.53, 0.79); // Chooses one of the two senses.
    PointWelder<3> welder(parallelWithin, component.triangles.size());
    std::vector<Vec3> sums;
    for (const Index triangle : component.triangles) {
        Vec3 normal = areaNormalAt(mesh, triangle) / 2;
        normal *= normal.dot(skew) < 0 ? -1 : 1;
        const Index number = welder.add(normal.normalized());
        sums.resize(std::max<std::size_t>(sums.size(), number + 1), Vec3::Zero());
        sums[number] += normal;
    }
    std::erase_if(sums, [&](const Vec3& sum) { return sum.norm() <= leastMainShare * area; });
    std::stable_sort(sums.begin(), sums.end(),
                     [](const Vec3& a, const Vec3& b) { return a.norm() > b.norm(); });
    sums.resize(std::min(sums.size(), mostMainNormals));
    for (Vec3& sum : sums)
        sum.normalize();
    return sums;
}

/// The normals of a surface of revolution have no moment about its axis, so that is the direction in which
/// the squares of their moments are least (Pottmann and Randrup 1998).
std::optional<Vec3> axisOfRevolution(const Mesh& mesh, const Component& component, const Vec3& centroid) {
    const auto integrate = [&](const auto& add) {
        for (const Index triangle : component.triangles) {
            const std::array<Vec3, 3> corners = cornersAt(mesh, triangle);
            const Vec3 normal = areaNormalAt(mesh, triangle);
            for (std::size_t side = 0; side < 3; ++side)
                add((corners[side] + corners[(side + 1) % 3]) / 2 - centroid, normal.normalized(),
                    normal.norm());
        }
    };
    Eigen::Matrix3d moments = Eigen::Matrix3d::Zero();
    integrate([&](const Vec3& point, const Vec3& normal, double weight) {
        const Vec3 moment = point.cross(normal);
        moments += weight * moment * moment.transpose();
    });
    Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> solver;
    solver.computeDirect(moments);
    const Vec3 axis = solver.eigenvectors().col(0).normalized();
    double greatest = 0;
    integrate([&](const Vec3& point, const Vec3& normal, double weight) {
        greatest += weight * axis.cross(point).squaredNorm() * axis.cross(normal).squaredNorm();
    });
    return solver.eigenvalues()[0] < roundWithin * greatest ? std::optional(axis) : std::nullopt;
}

/// One in each equal share of the area, placed in its triangle by the R2 sequence.
std::vector<SurfaceSample> samplesOf(const Mesh& mesh, const Component& component, double area,
                                     double outwards) {
    std::vector<SurfaceSample> samples;
    double passed = 0;
    for (const Index triangle : component.triangles) {
        const auto [a, b, c] = cornersAt(mesh, triangle);
        const Vec3 normal = areaNormal(a, b, c);
        passed += normal.norm() / 2;
        while ((countOf(samples) + 0.5) * area < passed * samplesOfSurface) {
            Vec2 place = (countOf(samples) + 1) * Vec2(0.7548776662466927, 0.5698402909980532);
            place -= place.array().floor().matrix();
            place = place.sum() > 1 ? Vec2::Ones() - place : place;
            samples.push_back(
                {a + place.x() * (b - a) + place.y() * (c - a), outwards * normal.normalized()});
        }
    }
    return samples;
}

} // namespace

Stance stanceOf(const Mesh& mesh, const Component& component) {
    Stance stance;
    stance.middle = component.bounds.center();
    double area = tolerance::tiny;
    Vec3 moment = Vec3::Zero();
    for (const Index triangle : component.triangles) {
        const auto [a, b, c] = cornersAt(mesh, triangle);
        const Vec3 normal = areaNormal(a, b, c);
        area += normal.norm() / 2;
        moment += normal.norm() / 2 * ((a + b + c) / 3 - stance.middle);
        stance.volume += normal.dot(a - stance.middle) / 6;
    }
    const Vec3 centroid = stance.middle + moment / area;
    stance.samples = samplesOf(mesh, component, area, std::copysign(1.0, stance.volume));

    std::vector<Vec3> lines = mainNormalsOf(mesh, component, area);
    lines.insert(lines.end(), {Vec3::UnitZ(), Vec3::UnitY(), Vec3::UnitX()});
    const auto along = [](const Vec3& direction) {
        return [direction](const Vec3& other) {
            return std::abs(direction.dot(other)) > tolerance::alongAxisCosine;
        };
    };
    stance.axis = axisOfRevolution(mesh, component, centroid);
    if (stance.axis) {
        // A thread or a slot pulls the fit a little, and a flat end is exact.
        if (const auto exact = std::find_if(lines.begin(), lines.end(), along(*stance.axis));
            exact != lines.end())
            stance.axis = *exact;
        lines.insert(lines.begin(), *stance.axis);
        stance.middle = centroid + stance.axis->dot(stance.middle - centroid) * *stance.axis;
    }
    for (const Vec3& line : lines)
        if (std::none_of(stance.directions.begin(), stance.directions.end(), along(line)))
            stance.directions.insert(stance.directions.end(), {line, -line});
    return stance;
}

} // namespace epura::assembling
