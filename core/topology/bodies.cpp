#include "core/topology/bodies.hpp"

#include "core/model/mesh_parts.hpp"
#include "core/model/part_names.hpp"
#include "core/topology/cavities.hpp"

namespace epura {
namespace {

/// An open piece with fewer triangles encloses nothing. A corner of a box has this many.
constexpr Index fewestBodyTriangles = 6;

/// In a soup, a few faces hang together by chance. It is told by having this many loose pieces, and more of
/// them than of any other.
constexpr std::ptrdiff_t fewestSoupPieces = 1000;

/// So in a soup, an open piece needs this many triangles to count as a body.
constexpr Index fewestBodyTrianglesInSoup = 100;

std::vector<bool> loosePiecesAmong(const std::vector<Piece>& pieces) {
    const auto withLimit = [&](Index fewest) {
        std::vector<bool> loose;
        loose.reserve(pieces.size());
        for (const Piece& piece : pieces)
            loose.push_back(pieces.size() > 1 &&
                            (piece.flat || (!piece.closed && piece.triangleCount < fewest)));
        return loose;
    };
    std::vector<bool> loose = withLimit(fewestBodyTriangles);
    const std::ptrdiff_t count = std::count(loose.begin(), loose.end(), true);
    return count >= fewestSoupPieces && 2 * count > std::ssize(pieces) ? withLimit(fewestBodyTrianglesInSoup)
                                                                       : loose;
}

/// Adds the parts, and returns that of each piece.
std::vector<Index> addBodies(const Pieces& found, Mesh& mesh) {
    const std::vector<bool> loose = loosePiecesAmong(found.pieces);
    const std::vector<Index> around = findCavities(mesh, found);
    std::vector<Index> partOf(loose.size(), noIndex);
    for (std::size_t piece = 0; piece < partOf.size(); ++piece) {
        if (!loose[piece] && around[piece] == noIndex) {
            partOf[piece] = countOf(mesh.parts);
            mesh.parts.push_back({"Body " + std::to_string(mesh.parts.size() + 1), {}});
        }
    }
    for (std::size_t piece = 0; piece < partOf.size(); ++piece)
        if (partOf[piece] == noIndex)
            partOf[piece] = loose[piece] ? countOf(mesh.parts) : partOf[around[piece]];
    if (std::find(loose.begin(), loose.end(), true) != loose.end())
        mesh.parts.push_back({mesh.triangles.empty() ? "Lines" : "Loose faces", {}});
    return partOf;
}

} // namespace

void splitIntoBodies(Mesh& mesh) {
    EPURA_ASSERT(mesh.parts.empty());
    const Pieces found = findPieces(mesh);
    const std::vector<Index> partOf = addBodies(found, mesh);

    // The triangles keep their order, so each run is cut where its part changes.
    std::vector<Run> runs;
    for (std::size_t number = 0; number < mesh.runs.size(); ++number) {
        Run next = mesh.runs[number];
        const auto include = [&](Index position) {
            const Index part = partOf[found.pieceOf[position]];
            if (std::exchange(next.part, part) != part)
                runs.push_back(next);
        };
        for (; next.firstTriangle < mesh.endOfRun(number); ++next.firstTriangle)
            include(mesh.triangles[next.firstTriangle][0]);
        for (; next.firstLine < endOfLines(mesh, number); ++next.firstLine)
            include(mesh.lines[next.firstLine][0]);
    }
    mesh.runs = std::move(runs);
    identifyParts(mesh);
    EPURA_AUDIT(isWellFormed(mesh));
}

} // namespace epura
