#pragma once

#include "core/base/buckets.hpp"
#include "core/geometry/geometry.hpp"

namespace epura {

/// A triangle's use of an edge: from its corner `side` to the next.
struct EdgeUse {
    Index number; ///< 3 × triangle + side.

    Index triangle() const { return number / 3; }
    Index side() const { return number % 3; }
};

/// Which triangles meet at each edge, however many they are.
class Adjacency {
public:
    /// It reads the triangles again whenever its edges are visited.
    Adjacency(const std::vector<Triangle>& triangles, std::size_t pointCount);

    std::size_t pointCount() const { return byLesserEnd_.keyCount(); }

    /// Calls `visit(edge, uses)` for each edge whose lesser end is `point`, in the order of the other end.
    template <class Visit>
    void forEachEdgeFrom(Index point, const Visit& visit) const {
        const std::span<const EdgeUse> uses = byLesserEnd_[point];
        Index end = uses.empty() ? noIndex : greaterEndOf(uses[0]);
        for (std::size_t first = 0, next = 1; next <= uses.size(); ++next) {
            const Index nextEnd = next < uses.size() ? greaterEndOf(uses[next]) : noIndex;
            if (nextEnd != end) {
                visit(Edge{point, std::exchange(end, nextEnd)}, uses.subspan(first, next - first));
                first = next;
            }
        }
    }

    /// For each side of each triangle, the other use's number where there are exactly two, else noIndex.
    const std::vector<Index>& twins() const& { return twins_; }
    std::vector<Index> twins() && { return std::move(twins_); }

private:
    Index greaterEndOf(const EdgeUse& use) const {
        const Triangle& corners = triangles_[use.triangle()];
        return std::max(corners[use.side()], corners[use.side() == 2 ? 0 : use.side() + 1]);
    }

    void sortUses(std::span<EdgeUse> uses) const;

    const std::vector<Triangle>& triangles_;
    Buckets<EdgeUse> byLesserEnd_;
    std::vector<Index> twins_;
};

} // namespace epura
