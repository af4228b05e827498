#include "core/recognition/part/completion.hpp"

#include "core/recognition/part/patch_growth.hpp"

namespace epura {
namespace {

/// A larger open region is no gap in a face.
constexpr std::size_t largestGap = 300;

/// A crumb has this many times fewer facets than the face that takes it in, and keeps within this share of
/// that face's radius. A tangent neighbour that is so near spans under 5° of it.
constexpr std::size_t hostOverCrumb = 2;
constexpr double crumbShareOfRadius = 4e-3;

void absorbOpenFacets(Division& division, Index patch) {
    const Facets& facets = division.facets();
    const Patch& own = division.patches()[patch];
    for (std::size_t next = 0; next < own.facets.size(); ++next) { // The list grows meanwhile.
        for (const Facets::Side& side : facets.sidesOf(own.facets[next])) {
            if (side.neighbour == noIndex || !division.isOpen(side.neighbour))
                continue;
            // A narrow facet of a tangent neighbour is near too, but as far off as a tangent plane would be.
            constexpr double shareOfTangentPlane = 0.1;
            const double width = facets.widthFrom(side.neighbour, side);
            const double ofTangentPlane =
                width * width / (2 * own.fit.primitive.bendRadiusAt(facets.middleOf(side)));
            const Precision& precision = facets.shell().precision;
            if (liesOn(own.fit.primitive, facets, side.neighbour,
                       std::clamp(shareOfTangentPlane * ofTangentPlane, precision.rounding,
                                  roughness * precision.loosest)) &&
                facets.trianglesOf(side.neighbour).size() <= facets.trianglesOf(own.facets[next]).size() + 1)
                division.addTo(patch, side.neighbour);
        }
    }
}

/// A curved patch beside some facets, and no smaller, on whose primitive they all lie. noIndex if none is.
Index hostOf(const Division& division, std::span<const Index> guests, double shareOfRadius) {
    const Facets& facets = division.facets();
    std::vector<Index> tried{division.patchOf(guests[0]), noIndex};
    for (const Index facet : guests) {
        for (const Facets::Side& side : facets.sidesOf(facet)) {
            const Index other = side.neighbour == noIndex ? noIndex : division.patchOf(side.neighbour);
            if (std::find(tried.begin(), tried.end(), other) != tried.end())
                continue;
            tried.push_back(other);
            const Patch& host = division.patches()[other];
            if (host.fit.primitive.isCurved() &&
                host.facets.size() >= guests.size() * (shareOfRadius > 0 ? hostOverCrumb : 1) &&
                std::all_of(guests.begin(), guests.end(), [&](Index guest) {
                    return liesOn(
                        host.fit.primitive, facets, guest,
                        std::max(facets.shell().precision.loosest,
                                 shareOfRadius * host.fit.primitive.bendRadiusAt(facets.middleOf(side))));
                }))
                return other;
        }
    }
    return noIndex;
}

void moveIntoHosts(Division& division, double shareOfRadius) {
    for (const std::vector<Index>& region : division.openRegions())
        if (const Index host = region.size() > largestGap ? noIndex : hostOf(division, region, shareOfRadius);
            host != noIndex)
            for (const Index facet : region)
                division.addTo(host, facet);
    for (Index patch = 0; patch < division.patches().size(); ++patch) {
        const Patch& guest = division.patches()[patch];
        if (const Index host =
                guest.fit.primitive.isCurved() ? hostOf(division, guest.facets, shareOfRadius) : noIndex;
            host != noIndex)
            for (const Index facet : division.release(patch).facets)
                division.addTo(host, facet);
    }
}

} // namespace

void completeCurvedFaces(Division& division) {
    for (Index patch = 0; patch < division.patches().size(); ++patch)
        if (division.patches()[patch].fit.primitive.isCurved())
            absorbOpenFacets(division, patch);
    moveIntoHosts(division, 0);
}

void sweepUpCrumbs(Division& division) {
    moveIntoHosts(division, crumbShareOfRadius);
}

} // namespace epura
