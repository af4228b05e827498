#pragma once

#include "core/geometry/geometry.hpp"

#include <numeric>
#include <vector>

namespace epura {

/// Union-find with path halving: numbers joined into groups. The least of each group names it.
class DisjointSets {
public:
    explicit DisjointSets(std::size_t count) : parents_(count) {
        std::iota(parents_.begin(), parents_.end(), 0);
    }

    Index groupOf(Index member) {
        while (parents_[member] != member)
            member = parents_[member] = parents_[parents_[member]];
        return member;
    }

    void join(Index one, Index other) {
        const Index first = groupOf(one);
        const Index second = groupOf(other);
        parents_[std::max(first, second)] = std::min(first, second);
    }

private:
    std::vector<Index> parents_;
};

} // namespace epura
