#pragma once

#include "core/recognition/part/division.hpp"

namespace epura {

// A seed is a few open facets that may well lie within one face, with enough corners to test a primitive.
// Faces can be as narrow as three facets, so seeds follow the mesh's own grain and not a distance.

/// Facets in a row across the rulings of a cylinder or a cone, starting over one side of a facet.
std::vector<Index> stripSeed(const Division& division, Index facet, const Facets::Side& side);

/// The facets that share a corner with one, for a sphere or a torus.
std::vector<Index> ringSeed(const Division& division, Index facet);

/// The order in which a region's facets start seeds. The largest come first, since a long cylinder has few
/// facets beside a fillet's many. Then all come, scattered by a stride near the golden section.
class SeedOrder {
public:
    SeedOrder(const Facets& facets, std::span<const Index> region);

    std::size_t size() const { return largest_.size() + region_.size(); }

    Index operator[](std::size_t turn) const {
        return turn < largest_.size() ? largest_[turn]
                                      : region_[(turn - largest_.size()) * stride_ % region_.size()];
    }

private:
    std::span<const Index> region_;
    std::vector<Index> largest_;
    std::size_t stride_;
};

} // namespace epura
