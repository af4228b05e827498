#include "core/recognition/building/floor_levels.hpp"

#include "core/geometry/tolerance.hpp"
#include "core/model/building.hpp"

#include <map>

namespace epura {
namespace {

/// Of about 0.8°: a face that slopes more is a ramp or a roof.
constexpr double levelCosine = 0.9999;

// In metres.
constexpr double heightStep = 0.01, thickestSlab = 0.65, nearZeroHeight = 0.05;
constexpr double leastHeightAbove = 2.2, leastStoreyHeight = 2.4, assumedStoreyHeight = 2.5;
constexpr double planCutHeight = 1.2;

/// Of the second largest level's area: a smaller level is no floor.
constexpr double leastLevelShare = 0.15;

/// Of the area of a slab's largest face: a smaller one is a ledge.
constexpr double ledgeShare = 0.3;

/// Architects put the ground floor at 0, so a slab there counts for more.
constexpr double weightAtZero = 1.5;

/// In model units. A model that is not to scale is taken to be at least one storey high.
double metreOf(const Box3& bounds, UpAxis up, double unitMillimetres) {
    return std::min(1000 / unitMillimetres,
                    std::max(bounds.sizes()[axisIndex(up)], tolerance::tiny) / assumedStoreyHeight);
}

struct Level {
    double height = 0, area = 0;
};

/// The large level faces, gathered by their height in steps.
std::vector<Level> levelsOf(const Mesh& mesh, int axis, double base, double step) {
    std::map<long long, Level> levels;
    for (const auto& [a, b, c] : mesh.triangles) {
        const Vec3 normal = areaNormal(mesh.positions[a], mesh.positions[b], mesh.positions[c]);
        if (std::abs(normal[axis]) <= levelCosine * normal.norm())
            continue;
        Level& level = levels[std::llround((mesh.positions[a][axis] - base) / step)];
        level.area += std::abs(normal[axis]);
        level.height = mix(level.height, mesh.positions[a][axis], std::abs(normal[axis]) / level.area);
    }
    // Measured against the second largest, since the largest may be a site far larger than the building.
    std::vector<double> areas{0, 0};
    for (const auto& [number, level] : levels)
        areas.push_back(level.area);
    std::partial_sort(areas.begin(), areas.begin() + 2, areas.end(), std::greater());
    std::vector<Level> all;
    all.reserve(levels.size());
    for (const auto& [number, level] : levels)
        if (level.area >= leastLevelShare * areas[1])
            all.push_back(
                {level.height, std::min(level.area, std::max(areas[1], std::numeric_limits<double>::min()))});
    return all;
}

/// Of the sets of slabs that lie a storey apart, the one with the most area.
std::vector<double> heaviestStoreys(const std::vector<Level>& slabs, double storey) {
    std::vector<std::pair<double, std::vector<double>>> best{{0, {}}}; // Among the first so many slabs.
    std::size_t below = 0;
    for (const Level& slab : slabs) {
        while (slab.height - slabs[below].height >= storey)
            ++below;
        auto with = best[below];
        with.first += slab.area;
        with.second.push_back(slab.height);
        best.push_back(std::max(with, best.back()));
    }
    return best.back().second;
}

} // namespace

std::vector<double> floorLevels(const Mesh& mesh, UpAxis up, double unitMillimetres) {
    if (mesh.building) {
        std::vector<double> heights;
        for (const Floor& floor : mesh.building->floors)
            heights.push_back(floor.height);
        return heights;
    }
    const Box3 bounds = boundsOf(mesh);
    const int axis = axisIndex(up);
    const double metre = metreOf(bounds, up, unitMillimetres);
    const std::vector<Level> levels = levelsOf(mesh, axis, bounds.min()[axis], heightStep * metre);

    // The faces of one slab count together, at the highest that is no mere ledge.
    std::vector<Level> slabs;
    for (std::size_t first = 0, end = 0; first < levels.size(); first = end) {
        Level slab;
        double largest = 0;
        for (; end < levels.size() && levels[end].height - levels[first].height < thickestSlab * metre;
             ++end) {
            largest = std::max(largest, levels[end].area);
            slab = {levels[end].area > ledgeShare * largest ? levels[end].height : slab.height,
                    slab.area + levels[end].area};
        }
        slab.area *= std::abs(slab.height) < nearZeroHeight * metre ? weightAtZero : 1;
        if (bounds.max()[axis] - slab.height > leastHeightAbove * metre)
            slabs.push_back(slab);
    }
    std::vector<double> floors = heaviestStoreys(slabs, leastStoreyHeight * metre);
    if (floors.empty() || floors.front() - bounds.min()[axis] > leastStoreyHeight * metre)
        floors.insert(floors.begin(), bounds.min()[axis]);
    return floors;
}

double planHeight(const Box3& bounds, UpAxis up, double unitMillimetres) {
    return planCutHeight * metreOf(bounds, up, unitMillimetres);
}

} // namespace epura
