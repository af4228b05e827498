#include "core/projection/classification.hpp"

#include <cmath>

namespace epura {
namespace {

/// Factors this close are equal, so that an isometric typed as 35.26° is still an isometric.
constexpr double sameFactor = 2e-4;

/// An entry of the last row under this share of the largest is zero.
constexpr double vanishingShare = 1e-9;

bool same(double a, double b) {
    return std::abs(a - b) < sameFactor;
}

Vec3 linearRow(const Mat4& matrix, int row) {
    return matrix.block<1, 3>(row, 0);
}

/// The singular values of its first two rows: the least and the most that a parallel projection stretches a
/// length across its projectors. The least is that of true lengths, and the two are equal unless the
/// projection is oblique.
Vec2 stretchRange(const Mat4& matrix) {
    const Vec3 a = linearRow(matrix, 0);
    const Vec3 b = linearRow(matrix, 1);
    const double mean = (a.squaredNorm() + b.squaredNorm()) / 2;
    const double spread = std::hypot((a.squaredNorm() - b.squaredNorm()) / 2, a.dot(b));
    const double most = std::sqrt(mean + spread);
    return {a.cross(b).norm() / most, most};
}

Classification classifyOblique(const Mat4& matrix, const Vec3& factors, UpAxis up) {
    int receding = 0;
    const double alignment = linearRow(matrix, 2).normalized().cwiseAbs().maxCoeff(&receding);
    if (1 - alignment > sameFactor * sameFactor)
        return Classification::Oblique;
    if (receding == axisIndex(up))
        return Classification::Military;
    if (same(factors[receding], 1))
        return Classification::Cavalier;
    return same(factors[receding], 0.5) ? Classification::Cabinet : Classification::Oblique;
}

Classification classifyAxonometric(const Vec3& factors) {
    if (same(factors.minCoeff(), 0))
        return Classification::Orthographic;
    if (same(factors.minCoeff(), factors.maxCoeff()))
        return Classification::Isometric;
    const bool pair =
        same(factors.x(), factors.y()) || same(factors.y(), factors.z()) || same(factors.z(), factors.x());
    return pair ? Classification::Dimetric : Classification::Trimetric;
}

} // namespace

std::string_view nameOf(Classification classification) {
    switch (classification) {
    case Classification::Orthographic:
        return "orthographic";
    case Classification::Isometric:
        return "isometric";
    case Classification::Dimetric:
        return "dimetric";
    case Classification::Trimetric:
        return "trimetric";
    case Classification::Cavalier:
        return "cavalier";
    case Classification::Cabinet:
        return "cabinet";
    case Classification::Military:
        return "military";
    case Classification::Oblique:
        return "oblique";
    case Classification::OnePoint:
        return "one-point";
    case Classification::TwoPoint:
        return "two-point";
    case Classification::ThreePoint:
        return "three-point";
    }
    unreachable();
}

Classification classify(const Mat4& pictureFromModel, UpAxis up) {
    if (const auto factors = foreshortening(pictureFromModel)) {
        const Vec2 stretch = stretchRange(pictureFromModel);
        const bool oblique = stretch[1] / stretch[0] - 1 > sameFactor * sameFactor;
        return oblique ? classifyOblique(pictureFromModel, *factors, up) : classifyAxonometric(*factors);
    }
    int finite = 0;
    for (const auto& point : vanishingPoints(pictureFromModel))
        finite += point ? 1 : 0;
    if (finite == 1)
        return Classification::OnePoint;
    return finite == 2 ? Classification::TwoPoint : Classification::ThreePoint;
}

std::optional<Vec3> foreshortening(const Mat4& pictureFromModel) {
    if (!linearRow(pictureFromModel, 3).isZero(0))
        return std::nullopt;
    return pictureFromModel.topLeftCorner<2, 3>().colwise().norm().transpose() /
           stretchRange(pictureFromModel)[0];
}

std::array<std::optional<Vec2>, 3> vanishingPoints(const Mat4& pictureFromModel) {
    const Vec3 w = linearRow(pictureFromModel, 3);
    std::array<std::optional<Vec2>, 3> points;
    for (int axis = 0; axis < 3; ++axis)
        if (std::abs(w[axis]) > vanishingShare * w.cwiseAbs().maxCoeff())
            points[static_cast<std::size_t>(axis)] = pictureFromModel.block<2, 1>(0, axis) / w[axis];
    return points;
}

std::optional<Vec3> horizon(const Mat4& pictureFromModel, UpAxis up) {
    const std::array<int, 2> level{0, 3 - axisIndex(up)};
    const auto points = vanishingPoints(pictureFromModel);
    if (!points[0] && !points[static_cast<std::size_t>(level[1])])
        return std::nullopt;
    const auto image = [&](int axis) {
        return Vec3(pictureFromModel(0, axis), pictureFromModel(1, axis), pictureFromModel(3, axis));
    };
    const Vec3 line = image(level[0]).cross(image(level[1]));
    return line / line.head<2>().norm();
}

} // namespace epura
