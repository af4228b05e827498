#include "core/topology/cavities.hpp"

#include "core/geometry/box_grid.hpp"
#include "core/model/mesh_triangles.hpp"

#include <map>
#include <numeric>

namespace epura {
namespace {

/// One point of a piece could be where it merely dips into another.
constexpr Index probesPerPiece = 2;

bool isSolid(const Piece& piece) {
    return piece.closed && !piece.flat;
}

/// Whether the ray from `start` along +z passes through a triangle. The plan of it is tested by the crossing
/// rule, with each side taken from its lower end, so a ray through an edge meets just one of two neighbours.
bool isUnder(const Vec3& start, const std::array<Vec3, 3>& corners) {
    bool inside = false;
    for (std::size_t side = 0; side < 3; ++side) {
        const auto [low, high] = std::minmax(corners[side], corners[(side + 1) % 3],
                                             [](const Vec3& a, const Vec3& b) { return a.y() < b.y(); });
        if (low.y() <= start.y() && start.y() < high.y() &&
            cross((high - low).head<2>(), (start - low).head<2>()) > 0)
            inside = !inside;
    }
    const Vec3 normal = areaNormal(corners[0], corners[1], corners[2]);
    return inside && normal.dot(corners[0] - start) * normal.z() > 0;
}

/// For each piece, the smallest solid one that holds it. A point is inside if a ray from it crosses the
/// surface an odd number of times. All rays are parallel, so one pass over the triangles serves them all.
std::vector<Index> findContainers(const Mesh& mesh, const Pieces& found) {
    const std::vector<Piece>& pieces = found.pieces;
    std::vector<Index> probed;
    std::vector<Vec3> probes;
    std::vector<Box2> plans;
    for (Index piece = 0; piece < pieces.size(); ++piece) {
        if (!isSolid(pieces[piece]))
            continue;
        probed.push_back(piece);
        for (const Index triangle : {pieces[piece].firstTriangle, pieces[piece].lastTriangle}) {
            const auto [a, b, c] = cornersAt(mesh, triangle);
            plans.emplace_back(probes.emplace_back((a + b + c) / 3).head<2>());
        }
    }
    const BoxGrid grid(std::move(plans));
    std::map<std::pair<Index, Index>, std::array<bool, probesPerPiece>> inside; // By inner and outer piece.
    for (Index triangle = 0; triangle < mesh.triangles.size(); ++triangle) {
        const Index outer = found.pieceOf[mesh.triangles[triangle][0]];
        if (!isSolid(pieces[outer]))
            continue;
        const std::array<Vec3, 3> corners = cornersAt(mesh, triangle);
        for (const Index probe : grid.meeting(
                 Box2(corners[0].head<2>()).extend(corners[1].head<2>()).extend(corners[2].head<2>()))) {
            const Index inner = probed[probe / probesPerPiece];
            if (std::abs(pieces[inner].volume) < std::abs(pieces[outer].volume) &&
                pieces[outer].bounds.contains(pieces[inner].bounds) && isUnder(probes[probe], corners)) {
                bool& odd = inside[{inner, outer}][probe % probesPerPiece];
                odd = !odd;
            }
        }
    }
    std::vector<Index> containers(pieces.size(), noIndex);
    for (const auto& [pair, odd] : inside) {
        Index& container = containers[pair.first];
        if (odd[0] && odd[1] &&
            (container == noIndex ||
             std::abs(pieces[pair.second].volume) < std::abs(pieces[container].volume)))
            container = pair.second;
    }
    return containers;
}

} // namespace

std::vector<Index> findCavities(const Mesh& mesh, const Pieces& found) {
    const std::vector<Piece>& pieces = found.pieces;
    std::vector<Index> around(pieces.size(), noIndex);
    const auto anyIsWound = [&](double sign) {
        return std::any_of(pieces.begin(), pieces.end(),
                           [&](const Piece& piece) { return isSolid(piece) && sign * piece.volume > 0; });
    };
    if (!anyIsWound(1) || !anyIsWound(-1))
        return around;

    const std::vector<Index> containers = findContainers(mesh, found);
    std::vector<Index> largestFirst(pieces.size());
    std::iota(largestFirst.begin(), largestFirst.end(), 0);
    std::sort(largestFirst.begin(), largestFirst.end(),
              [&](Index a, Index b) { return std::abs(pieces[a].volume) > std::abs(pieces[b].volume); });
    for (const Index piece : largestFirst)
        if (const Index outer = containers[piece]; outer != noIndex && around[outer] == noIndex &&
                                                   (pieces[outer].volume > 0) != (pieces[piece].volume > 0))
            around[piece] = outer;
    return around;
}

} // namespace epura
