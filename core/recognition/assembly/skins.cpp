#include "core/recognition/assembly/skins.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/disjoint_sets.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/topology/cavities.hpp"

#include <map>

namespace epura::assembling {
namespace {

/// Of a skin's area: with a wider opening it is a dished sheet, and no solid that lacks a face.
constexpr double widestOpening = 0.9;
/// The same for openings that are not flat, as the rim of a folded sheet is not.
constexpr double widestWarpedOpening = 0.2;
/// Of an opening's diagonal: how far its rim may leave a plane.
constexpr double flatOpening = 0.01;
/// An open skin with fewer is a fold or a corner.
constexpr std::size_t fewestOpenSolidTriangles = 8;

using Rim = std::vector<Segment3>;

/// The border of a skin, in its connected stretches.
std::vector<Rim> rimsOf(const Mesh& mesh, const EdgeTwins& edges, const std::vector<Index>& border) {
    std::map<Index, Index> numbers;
    const auto numberOf = [&](Index point) {
        return numbers.try_emplace(point, countOf(numbers)).first->second;
    };
    DisjointSets joined(2 * border.size());
    for (const Index side : border) {
        const Index start = numberOf(edges.startOf(mesh, side));
        joined.join(start, numberOf(edges.endOf(mesh, side)));
    }
    std::vector<Rim> rims(numbers.size());
    for (const Index side : border) {
        const std::array<Vec3, 3> corners = cornersAt(mesh, side / 3);
        rims[joined.groupOf(numberOf(edges.startOf(mesh, side)))].push_back(
            {corners[side % 3], corners[(side + 1) % 3]});
    }
    std::erase_if(rims, [](const Rim& rim) { return rim.empty(); });
    return rims;
}

/// Caps each rim with a fan, which completes the volume. Returns whether the caps could be missing faces.
bool capRims(const std::vector<Rim>& rims, double area, Piece& piece) {
    Vec3 opening = Vec3::Zero();
    double warped = 0;
    for (const Rim& rim : rims) {
        const Vec3& hub = rim.front().from;
        Vec3 cap = Vec3::Zero();
        Box3 bounds;
        for (const Segment3& side : rim) {
            cap += areaNormal(hub, side.to, side.from) / 2;
            bounds.extend(side.from);
        }
        opening += cap;
        piece.volume += cap.dot(hub - piece.bounds.center()) / 3;
        const double limit = flatOpening * bounds.diagonal().norm() * cap.norm();
        if (std::any_of(rim.begin(), rim.end(),
                        [&](const Segment3& side) { return std::abs(cap.dot(side.from - hub)) > limit; }))
            warped += cap.norm();
    }
    return opening.norm() <= widestOpening * area && warped <= widestWarpedOpening * area;
}

void measureSkin(const Mesh& mesh, const EdgeTwins& edges, double slack, Skin& skin) {
    Piece& piece = skin.piece;
    piece.triangleCount = countOf(skin.triangles);
    piece.firstTriangle = skin.triangles.front();
    piece.lastTriangle = skin.triangles.back();
    for (const Index triangle : skin.triangles)
        for (const Index corner : mesh.triangles[triangle])
            piece.bounds.extend(mesh.positions[corner]);
    double area = 0;
    Vec3 facing = Vec3::Zero();
    std::vector<Index> border;
    for (const Index triangle : skin.triangles) {
        const Vec3 normal = areaNormalAt(mesh, triangle);
        area += normal.norm() / 2;
        piece.volume += normal.dot(mesh.positions[mesh.triangles[triangle][0]] - piece.bounds.center()) / 6;
        facing = facing.isZero(0) ? normal.normalized() : facing;
        piece.flat =
            piece.flat && facing.cross(normal).norm() <= radians(tolerance::flatDegrees) * normal.norm();
        for (Index side = 3 * triangle; side < 3 * triangle + 3; ++side)
            if (edges.twins[side] == noIndex)
                border.push_back(side);
    }
    piece.closed = border.empty();
    if (piece.flat || (!piece.closed && (skin.triangles.size() < fewestOpenSolidTriangles ||
                                         !capRims(rimsOf(mesh, edges, border), area, piece))))
        return;
    // Where neighbours are wound against each other, the sum is no volume.
    const auto isMiswound = [&](Index triangle) {
        const Index twin = edges.twins[3 * triangle];
        return twin != noIndex && edges.startOf(mesh, twin) == edges.startOf(mesh, 3 * triangle);
    };
    const double thinnest = std::min(slack, tolerance::leastExtent * piece.bounds.diagonal().norm());
    skin.isSolid = std::abs(piece.volume) > thinnest * area / 2 ||
                   (piece.closed && std::any_of(skin.triangles.begin(), skin.triangles.end(), isMiswound));
}

} // namespace

std::vector<Skin> findSkins(const Mesh& mesh, const EdgeTwins& edges, double slack) {
    DisjointSets joined(mesh.triangles.size());
    for (Index side = 0; side < edges.twins.size(); ++side)
        if (edges.twins[side] < side)
            joined.join(side / 3, edges.twins[side] / 3);
    std::vector<Skin> skins;
    std::vector<Index> skinOf(mesh.triangles.size());
    for (std::size_t run = 0; run < mesh.runs.size(); ++run) {
        for (Index triangle = mesh.runs[run].firstTriangle; triangle < mesh.endOfRun(run); ++triangle) {
            const Index first = joined.groupOf(triangle);
            skinOf[triangle] = first == triangle ? countOf(skins) : skinOf[first];
            if (first == triangle)
                skins.emplace_back().part = mesh.runs[run].part;
            Skin& skin = skins[skinOf[triangle]];
            skin.triangles.push_back(triangle);
            skin.spansParts = skin.spansParts || skin.part != mesh.runs[run].part;
        }
    }
    for (Skin& skin : skins)
        measureSkin(mesh, edges, slack, skin);
    return skins;
}

std::vector<Index> findCavitiesAmong(const Mesh& mesh, const std::vector<Skin>& skins) {
    // Skins may share vertices and pieces may not, so each triangle gets its own.
    const bool anyInward = std::any_of(
        skins.begin(), skins.end(), [](const Skin& skin) { return skin.isSolid && skin.piece.volume < 0; });
    Mesh apart;
    Pieces found;
    for (const Skin& skin : skins) {
        Piece& piece = found.pieces.emplace_back(skin.piece);
        piece.closed = skin.isSolid && anyInward;
        if (!piece.closed)
            continue;
        piece.firstTriangle = countOf(apart.triangles);
        for (const Index triangle : skin.triangles) {
            const Index first = countOf(apart.positions);
            apart.triangles.push_back({first, first + 1, first + 2});
            for (const Index corner : mesh.triangles[triangle])
                apart.positions.push_back(mesh.positions[corner]);
        }
        piece.lastTriangle = countOf(apart.triangles) - 1;
        found.pieceOf.resize(apart.positions.size(), countOf(found.pieces) - 1);
    }
    return findCavities(apart, found);
}

} // namespace epura::assembling
