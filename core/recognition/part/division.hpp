#pragma once

#include "core/recognition/part/facets.hpp"

namespace epura {

/// Facets that make one face.
struct Patch {
    PrimitiveFit fit;
    std::vector<Index> facets;
    std::vector<Index> corners{}; ///< Those that the fit went through.
};

/// A shell on its way to being divided into faces.
class Division {
public:
    explicit Division(const Facets& facets) : facets_(facets), patchOf_(facets.count(), noIndex) {}

    const Facets& facets() const { return facets_; }

    /// A patch that was given up has no facets.
    const std::vector<Patch>& patches() const { return patches_; }

    Index patchOf(Index facet) const { return patchOf_[facet]; }
    bool isOpen(Index facet) const { return patchOf_[facet] == noIndex; }

    /// Null for an open facet.
    const Primitive* primitiveOf(Index facet) const {
        return isOpen(facet) ? nullptr : &patches_[patchOf_[facet]].fit.primitive;
    }

    void claim(Patch patch);
    void claimAsPlane(Index facet);
    void addTo(Index patch, Index facet);

    /// Opens a patch's facets again, and returns it.
    Patch release(Index patch);

    /// The open ones of these facets, in groups that smooth sides join.
    std::vector<std::vector<Index>> openRegions(std::span<const Index> some) const;

    /// Those of the whole shell. They are kept while nothing changes, since a sculpture has one huge one.
    std::vector<std::vector<Index>> openRegions() const;

private:
    const Facets& facets_;
    std::vector<Patch> patches_;
    std::vector<Index> patchOf_;
    mutable std::vector<std::uint8_t> waiting_; ///< All zero between calls.
    mutable std::optional<std::vector<std::vector<Index>>> regions_;
};

/// Whether two surfaces face the same way, or just the opposite way, at a point on both.
bool areTangentAt(const Vec3& normal, const Vec3& otherNormal);

} // namespace epura
