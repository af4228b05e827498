#include "core/recognition/part/face_edges.hpp"

#include "core/base/buckets.hpp"
#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/recognition/part/edge_joins.hpp"

namespace epura {
namespace {

/// In radians: an arc that is this long is a true rim, however ragged the rest of the border is.
constexpr double leastSureRim = std::numbers::pi;

/// A true edge may have one step in it.
constexpr std::ptrdiff_t mostZigzags = 1;

/// One straight piece of an edge, directed as the first face's triangle is wound.
struct EdgePiece {
    std::array<Index, 2> faces;
    Index from, to;
    Index side; ///< 3 × triangle + side; noIndex for a line of the file.
};

struct ChainedEdge {
    FaceEdge edge;
    std::vector<Vec3> points;
    std::vector<Index> sides;
    std::optional<Arc3> arc;
};

/// In order of their faces, and then of their first points.
std::vector<EdgePiece> piecesOf(const DividedSurface& divided, const Faces& faces) {
    const Surface& surface = divided.surface;
    const auto isGuess = [&](Index face) {
        return !faces.areStated && faces.faces[face].primitive.kind == Primitive::FreeForm;
    };
    Buckets<EdgePiece> byFace(faces.faces.size() + 1, [&](const auto& put) {
        for (Index side = 0; side < divided.surface.twins.size(); ++side) {
            const Index own = divided.faceOf[side / 3];
            const Index other = divided.surface.twins[side] == noIndex
                                    ? noIndex
                                    : divided.faceOf[divided.surface.twins[side] / 3];
            if (own < other && (other == noIndex || !isGuess(own) || !isGuess(other)))
                put(own, EdgePiece{{own, other},
                                   surface.triangles[side / 3][side % 3],
                                   surface.triangles[side / 3][(side + 1) % 3],
                                   side});
        }
        for (const auto& [from, to] : surface.lines)
            put(faces.faces.size(), EdgePiece{{noIndex, noIndex}, from, to, noIndex});
    });
    parallelFor(byFace.keyCount(), [&](Index face) {
        std::sort(byFace[face].begin(), byFace[face].end(), [](const EdgePiece& a, const EdgePiece& b) {
            return std::tie(a.faces[1], a.from, a.to, a.side) < std::tie(b.faces[1], b.from, b.to, b.side);
        });
    });
    const std::span<const EdgePiece> last = byFace[faces.faces.size()];
    return {std::as_const(byFace)[0].data(), last.data() + last.size()};
}

Vec3 wayOf(const EdgePiece& piece, const Surface& surface) {
    return (surface.points[piece.to] - surface.points[piece.from]).normalized();
}

/// Among those between one pair of faces. Null if none starts there.
const EdgePiece* pieceFrom(Index point, std::span<const EdgePiece> pieces) {
    const auto found = std::partition_point(pieces.begin(), pieces.end(),
                                            [&](const EdgePiece& piece) { return piece.from < point; });
    return found != pieces.end() && found->from == point ? &*found : nullptr;
}

/// For each piece between one pair of faces, the one that goes on from its end without a corner.
std::vector<Index> successorsAmong(std::span<const EdgePiece> pieces, const Surface& surface) {
    static const double leastCosine = cosDegrees(tolerance::facetDegrees);
    std::vector<Index> successors(pieces.size(), noIndex);
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        const EdgePiece* next = pieceFrom(pieces[i].to, pieces);
        if (next != nullptr && wayOf(*next, surface).dot(wayOf(pieces[i], surface)) >= leastCosine)
            successors[i] = static_cast<Index>(next - pieces.data());
    }
    return successors;
}

void judge(ChainedEdge& chain, const DividedSurface& divided, const Faces& faces) {
    const auto faceAt = [&](Index face) { return face == noIndex ? nullptr : &faces.faces[face]; };
    const std::array sides{faceAt(chain.edge.faces[0]), faceAt(chain.edge.faces[1])};
    if (sides[1] != nullptr)
        chain.edge.join = joinAlong(chain.sides, divided, faces);
    const auto isPlane = [](const Face* face) {
        return face != nullptr && face->primitive.kind == Primitive::Plane;
    };
    if (!isPlane(sides[0]) || !isPlane(sides[1]))
        chain.arc = arcAlong(chain.points, sides,
                             sides[0] != nullptr
                                 ? sides[0]->precision
                                 : tolerance::ofRadius *
                                       (chain.points[chain.points.size() / 2] - chain.points[0]).norm());
}

/// Whether the border between two faces zigzags from facet to facet. No true edge does.
bool isRagged(std::span<const EdgePiece> pieces, const DividedSurface& divided) {
    const Surface& surface = divided.surface;
    const auto turnAfter = [&](const EdgePiece& piece) -> std::pair<const EdgePiece*, double> {
        const EdgePiece* next = pieceFrom(piece.to, pieces);
        if (next == nullptr ||
            wayOf(*next, surface).dot(wayOf(piece, surface)) >= cosDegrees(tolerance::facetDegrees))
            return {next, 0};
        return {next,
                wayOf(piece, surface).cross(wayOf(*next, surface)).dot(surface.areaNormalOf(piece.side / 3))};
    };
    const auto zigzags = std::count_if(pieces.begin(), pieces.end(), [&](const EdgePiece& piece) {
        const auto [next, turn] = turnAfter(piece);
        const Vec3 across = surface.areaNormalOf(divided.surface.twins[piece.side] / 3).normalized();
        return turn != 0 && turn * turnAfter(*next).second < 0 &&
               surface.areaNormalOf(piece.side / 3).normalized().dot(across) >
                   cosDegrees(tolerance::facetDegrees);
    });
    return zigzags > mostZigzags;
}

/// Whether two fitted faces part only where a fit gave out: along a ragged border, or round a lone triangle.
bool isArtefact(std::span<const EdgePiece> pieces, const DividedSurface& divided, const Faces& faces) {
    const auto [one, other] = pieces[0].faces;
    if (faces.areStated || other == noIndex ||
        (faces.faces[one].primitive.kind == Primitive::Plane &&
         faces.faces[other].primitive.kind == Primitive::Plane))
        return false;
    const auto isLone = [&](Index side) {
        const auto twins = std::span(divided.surface.twins).subspan(side - side % 3, 3);
        return std::none_of(twins.begin(), twins.end(), [&](Index twin) {
            return twin != noIndex && divided.faceOf[twin / 3] == divided.faceOf[side / 3];
        });
    };
    return (pieces.size() > 1 && (isLone(pieces[0].side) || isLone(divided.surface.twins[pieces[0].side]))) ||
           isRagged(pieces, divided);
}

void chainPieces(std::span<const EdgePiece> pieces, const DividedSurface& divided, const Faces& faces,
                 std::vector<ChainedEdge>& chains) {
    const Surface& surface = divided.surface;
    const std::vector<Index> successors = successorsAmong(pieces, surface);
    const bool isFalse = isArtefact(pieces, divided, faces);
    enum State : std::uint8_t { First, Later, Taken };
    std::vector<State> states(pieces.size(), First);
    for (const Index successor : successors)
        if (successor != noIndex)
            states[successor] = Later;
    for (const State wanted : {First, Later}) { // What is left the second time are closed loops.
        for (Index start = 0; start < pieces.size(); ++start) {
            if (states[start] != wanted)
                continue;
            ChainedEdge& chain = chains.emplace_back();
            chain.edge.faces = pieces[start].faces;
            chain.points.emplace_back(surface.origin + surface.points[pieces[start].from]);
            for (Index piece = start; piece != noIndex && states[piece] != Taken; piece = successors[piece]) {
                states[piece] = Taken;
                chain.points.emplace_back(surface.origin + surface.points[pieces[piece].to]);
                chain.sides.push_back(pieces[piece].side);
            }
            judge(chain, divided, faces);
            if (isFalse && (!chain.arc || chain.arc->sweep < leastSureRim))
                chain.edge.join = FaceEdge::Flush;
        }
    }
}

void addChain(ChainedEdge chain, const DividedSurface& divided, Faces& faces) {
    chain.edge.firstPoint = countOf(faces.edgePoints);
    chain.edge.pointCount = countOf(chain.points);
    append(faces.edgePoints, chain.points);
    if (chain.arc) {
        chain.edge.arc = countOf(faces.arcs);
        faces.arcs.push_back(*chain.arc);
    }
    for (const Index side : chain.edge.join == FaceEdge::Open ? std::span<const Index>() : chain.sides) {
        const auto [lesser, greater] = std::minmax(divided.surface.polygons[side / 3],
                                                   divided.surface.polygons[divided.surface.twins[side] / 3]);
        faces.meetings.push_back({{lesser, greater}, countOf(faces.edges)});
    }
    faces.edges.push_back(chain.edge);
}

void fileByFace(Faces& faces) {
    const Buckets<Index> byFace(faces.faces.size(), [&](const auto& put) {
        for (Index edge = 0; edge < faces.edges.size(); ++edge)
            for (const Index face : faces.edges[edge].faces)
                if (face != noIndex)
                    put(face, edge);
    });
    faces.edgeStarts.assign(1, 0);
    for (std::size_t face = 0; face < faces.faces.size(); ++face) {
        faces.edgesByFace.insert(faces.edgesByFace.end(), byFace[face].begin(), byFace[face].end());
        faces.edgeStarts.push_back(countOf(faces.edgesByFace));
    }
}

} // namespace

void addEdges(const DividedSurface& divided, Faces& faces) {
    const std::vector<EdgePiece> pieces = piecesOf(divided, faces);
    std::vector<std::span<const EdgePiece>> pairs;
    forEachRun(
        std::span(pieces), [](const EdgePiece& a, const EdgePiece& b) { return a.faces == b.faces; },
        [&](std::span<const EdgePiece> run) { pairs.push_back(run); });
    constexpr std::size_t pairsAtOnce = 16384; // So that the chains of a huge model are never all held twice.
    for (std::size_t first = 0; first < pairs.size(); first += pairsAtOnce) {
        const auto chainBlock = [&](Index begin, Index end, std::vector<ChainedEdge>& chains) {
            for (Index pair = begin; pair < end; ++pair)
                chainPieces(pairs[first + pair], divided, faces, chains);
        };
        for (ChainedEdge& chain :
             parallelCollect<ChainedEdge>(std::min(pairsAtOnce, pairs.size() - first), 256, chainBlock))
            addChain(std::move(chain), divided, faces);
    }
    std::sort(faces.meetings.begin(), faces.meetings.end(),
              [](const Faces::Meeting& a, const Faces::Meeting& b) {
                  return std::tie(a.polygons[0], a.polygons[1], a.edge) <
                         std::tie(b.polygons[0], b.polygons[1], b.edge);
              });
    fileByFace(faces);
}

} // namespace epura
