#include "core/recognition/part/even_shells.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"

#include <atomic>

namespace epura {
namespace {

/// Of their sum: neighbours whose areas or bendings differ by less are alike.
constexpr float alikeShare = 0.02F;

/// Fewer alike triangles may be the planes of a shallow roof or pyramid.
constexpr std::size_t fewestTrianglesOfCurve = 14;

/// How a triangle lies among its neighbours.
struct Bending {
    float area = 0;
    /// Each gentle side's length times its bend, summed with ridges against valleys, and summed outright.
    float net = 0, gross = 0;
    std::uint8_t gentleSides = 0; ///< One bit for each.
};

std::vector<Bending> bendingsOf(const Surface& surface) {
    std::vector<Bending> bendings(surface.triangles.size());
    std::vector<Vec3f> normals(surface.triangles.size());
    parallelFor(normals.size(), [&](Index triangle) {
        const Vec3 normal = surface.areaNormalOf(triangle) / (surface.size * surface.size);
        const double area = std::max(normal.norm(), tolerance::tiny);
        bendings[triangle].area = static_cast<float>(area);
        normals[triangle] = (normal * (1 / area)).cast<float>();
    });
    const auto gentleCosine = static_cast<float>(cosDegrees(tolerance::facetDegrees));
    const auto leastBend = static_cast<float>(radians(tolerance::leastBendDegrees));
    parallelFor(normals.size(), [&](Index triangle) {
        Bending& bending = bendings[triangle];
        const std::array<Vec3, 3> corners = surface.cornersOf(triangle);
        for (Index side = 0; side < 3; ++side) {
            const Index twin = surface.twins[3 * triangle + side];
            if (twin == noIndex || normals[triangle].dot(normals[twin / 3]) < gentleCosine)
                continue;
            bending.gentleSides |= static_cast<std::uint8_t>(1U << side);
            const Vec3f turn = normals[triangle].cross(normals[twin / 3]);
            const Vec3f run = ((corners[(side + 1) % 3] - corners[side]) / surface.size).cast<float>();
            const float weighted = turn.squaredNorm() > leastBend * leastBend ? turn.dot(run) : 0;
            bending.net += weighted;
            bending.gross += std::abs(weighted);
        }
    });
    return bendings;
}

bool areAlike(const Bending& one, const Bending& other) {
    return one.gross + other.gross == 0 ||
           (std::abs(one.net - other.net) <= alikeShare * (one.gross + other.gross) &&
            std::abs(one.area - other.area) <= alikeShare * (one.area + other.area));
}

/// Whether it is the lowest-numbered of a few triangles that gentle sides join, and of no more.
bool leadsSmallRegion(const Surface& surface, const std::vector<Bending>& bendings, Index first) {
    std::array<Index, fewestTrianglesOfCurve> region{first};
    std::size_t count = 1;
    for (std::size_t next = 0; next < count; ++next) {
        for (Index side = 0; side < 3; ++side) {
            const Index other = surface.twins[3 * region[next] + side] / 3;
            if ((bendings[region[next]].gentleSides >> side & 1U) == 0 ||
                std::count(region.begin(), region.begin() + count, other) > 0)
                continue;
            region[count++] = other;
            if (other < first || count == region.size())
                return false;
        }
    }
    return true;
}

} // namespace

std::vector<std::uint8_t> findEvenShells(const Surface& surface) {
    const std::vector<Bending> bendings = bendingsOf(surface);
    const auto isEvenAt = [&](Index triangle) {
        const Bending& own = bendings[triangle];
        bool isLowest = true;
        for (Index side = 0; side < 3; ++side) {
            if ((own.gentleSides >> side & 1U) == 0)
                continue;
            const Index other = surface.twins[3 * triangle + side] / 3;
            if (!areAlike(own, bendings[other]))
                return false;
            isLowest = isLowest && triangle < other;
        }
        return own.gross == 0 || !isLowest || !leadsSmallRegion(surface, bendings, triangle);
    };
    std::vector<std::atomic<bool>> isUneven(surface.shells.size());
    parallelFor(bendings.size(), [&](Index triangle) {
        if (std::atomic<bool>& flag = isUneven[surface.shellOf[triangle]]; !flag && !isEvenAt(triangle))
            flag = true;
    });
    std::vector<std::uint8_t> isEven(isUneven.size());
    std::transform(isUneven.begin(), isUneven.end(), isEven.begin(), std::logical_not());
    return isEven;
}

} // namespace epura
