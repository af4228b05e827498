#include "core/topology/adjacency.hpp"

#include "core/base/parallel.hpp"

namespace epura {
namespace {

bool areMutual(const std::vector<Index>& twins) {
    for (Index use = 0; use < twins.size(); ++use)
        if (twins[use] != noIndex && twins[twins[use]] != use)
            return false;
    return true;
}

} // namespace

Adjacency::Adjacency(const std::vector<Triangle>& triangles, std::size_t pointCount)
    : byLesserEnd_(pointCount,
                   [&](const auto& put) {
                       for (Index triangle = 0; triangle < triangles.size(); ++triangle) {
                           for (Index side = 0; side < 3; ++side) {
                               const Index from = triangles[triangle][side];
                               const Index to = triangles[triangle][(side + 1) % 3];
                               put(std::min(from, to), EdgeUse{std::max(from, to), 3 * triangle + side});
                           }
                       }
                   }),
      twins_(3 * triangles.size(), noIndex) {
    parallelFor(pointCount, [&](Index point) {
        const std::span<EdgeUse> filed = byLesserEnd_[point];
        std::sort(filed.begin(), filed.end(), [](const EdgeUse& a, const EdgeUse& b) {
            return std::tie(a.greaterEnd, a.number) < std::tie(b.greaterEnd, b.number);
        });
        forEachEdgeFrom(point, [&](const Edge&, std::span<const EdgeUse> uses) {
            if (uses.size() == 2) {
                twins_[uses[0].number] = uses[1].number;
                twins_[uses[1].number] = uses[0].number;
            }
        });
    });
    EPURA_AUDIT(areMutual(twins_));
}

} // namespace epura
