#pragma once

#include "core/recognition/part/precision.hpp"
#include "core/recognition/part/primitive_fit.hpp"
#include "core/topology/surface.hpp"

namespace epura {

/// The triangles of one shell, with what it takes to walk over them.
struct ShellView {
    const Surface& surface;
    std::span<const Index> triangles;
    double outwards; ///< 1 if the triangles' winding shows the outside of the material, else -1.
    double size;
    Precision precision;
};

/// A shell as flat polygons: its triangles, joined wherever they lie in one plane. A plane face is one
/// facet, and a curved face is many.
class Facets {
public:
    struct Side {
        Index neighbour; ///< noIndex where no single facet lies across.
        Edge ends;
        bool isSmooth; ///< The bend across it is one that a curved face may have between its facets.
    };

    /// Writes each triangle's facet to `facetOf`, whose entries for this shell must be noIndex.
    Facets(const ShellView& shell, std::vector<Index>& facetOf);

    const ShellView& shell() const { return shell_; }
    Index count() const { return countOf(facets_) - 1; }

    const Vec3& point(Index number) const { return shell_.surface.points[number]; }
    const Vec3& normalOf(Index facet) const { return facets_[facet].normal; }
    double areaOf(Index facet) const { return facets_[facet].area; }
    std::span<const Index> trianglesOf(Index facet) const {
        return rangeOf(triangles_, &Facet::triangles, facet);
    }
    std::span<const Index> cornersOf(Index facet) const { return rangeOf(corners_, &Facet::corners, facet); }
    /// The first of its corners. The others lie midway along a straight side of some facet, where an exporter
    /// has split a chord, and may be off the true surface.
    std::span<const Index> sureCornersOf(Index facet) const {
        return cornersOf(facet).first(facets_[facet].sureCount);
    }

    std::span<const Side> sidesOf(Index facet) const { return rangeOf(sides_, &Facet::sides, facet); }

    Vec3 runOf(const Side& side) const { return point(side.ends[1]) - point(side.ends[0]); }
    Vec3 middleOf(const Side& side) const { return (point(side.ends[0]) + point(side.ends[1])) / 2; }

    /// How far a facet reaches from one of its sides.
    double widthFrom(Index facet, const Side& side) const;

    /// The sure corners of several facets, each once, in order.
    std::vector<Index> cornersOf(std::span<const Index> some) const;

    double areaOf(std::span<const Index> some) const;
    std::vector<Vec3> pointsOf(std::span<const Index> corners) const;
    Samples samplesOf(std::span<const Index> some) const;

private:
    struct Facet {
        Vec3 normal = Vec3::Zero();
        double area = 0;
        Index triangles = 0, corners = 0, sides = 0; ///< Where its own start in each list.
        Index sureCount = 0;
    };

    template <class Item>
    std::span<const Item> rangeOf(const std::vector<Item>& list, Index Facet::*start, Index facet) const {
        return {list.data() + facets_[facet].*start, facets_[facet + 1].*start - facets_[facet].*start};
    }

    void growFrom(Index seed, std::vector<Index>& facetOf);
    void addOutlines(const std::vector<Index>& facetOf);
    std::vector<Index> pointsMidwayAlongSides() const;
    void putSureCornersFirst();

    ShellView shell_;
    std::vector<Facet> facets_; ///< And one more, which marks the ends of the lists.
    std::vector<Index> triangles_, corners_;
    std::vector<Side> sides_;
};

} // namespace epura
