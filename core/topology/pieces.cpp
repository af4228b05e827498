#include "core/topology/pieces.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/disjoint_sets.hpp"
#include "core/geometry/point_welder.hpp"
#include "core/geometry/tolerance.hpp"
#include "core/topology/surface.hpp"

namespace epura {
namespace {

/// The same from either end. It is the finaliser of SplitMix64.
std::uint64_t hashOfEdge(Index one, Index other) {
    std::uint64_t hash = std::uint64_t{std::min(one, other)} << 32U | std::max(one, other);
    hash = (hash ^ hash >> 30U) * 0xBF58476D1CE4E5B9U;
    hash = (hash ^ hash >> 27U) * 0x94D049BB133111EBU;
    return one == other ? 0 : hash ^ hash >> 31U;
}

class PieceFinder {
public:
    explicit PieceFinder(const Mesh& mesh)
        : mesh_(mesh), sets_(mesh.positions.size()), used_(positionsInUse(mesh)),
          vertexOf_(mesh.positions.size()) {
        std::iota(vertexOf_.begin(), vertexOf_.end(), 0);
    }

    Pieces run() {
        for (const auto& [a, b, c] : mesh_.triangles) {
            sets_.join(a, b);
            sets_.join(a, c);
        }
        for (const auto& [from, to] : mesh_.lines)
            sets_.join(from, to);
        std::vector<std::uint64_t> borders;
        std::vector<Piece> pieces;
        const auto survey = [&] {
            numberPieces();
            parallelJobs(2, [&](std::size_t job) {
                if (job == 0)
                    borders = bordersOfPieces();
                else
                    pieces = measure();
            });
        };
        survey();
        if (pieceCount_ > 1 &&
            std::any_of(borders.begin(), borders.end(), [](std::uint64_t hash) { return hash != 0; })) {
            weldOpenPieces(borders);
            survey();
        }
        for (std::size_t piece = 0; piece < pieces.size(); ++piece)
            pieces[piece].closed = borders[piece] == 0;
        return {std::move(pieces), std::move(pieceOf_)};
    }

private:
    void numberPieces() {
        pieceCount_ = 0;
        pieceOf_.assign(used_.size(), noIndex);
        for (Index position = 0; position < used_.size(); ++position) {
            const Index least = sets_.groupOf(position);
            if (used_[position] != 0)
                pieceOf_[position] = least == position ? pieceCount_++ : pieceOf_[least];
        }
    }

    /// Zobrist hashing: an edge with two faces cancels itself, so a closed piece comes to 0, and an open one
    /// does so by a chance of one in 2⁶⁴. No table of edges is needed.
    std::vector<std::uint64_t> bordersOfPieces() const {
        std::vector<std::uint64_t> hashes(pieceCount_, 0);
        for (const Triangle& corners : mesh_.triangles)
            for (std::size_t side = 0; side < 3; ++side)
                hashes[pieceOf_[corners[0]]] ^=
                    hashOfEdge(vertexOf_[corners[side]], vertexOf_[corners[(side + 1) % 3]]);
        return hashes;
    }

    void weldOpenPieces(const std::vector<std::uint64_t>& borders) {
        const auto isOpen = [&](Index piece) { return piece != noIndex && borders[piece] != 0; };
        const Box3 bounds = boundsOf(mesh_);
        const Vec3 middle = bounds.center();
        PointWelder<3> welder(
            tolerance::weld * epsilonOf(mesh_, std::max(bounds.diagonal().norm(), tolerance::tiny)),
            static_cast<std::size_t>(std::count_if(pieceOf_.begin(), pieceOf_.end(), isOpen)));
        std::vector<Index> firstAtPoint;
        for (Index position = 0; position < pieceOf_.size(); ++position) {
            if (!isOpen(pieceOf_[position]))
                continue;
            const Index point = welder.add(mesh_.positions[position] - middle);
            if (point == firstAtPoint.size())
                firstAtPoint.push_back(position);
            vertexOf_[position] = firstAtPoint[point];
            sets_.join(position, firstAtPoint[point]);
        }
    }

    /// The volume is summed by the divergence theorem, about the piece's own middle.
    std::vector<Piece> measure() const {
        std::vector<Piece> pieces(pieceCount_);
        for (Index position = 0; position < pieceOf_.size(); ++position)
            if (pieceOf_[position] != noIndex)
                pieces[pieceOf_[position]].bounds.extend(mesh_.positions[position]);
        std::vector<Vec3> firstNormals(pieceCount_, Vec3::Zero());
        for (Index triangle = 0; triangle < mesh_.triangles.size(); ++triangle) {
            const auto [a, b, c] = mesh_.triangles[triangle];
            Piece& piece = pieces[pieceOf_[a]];
            const Vec3 normal = areaNormal(mesh_.positions[a], mesh_.positions[b], mesh_.positions[c]);
            piece.volume += normal.dot(mesh_.positions[a] - piece.bounds.center()) / 6;
            piece.firstTriangle = std::min(piece.firstTriangle, triangle);
            piece.lastTriangle = triangle;
            ++piece.triangleCount;
            if (!piece.flat)
                continue;
            Vec3& first = firstNormals[pieceOf_[a]];
            first = first.isZero(0) ? normal.normalized() : first;
            piece.flat = first.cross(normal).norm() <= radians(tolerance::flatDegrees) * normal.norm();
        }
        return pieces;
    }

    const Mesh& mesh_;
    DisjointSets sets_;
    std::vector<std::uint8_t> used_;
    std::vector<Index> vertexOf_; ///< For each position, the first that it is welded to.
    std::vector<Index> pieceOf_;
    Index pieceCount_ = 0;
};

} // namespace

Pieces findPieces(const Mesh& mesh) {
    return PieceFinder(mesh).run();
}

} // namespace epura
