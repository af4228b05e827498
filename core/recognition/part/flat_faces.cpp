#include "core/recognition/part/flat_faces.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/disjoint_sets.hpp"
#include "core/recognition/part/proof.hpp"

#include <map>

namespace epura {
namespace {

/// Of a facet's smooth sides: this much of their length must show that it is a face of its own.
constexpr double leastTellingShare = 0.8;

/// A curved surface has no facet with as many corners, unless it is so fine that rounding hides its bends.
constexpr std::size_t cornersOfPolygon = 5;

/// A facet of a curve that has been cut as a mesh has more corners, but no more than this.
constexpr std::size_t mostSidesOfCutFacet = 32;

/// Times the rounding: facets that leave a plane by less may continue it.
constexpr double clearDeparture = 20;

/// This many bands in a row, or more, stand for a curve.
constexpr std::size_t fewestBandsOfCurve = 4;

/// Of a band's outline: each of its ends makes up more than this.
constexpr double leastEndShare = 0.2;

/// Of the free-form surface around it: a face that has less area is taken for chance.
constexpr double largestIsland = 0.03;

/// A roof or a tapered boss has no more planes that meet at shallow angles.
constexpr std::size_t mostShallowPlanes = 6;

/// Of the shell's diagonal: exporters keep their facets nearer to the true surface than this.
constexpr double coarsestChord = 2e-3;

/// Points along a straight side do not count, so it is the directions of its sides that are counted.
bool isPolygon(const Facets& facets, Index facet) {
    std::vector<Vec3> ways;
    for (const Facets::Side& side : facets.sidesOf(facet)) {
        const Vec3 way = facets.runOf(side).normalized();
        if (std::none_of(ways.begin(), ways.end(),
                         [&](const Vec3& known) { return known.dot(way) > cosDegrees(1); }))
            ways.push_back(way);
        if (ways.size() >= cornersOfPolygon)
            return true;
    }
    return false;
}

/// How far the middle of the narrower of two facets would lie inside a curve that they both stood for.
double sagittaAt(const Facets& facets, Index facet, const Facets::Side& side) {
    const double width = std::min(facets.widthFrom(facet, side), facets.widthFrom(side.neighbour, side));
    return width * facets.normalOf(facet).cross(facets.normalOf(side.neighbour)).norm() / 8;
}

/// Whether a facet lies between two like it, with like bends, as in a finely faceted curve.
bool isWithinCurve(const Facets& facets, Index facet) {
    const std::span<const Facets::Side> sides = facets.sidesOf(facet);
    std::vector<Vec3> bends;
    for (const Facets::Side& side : sides.first(std::min(sides.size(), mostSidesOfCutFacet))) {
        if (!side.isSmooth)
            continue;
        const double widths = facets.widthFrom(facet, side) / facets.widthFrom(side.neighbour, side);
        if (widths > widthsOfOneSurface || widths < 1 / widthsOfOneSurface ||
            sagittaAt(facets, facet, side) > coarsestChord * facets.shell().size)
            continue;
        const Vec3 bend = facets.normalOf(facet).cross(facets.normalOf(side.neighbour));
        if (std::any_of(bends.begin(), bends.end(),
                        [&](const Vec3& other) { return (bend + other).norm() < (bend - other).norm() / 2; }))
            return true;
        bends.push_back(bend);
    }
    return false;
}

bool isPlainPlane(const Division& division, Index facet) {
    const Facets& facets = division.facets();
    const std::size_t triangleCount = facets.trianglesOf(facet).size();
    const bool hasManyCorners =
        triangleCount > 2 && isPolygon(facets, facet) && !isWithinCurve(facets, facet);
    double smooth = 0;
    double telling = 0;
    for (const Facets::Side& side : facets.sidesOf(facet)) {
        if (!side.isSmooth || !division.isOpen(side.neighbour))
            continue;
        if (triangleCount == 1)
            return false;
        const double length = facets.runOf(side).norm();
        const double beyond = facets.widthFrom(side.neighbour, side);
        const double departure =
            beyond * facets.normalOf(facet).cross(facets.normalOf(side.neighbour)).norm();
        const double widths = facets.widthFrom(facet, side) / beyond;
        const bool leavesClearly = departure > clearDeparture * facets.shell().precision.rounding;
        smooth += length;
        if (widths > widthsOfOneSurface * widthsOfOneSurface ||
            (leavesClearly &&
             (widths > widthsOfOneSurface || (hasManyCorners && !isWithinCurve(facets, side.neighbour)))))
            telling += length;
    }
    return telling >= leastTellingShare * smooth;
}

/// Whether a ruled face goes on over one end into facets like its own.
bool continuesOver(const Division& division, Index facet, const Facets::Side& side) {
    const Facets& facets = division.facets();
    if (!side.isSmooth || division.patchOf(side.neighbour) == division.patchOf(facet))
        return false;
    const Primitive* other = division.primitiveOf(side.neighbour);
    if (other != nullptr && !other->isRuled())
        return false;
    return goesOnAsBand(*division.primitiveOf(facet), facets, facet, side);
}

/// What a ruled face goes on into, as one band of a curve would.
struct BandEnds {
    std::vector<Index> patches;
    std::size_t open = 0; ///< How many bands the open facets at its ends count as.
};

BandEnds endsOfBand(const Division& division, Index patch) {
    struct Lengths {
        double shared = 0, continuing = 0;
        double areaBeyond = 0; ///< Of a strip as wide as the facets that it continues into.
    };
    const Facets& facets = division.facets();
    std::map<Index, Lengths> byNeighbour;
    double outline = 0;
    for (const Index facet : division.patches()[patch].facets) {
        for (const Facets::Side& side : facets.sidesOf(facet)) {
            if (side.neighbour == noIndex || division.patchOf(side.neighbour) == patch)
                continue;
            const double length = facets.runOf(side).norm();
            Lengths& lengths = byNeighbour[division.patchOf(side.neighbour)];
            outline += length;
            lengths.shared += length;
            if (continuesOver(division, facet, side)) {
                lengths.continuing += length;
                lengths.areaBeyond += length * facets.widthFrom(side.neighbour, side);
            }
        }
    }
    BandEnds ends;
    const double width = 2 * facets.areaOf(division.patches()[patch].facets) / outline;
    for (const auto& [neighbour, lengths] : byNeighbour) {
        // A long cylinder that has taken in the first narrow facets of a fillet is no band of it.
        if (width * lengths.continuing > widthsOfOneSurface * lengths.areaBeyond)
            continue;
        if (neighbour == noIndex)
            ends.open =
                static_cast<std::size_t>(std::lround(fewestBandsOfCurve * lengths.continuing / outline));
        // Fillets that meet in a mitre bend gently at one end of it only, and are long beside it.
        else if (lengths.continuing >= leastTellingShare * lengths.shared &&
                 lengths.shared >= leastEndShare * outline)
            ends.patches.push_back(neighbour);
    }
    return ends;
}

/// Whether the bends within a small region are too coarse for the facets of a curve, or cannot be those.
bool isOfPlanes(const Division& division, std::span<const Index> region) {
    const Facets& facets = division.facets();
    if (region.size() > mostShallowPlanes)
        return false;
    bool isCoarse = true;
    bool standsAlone = true;
    for (const Index facet : region) {
        for (const Facets::Side& side : facets.sidesOf(facet)) {
            if (!side.isSmooth || !division.isOpen(side.neighbour)) {
                standsAlone = standsAlone && side.neighbour != noIndex;
                continue;
            }
            // Two triangles with a slight bend between them are a warped quadrilateral.
            if (facets.trianglesOf(facet).size() + facets.trianglesOf(side.neighbour).size() == 2)
                return false;
            isCoarse = isCoarse && sagittaAt(facets, facet, side) > coarsestChord * facets.shell().size;
        }
    }
    return isCoarse || (region.size() == 2 && standsAlone);
}

/// A plane whose corners a CAD program left a little off it falls into several facets.
Patch asPlaneOrFreeForm(const Facets& facets, std::vector<Index> region) {
    const Vec3& first = facets.normalOf(region[0]);
    if (std::any_of(region.begin(), region.end(),
                    [&](Index facet) { return !areTangentAt(first, facets.normalOf(facet)); }))
        return {{}, std::move(region)};
    const double tolerance = facets.shell().precision.loosest;
    const PrimitiveFit plane = fitPrimitive(Primitive::Plane, facets.samplesOf(region), tolerance);
    std::vector<Index> corners = facets.cornersOf(region);
    return {plane.worst <= tolerance ? plane : PrimitiveFit(), std::move(region), std::move(corners)};
}

/// The area of the widest open region that a patch runs smoothly into, if it is mostly bounded by such.
double areaAround(const Division& division, Index patch, const std::vector<double>& regionAreas) {
    const Facets& facets = division.facets();
    double outline = 0;
    double intoOpen = 0;
    double widest = 0;
    for (const Index facet : division.patches()[patch].facets) {
        for (const Facets::Side& side : facets.sidesOf(facet)) {
            if (side.neighbour != noIndex && division.patchOf(side.neighbour) == patch)
                continue;
            outline += facets.runOf(side).norm();
            if (side.neighbour == noIndex || !division.isOpen(side.neighbour))
                continue;
            intoOpen += side.isSmooth ? facets.runOf(side).norm() : 0;
            widest = std::max(widest, regionAreas[side.neighbour]);
        }
    }
    return intoOpen > outline / 3 ? widest : 0;
}

} // namespace

void releaseIslands(Division& division) {
    if (division.patches().empty())
        return;
    const Facets& facets = division.facets();
    std::vector<double> regionAreas(facets.count(), 0);
    for (const std::vector<Index>& region : division.openRegions()) {
        const double area = facets.areaOf(region);
        for (const Index facet : region)
            regionAreas[facet] = area;
    }
    std::vector<Index> islands;
    for (Index patch = 0; patch < division.patches().size(); ++patch)
        if (facets.areaOf(division.patches()[patch].facets) <
            largestIsland * areaAround(division, patch, regionAreas))
            islands.push_back(patch);
    for (const Index patch : islands)
        division.release(patch);
}

void claimPlainPlanes(Division& division) {
    std::vector<Index> planes;
    for (Index facet = 0; facet < division.facets().count(); ++facet)
        if (division.isOpen(facet) && isPlainPlane(division, facet))
            planes.push_back(facet);
    for (const Index facet : planes)
        division.claimAsPlane(facet);
}

void releaseBands(Division& division) {
    const Index count = countOf(division.patches());
    DisjointSets rows(count);
    std::vector<std::size_t> bands(count, 0);
    for (Index patch = 0; patch < count; ++patch) {
        if (!division.patches()[patch].fit.primitive.isRuled())
            continue;
        const BandEnds ends = endsOfBand(division, patch);
        bands[patch] = ends.open + ends.patches.size() > 0 ? 1 + ends.open : 0;
        for (const Index next : ends.patches)
            rows.join(patch, next);
    }
    std::vector<std::size_t> bandsInRow(count, 0);
    for (Index patch = 0; patch < count; ++patch)
        bandsInRow[rows.groupOf(patch)] += bands[patch];
    for (Index patch = 0; patch < count; ++patch)
        if (bands[patch] > 0 && bandsInRow[rows.groupOf(patch)] >= fewestBandsOfCurve)
            division.release(patch);
}

void claimTheRest(Division& division) {
    for (std::vector<Index>& region : division.openRegions()) {
        if (isOfPlanes(division, region))
            for (const Index facet : region)
                division.claimAsPlane(facet);
        else
            division.claim(asPlaneOrFreeForm(division.facets(), std::move(region)));
    }
}

} // namespace epura
