#include "core/projection/bounding_hull.hpp"

namespace epura {
namespace {

/// In cells: keeps the greatest coordinate inside the last one.
constexpr double lastCellSlack = 0.001;

/// Of the model's size: stands for the extent of a flat model, so that nothing is divided by zero.
constexpr double flatExtent = 1e-9;

void addCorners(const Box3& box, std::vector<Vec3>& points) {
    for (int corner = 0; corner < 8; ++corner)
        points.push_back(box.corner(static_cast<Box3::CornerType>(corner)));
}

} // namespace

BoundingHull::BoundingHull() : bounds_(Vec3::Constant(-0.5), Vec3::Constant(0.5)) {
    addCorners(bounds_, points_);
}

BoundingHull::BoundingHull(std::span<const Vec3> points, const Vec3& origin) {
    EPURA_ASSERT(!points.empty());
    for (const Vec3& point : points)
        bounds_.extend(point);

    // The corners of each grid cell's own box frame a round or L-shaped model far tighter than its bounds.
    constexpr int cells = 7;
    std::vector<Box3> boxes(std::size_t{cells} * cells * cells);
    const Eigen::Array3d cellsPerUnit =
        (cells - lastCellSlack) / bounds_.sizes().array().max(flatExtent * size());
    for (const Vec3& point : points) {
        const Eigen::Array3i cell = ((point - bounds_.min()).array() * cellsPerUnit).cast<int>();
        const int number = (cell.x() * cells + cell.y()) * cells + cell.z();
        boxes[static_cast<std::size_t>(number)].extend(point);
    }
    for (const Box3& box : boxes)
        if (!box.isEmpty())
            addCorners(box.translated(origin), points_);
    bounds_.translate(origin);
}

double BoundingHull::size() const {
    const double diagonal = bounds_.diagonal().norm();
    return diagonal > 0 ? diagonal : 1;
}

} // namespace epura
