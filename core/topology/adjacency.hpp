#pragma once

#include "core/base/buckets.hpp"
#include "core/geometry/geometry.hpp"

namespace epura {

/// A triangle's use of an edge: from its corner `side` to the next.
struct EdgeUse {
    Index greaterEnd;
    Index number; ///< 3 × triangle + side.

    Index triangle() const { return number / 3; }
    Index side() const { return number % 3; }
};

/// Which triangles meet at each edge, however many they are.
class Adjacency {
public:
    Adjacency(const std::vector<Triangle>& triangles, std::size_t pointCount);

    std::size_t pointCount() const { return byLesserEnd_.keyCount(); }

    /// Calls `visit(edge, uses)` for each edge whose lesser end is `point`, in the order of the other end.
    template <class Visit>
    void forEachEdgeFrom(Index point, const Visit& visit) const {
        forEachRun(
            byLesserEnd_[point],
            [](const EdgeUse& a, const EdgeUse& b) { return a.greaterEnd == b.greaterEnd; },
            [&](std::span<const EdgeUse> uses) {
                visit(Edge{point, uses[0].greaterEnd}, uses);
            });
    }

    /// For each side of each triangle, the other use's number where there are exactly two, else noIndex.
    const std::vector<Index>& twins() const& { return twins_; }
    std::vector<Index> twins() && { return std::move(twins_); }

private:
    Buckets<EdgeUse> byLesserEnd_;
    std::vector<Index> twins_;
};

} // namespace epura
