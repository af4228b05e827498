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
    : triangles_(triangles),
      byLesserEnd_(pointCount,
                   [&](const auto& put) {
                       for (Index triangle = 0; triangle < triangles.size(); ++triangle) {
                           for (Index side = 0; side < 3; ++side) {
                               const Index from = triangles[triangle][side];
                               const Index to = triangles[triangle][(side + 1) % 3];
                               put(std::min(from, to), EdgeUse{3 * triangle + side});
                           }
                       }
                   }),
      twins_(3 * triangles.size(), noIndex) {
    parallelFor(pointCount, [&](Index point) {
        sortUses(byLesserEnd_[point]);
        forEachEdgeFrom(point, [&](const Edge&, std::span<const EdgeUse> uses) {
            if (uses.size() == 2) {
                twins_[uses[0].number] = uses[1].number;
                twins_[uses[1].number] = uses[0].number;
            }
        });
    });
    EPURA_AUDIT(areMutual(twins_));
}

/// By their greater ends, and then by number. The usual few are ranked by counting, which has no branch to
/// mispredict.
void Adjacency::sortUses(std::span<EdgeUse> uses) const {
    constexpr std::size_t mostCounted = 16;
    const auto keyOf = [&](const EdgeUse& use) {
        return std::uint64_t{greaterEndOf(use)} << 32U | use.number;
    };
    if (uses.size() > mostCounted) {
        std::sort(uses.begin(), uses.end(),
                  [&](const EdgeUse& a, const EdgeUse& b) { return keyOf(a) < keyOf(b); });
        return;
    }
    std::array<std::uint64_t, mostCounted> keys{};
    std::transform(uses.begin(), uses.end(), keys.begin(), keyOf);
    for (const std::uint64_t key : std::span(keys).first(uses.size())) {
        std::size_t rank = 0;
        for (std::size_t other = 0; other < uses.size(); ++other)
            rank += keys[other] < key ? 1U : 0U;
        uses[rank] = {static_cast<Index>(key)};
    }
}

} // namespace epura
