#include "core/recognition/part/seeds.hpp"

#include <numeric>

namespace epura {
namespace {

/// Three quadrilaterals have as many, which is two more than fix a cone.
constexpr std::size_t cornersInStrip = 8;

/// The hub of a fan has many more facets round it, which add nothing.
constexpr std::size_t mostInRing = 20;

/// One facet in so many counts among the largest of its region, up to so many.
constexpr std::size_t facetsPerLargest = 20;
constexpr std::size_t mostLargest = 60;

bool isAmong(Index item, std::span<const Index> list) {
    return std::find(list.begin(), list.end(), item) != list.end();
}

bool leadsOn(const Division& division, const Facets::Side& side, std::span<const Index> seed) {
    return side.isSmooth && division.isOpen(side.neighbour) && !isAmong(side.neighbour, seed);
}

/// The side by which a strip leaves a facet: that most nearly along the one that it came in by.
const Facets::Side* exitFrom(const Division& division, Index facet, const Vec3& entry,
                             std::span<const Index> strip) {
    const Facets& facets = division.facets();
    const Facets::Side* best = nullptr;
    double straightest = 0;
    for (const Facets::Side& side : facets.sidesOf(facet)) {
        const double straightness = std::abs(facets.runOf(side).normalized().dot(entry));
        if (straightness > straightest && leadsOn(division, side, strip)) {
            straightest = straightness;
            best = &side;
        }
    }
    return best;
}

} // namespace

SeedOrder::SeedOrder(const Facets& facets, std::span<const Index> region)
    : region_(region), largest_(std::min(region.size() / facetsPerLargest, mostLargest)),
      stride_(region.size() * 618 / 1000) {
    while (std::gcd(stride_, region.size()) != 1)
        ++stride_;
    std::partial_sort_copy(
        region.begin(), region.end(), largest_.begin(), largest_.end(),
        [&](Index a, Index b) { return std::pair(facets.areaOf(a), b) > std::pair(facets.areaOf(b), a); });
}

std::vector<Index> stripSeed(const Division& division, Index facet, const Facets::Side& side) {
    const Facets& facets = division.facets();
    std::vector<Index> strip{facet};
    const auto extend = [&](const Facets::Side* exit) {
        while (exit != nullptr && (strip.size() < 3 || facets.cornersOf(strip).size() < cornersInStrip)) {
            strip.push_back(exit->neighbour);
            exit = exitFrom(division, strip.back(), facets.runOf(*exit), strip);
        }
    };
    if (leadsOn(division, side, strip)) {
        extend(&side);
        extend(exitFrom(division, facet, facets.runOf(side), strip));
    }
    return strip;
}

std::vector<Index> ringSeed(const Division& division, Index facet) {
    const Facets& facets = division.facets();
    const std::span<const Index> hubs = facets.cornersOf(facet);
    std::vector<Index> ring{facet};
    for (std::size_t next = 0; next < ring.size(); ++next)
        for (const Facets::Side& side : facets.sidesOf(ring[next]))
            if (ring.size() < mostInRing && (isAmong(side.ends[0], hubs) || isAmong(side.ends[1], hubs)) &&
                leadsOn(division, side, ring))
                ring.push_back(side.neighbour);
    return ring;
}

} // namespace epura
