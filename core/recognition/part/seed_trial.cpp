#include "core/recognition/part/seed_trial.hpp"

#include "core/base/distinct.hpp"
#include "core/base/parallel.hpp"
#include "core/recognition/part/proof.hpp"
#include "core/recognition/part/seeds.hpp"

namespace epura {
namespace {

/// The simpler first: where two kinds explain the same facets, the simpler is right.
constexpr std::array curvedKinds{Primitive::Cylinder, Primitive::Cone, Primitive::Sphere, Primitive::Torus};

/// A patch that fades out is tried again with a tolerance this many times wider.
constexpr double loosening = 6;

constexpr std::size_t mostStripsFromFacet = 2;
constexpr std::size_t mostAxesTried = 4;

/// A likeness that covers this many facets counts as that many failed seeds, since it cost as much.
constexpr std::size_t facetsPerFailure = 40;

/// Over so wide a turn, a curve that keeps so near to a circle is one to any workshop.
bool isWideAndRound(const Patch& patch, const Facets& facets) {
    constexpr double mostOutOfRound = 2e-3; // Of the radius.
    constexpr double wideCosine = 0.1;
    const Primitive& cylinder = patch.fit.primitive;
    const auto normalAt = [&](Index corner) { return cylinder.normalAt(facets.point(corner)); };
    const auto furthestFrom = [&](Index from) {
        return *std::min_element(patch.corners.begin(), patch.corners.end(),
                                 [&, start = normalAt(from)](Index a, Index b) {
                                     return start.dot(normalAt(a) - normalAt(b)) < 0;
                                 });
    };
    const Index end = furthestFrom(patch.corners[0]);
    return patch.fit.worst < mostOutOfRound * cylinder.radius &&
           normalAt(end).dot(normalAt(furthestFrom(end))) < wideCosine;
}

} // namespace

SeedTrial::SeedTrial(const Division& division, double tolerance, Sought sought)
    : division_(division), facets_(division.facets()), tolerance_(tolerance), sought_(sought),
      grower_(division) {}

SeedFindings SeedTrial::ofRegion(const std::vector<Index>& region, const SeedTerms& terms) {
    terms_ = terms;
    proposeFrom(region, curvedKinds);
    return std::exchange(found_, {});
}

SeedFindings SeedTrial::around(Index facet, const SeedTerms& terms) {
    terms_ = terms;
    std::vector<Index> ring = ringSeed(division_, facet);
    if (!proposeFrom(ring, std::span(curvedKinds).first(curvedKinds.size() - (terms.triesTorus ? 0 : 1))))
        proposeFromStrips(facet);
    if (terms.triesTorus)
        found_.ring = std::move(ring);
    return std::exchange(found_, {});
}

void SeedTrial::proposeFromStrips(Index facet) {
    std::vector<Facets::Side> sides;
    for (const Facets::Side& side : facets_.sidesOf(facet))
        if (side.isSmooth && division_.isOpen(side.neighbour))
            sides.push_back(side);
    std::stable_sort(sides.begin(), sides.end(), [&](const Facets::Side& a, const Facets::Side& b) {
        return facets_.runOf(a).squaredNorm() > facets_.runOf(b).squaredNorm();
    });
    for (const Facets::Side& side : std::span(sides).first(std::min(sides.size(), mostStripsFromFacet)))
        if (proposeFrom(stripSeed(division_, facet, side), std::span(curvedKinds).first(2)))
            return;
}

bool SeedTrial::proposeFrom(const std::vector<Index>& seed, std::span<const Primitive::Kind> kinds) {
    if (seed.size() < 2 || std::any_of(seed.begin(), seed.end(), [&](Index facet) {
            return facets_.cornersOf(facet).size() > 4 * mostCornersOfSeed;
        }))
        return false;
    const Samples samples = facets_.samplesOf(seed);
    bool proposed = false;
    for (const Primitive::Kind kind : sought_ == Sought::All ? kinds : kinds.first(1)) {
        const std::vector<Primitive> axes =
            kind == Primitive::Torus ? axesBeside(seed) : std::vector<Primitive>();
        if (samples.points.size() <= freedomOf(kind) ||
            !proposeGrown(fitPrimitive(kind, samples, tolerance_, axes), seed))
            continue;
        proposed = true;
        const Patch patch = found_.proposals.back();
        if (patch.fit.primitive.isRuled() && sought_ == Sought::All)
            proposeWhatItIsABandOf(patch);
        // A stretch of a narrow chamfer lies roughly on a slanting cylinder, so its cone is tried too.
        if (kind != Primitive::Cylinder || patch.facets.size() > facetsPerFailure ||
            patch.facets.size() == terms_.regionSize)
            break;
    }
    return proposed;
}

bool SeedTrial::proposeGrown(const PrimitiveFit& fit, std::span<const Index> seed) {
    if (fit.worst > tolerance_ || !std::all_of(seed.begin(), seed.end(), [&](Index facet) {
            return couldBeFacetOf(fit.primitive, facets_, facet);
        }))
        return false;
    Patch patch = simplified(grower_.grow(fit.primitive, seed, tolerance_), tolerance_);
    Verdict verdict = verdictOn(patch, division_);
    // A true face stops short at the corners that a CAD program left a little off it.
    const double loosest = facets_.shell().precision.loosest;
    for (double tolerance = tolerance_;
         verdict == Verdict::FadesOut && tolerance < loosest && found_.failures < terms_.patience;) {
        found_.failures += patch.facets.size() / facetsPerFailure;
        tolerance = std::min(loosening * tolerance, loosest);
        patch = simplified(grower_.grow(patch.fit.primitive, patch.facets, tolerance), tolerance);
        verdict = verdictOn(patch, division_);
    }
    const bool proven = sought_ == Sought::All
                            ? verdict == Verdict::Proven
                            : verdict != Verdict::Unproven && isWideAndRound(patch, facets_);
    found_.failures += patch.facets.size() / facetsPerFailure;
    if (verdict != Verdict::Unproven || patch.facets.size() > std::min(3 * seed.size(), facetsPerFailure))
        append(found_.covered, patch.facets);
    if (proven)
        found_.proposals.push_back(std::move(patch));
    return proven;
}

/// A cone or a torus has more freedom, and so may be found first where the truth is a cylinder.
Patch SeedTrial::simplified(Patch patch, double tolerance) {
    const Primitive& own = patch.fit.primitive;
    if (own.kind == Primitive::Cylinder)
        return patch;
    const Samples samples = facets_.samplesOf(patch.facets);
    const PrimitiveFit fit =
        own.kind == Primitive::Cone
            ? refit({Primitive::Cylinder, own.origin, own.axis, own.radius}, samples.points)
            : fitPrimitive(Primitive::Cylinder, samples, tolerance);
    const bool fitsAsWell =
        fit.worst <= std::max({tolerance, 2 * patch.fit.worst,
                               own.kind == Primitive::Cone ? facets_.shell().precision.loosest : 0}) &&
        couldBeFacetOf(fit.primitive, facets_, patch.facets[0]);
    return fitsAsWell ? grower_.grow(fit.primitive, patch.facets, std::max(tolerance, fit.worst)) : patch;
}

/// The facets between two parallels of a sphere or a torus lie on a cone, so each end of a cone or a
/// cylinder is tried with one facet from beyond it.
void SeedTrial::proposeWhatItIsABandOf(const Patch& band) {
    const Primitive& ruled = band.fit.primitive;
    std::array<Index, 2> beyond{noIndex, noIndex};
    for (const Index facet : band.facets) {
        for (const Facets::Side& side : facets_.sidesOf(facet)) {
            const bool isParallel = std::abs(ruled.axis.dot(facets_.runOf(side))) <= 2 * tolerance_;
            if (isParallel && side.isSmooth && division_.isOpen(side.neighbour) &&
                facets_.cornersOf(side.neighbour).size() <= mostCornersOfSeed &&
                !std::binary_search(band.facets.begin(), band.facets.end(), side.neighbour))
                beyond[ruled.profileOf(facets_.middleOf(side)).y() > 0 ? 1 : 0] = side.neighbour;
        }
    }
    for (const Index facet : beyond) {
        if (facet == noIndex)
            continue;
        std::vector<Index> seed = band.facets;
        seed.push_back(facet);
        const Samples samples = facets_.samplesOf(seed);
        if (proposeGrown(fitPrimitive(Primitive::Sphere, samples, tolerance_), seed) ||
            proposeGrown(fitTorusAbout(ruled, samples.points, tolerance_), seed))
            return;
    }
}

/// A fillet that runs round something shares its axis, and stands square on the plane that it meets.
std::vector<Primitive> SeedTrial::axesBeside(std::span<const Index> seed) const {
    std::vector<Index> patches;
    for (const Index facet : seed)
        for (const Facets::Side& side : facets_.sidesOf(facet))
            if (side.neighbour != noIndex && !division_.isOpen(side.neighbour))
                patches.push_back(division_.patchOf(side.neighbour));
    sortAndDropRepeats(patches);
    std::vector<Primitive> axes;
    for (const Index patch : patches)
        if (const Primitive& other = division_.patches()[patch].fit.primitive;
            axes.size() < mostAxesTried && (other.hasAxis() || other.kind == Primitive::Plane))
            axes.push_back(other);
    return axes;
}

} // namespace epura
