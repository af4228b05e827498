#include "core/mesh/floor_levels.hpp"

#include <map>

namespace epura {
namespace {

/// In model units. A model that is not to scale is taken to be at least one storey high.
double metreOf(const Box3& bounds, UpAxis up, double unitMillimetres) {
    return std::min(1000 / unitMillimetres, std::max(bounds.sizes()[axisIndex(up)], 1e-100) / 2.5);
}

struct Level {
    double height = 0, area = 0;
};

/// Level faces, gathered by their height in steps.
std::vector<Level> levelsOf(const Mesh& mesh, int axis, double base, double step) {
    std::map<long long, Level> levels;
    for (const auto& [a, b, c] : mesh.triangles) {
        const Vec3 normal = areaNormal(mesh.positions[a], mesh.positions[b], mesh.positions[c]);
        if (std::abs(normal[axis]) <= 0.9999 * normal.norm())
            continue;
        Level& level = levels[std::llround((mesh.positions[a][axis] - base) / step)];
        level.area += std::abs(normal[axis]);
        level.height = mix(level.height, mesh.positions[a][axis], std::abs(normal[axis]) / level.area);
    }
    std::vector<Level> all;
    all.reserve(levels.size());
    for (const auto& [number, level] : levels)
        all.push_back(level);
    return all;
}

} // namespace

std::vector<double> floorLevels(const Mesh& mesh, UpAxis up, double unitMillimetres) {
    const Box3 bounds = boundsOf(mesh);
    const int axis = axisIndex(up);
    const double metre = metreOf(bounds, up, unitMillimetres);
    std::vector<Level> levels = levelsOf(mesh, axis, bounds.min()[axis], 0.01 * metre);

    // Measured against the second largest, since the largest may be a site far larger than the building.
    std::vector<double> areas{0, 0};
    for (const Level& level : levels)
        areas.push_back(level.area);
    std::partial_sort(areas.begin(), areas.begin() + 2, areas.end(), std::greater());
    std::erase_if(levels, [&](const Level& level) { return level.area < 0.25 * areas[1]; });

    std::vector<double> floors;
    for (std::size_t i = 0; i < levels.size(); ++i) {
        const double above = i + 1 < levels.size() ? levels[i + 1].height : bounds.max()[axis];
        if (above - levels[i].height > 1.9 * metre)
            floors.push_back(levels[i].height);
    }
    if (floors.empty() || floors.front() - bounds.min()[axis] > 1.9 * metre)
        floors.insert(floors.begin(), bounds.min()[axis]);
    return floors;
}

double planHeight(const Box3& bounds, UpAxis up, double unitMillimetres) {
    return 1.2 * metreOf(bounds, up, unitMillimetres);
}

} // namespace epura
