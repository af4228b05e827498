#pragma once

#include "core/recognition/part/division.hpp"

namespace epura {

/// Region growing: spreads a primitive over the open facets that lie on it, and refits it as it goes.
class PatchGrower {
public:
    explicit PatchGrower(const Division& division);

    /// The seed's corners lie within `tolerance` of the primitive. The patch's facets are in order.
    Patch grow(const Primitive& start, std::span<const Index> seed, double tolerance);

private:
    /// The patch of just these facets, refitted from `start`.
    Patch patchOf(const Primitive& start, std::vector<Index> members) const;
    std::vector<Index> reachable(const Primitive& primitive, std::span<const Index> members, double within);
    void dropFlats(const Primitive& primitive, std::vector<Index>& members);
    void mark(std::span<const Index> members);

    const Division& division_;
    const Facets& facets_;
    std::vector<Index> marks_; ///< For each facet, the number of the last walk that met it.
    Index walk_ = 0;
};

/// Whether all of a facet's corners lie within a distance of a primitive, and it could be one of its facets.
bool liesOn(const Primitive& primitive, const Facets& facets, Index facet, double within);

} // namespace epura
