#include "core/recognition/part/curved_faces.hpp"

#include "core/recognition/part/patch_growth.hpp"
#include "core/recognition/part/proof.hpp"
#include "core/recognition/part/seeds.hpp"

namespace epura {
namespace {

/// The simpler first: where two kinds explain the same facets, the simpler is right.
constexpr std::array curvedKinds{Primitive::Cylinder, Primitive::Cone, Primitive::Sphere, Primitive::Torus};

/// A larger region is not tried as one face, since a seed finds that as surely and sooner.
constexpr std::size_t largestRegionTriedWhole = 300;

/// A larger one is searched no more often than this at one tolerance.
constexpr int mostRoundsOfLargeRegion = 3;

/// One that is larger than this, and has shown only specks, is not even looked through for what they cut off.
constexpr std::size_t largestRegionSplit = 20000;

/// A facet with more corners is a plane, or is cut by one, and starts no seed.
constexpr std::size_t mostCornersOfSeed = 8;

/// A patch that fades out is tried again with a tolerance this many times wider.
constexpr double loosening = 6;

constexpr std::size_t mostStripsFromFacet = 2;
constexpr std::size_t mostAxesTried = 4;

/// A region is free-form once so many scattered seeds in a row have found nothing. One in which faces were
/// found is searched for longer.
constexpr std::size_t patienceAtFirst = 150;
constexpr std::size_t patienceAmongFaces = 1000;

/// Of a region's area: a face that has more shows that the region is worth the longer search.
constexpr double tellingShare = 0.003;

/// A likeness that covers this many facets counts as that many failed seeds, since it cost as much.
constexpr std::size_t facetsPerFailure = 40;

enum class Sought { All, WideCylinders };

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

/// Proposes patches from seeds, and lets the largest have the facets that several want. So a torus wins
/// over the cones that each band of its facets also lies on.
class CurvedFaceFinder {
public:
    CurvedFaceFinder(Division& division, double tolerance, Sought sought, const Progress& progress)
        : division_(division), facets_(division.facets()), tolerance_(tolerance), sought_(sought),
          progress_(progress), grower_(division), states_(facets_.count(), Fresh) {}

    void run(std::vector<std::vector<Index>> regions) {
        for (int round = 1; !regions.empty(); ++round) {
            for (const std::vector<Index>& region : std::exchange(regions, {})) {
                if (region.size() < 2)
                    continue;
                propose(region);
                // What is left is searched again: its seeds can no longer stray into the faces beside it.
                const bool isPromising = patience_ == patienceAmongFaces && round < mostRoundsOfLargeRegion;
                if (!claimProposals() || (!isPromising && region.size() > largestRegionSplit))
                    continue;
                for (std::vector<Index>& rest : division_.openRegions(region))
                    if (isPromising || rest.size() <= largestRegionTriedWhole)
                        regions.push_back(std::move(rest));
            }
        }
    }

private:
    /// A facet that a proposal covers starts no seed.
    enum State : std::uint8_t { Fresh, InRing, Covered };

    void propose(const std::vector<Index>& region) {
        progress_.throwIfCancelled();
        for (const Index facet : region)
            states_[facet] = Fresh;
        regionSize_ = region.size();
        failures_ = 0;
        patience_ = patienceAtFirst;
        if (region.size() <= largestRegionTriedWhole && proposeFrom(region, curvedKinds))
            return;
        const SeedOrder order(facets_, region);
        const double area = facets_.areaOf(region);
        for (std::size_t turn = 0; turn < order.size() && failures_ < patience_; ++turn) {
            const Index facet = order[turn];
            if (states_[facet] == Covered || facets_.cornersOf(facet).size() > mostCornersOfSeed)
                continue;
            progress_.throwIfCancelled();
            ++failures_;
            // A small patch may be chance, and then says nothing of the rest.
            if (proposeAround(facet) && facets_.areaOf(proposals_.back().facets) > tellingShare * area) {
                failures_ = 0;
                patience_ = patienceAmongFaces;
            }
        }
    }

    bool proposeAround(Index facet) {
        // A torus costs most to fit, so it is not tried again from a facet that such a seed has held.
        const std::vector<Index> ring = ringSeed(division_, facet);
        const bool triesTorus = states_[facet] == Fresh;
        for (const Index member : ring)
            states_[member] = std::max(states_[member], triesTorus ? InRing : Fresh);
        if (proposeFrom(ring, std::span(curvedKinds).first(curvedKinds.size() - (triesTorus ? 0 : 1))))
            return true;
        std::vector<Facets::Side> sides;
        for (const Facets::Side& side : facets_.sidesOf(facet))
            if (side.isSmooth && division_.isOpen(side.neighbour))
                sides.push_back(side);
        std::stable_sort(sides.begin(), sides.end(), [&](const Facets::Side& a, const Facets::Side& b) {
            return facets_.runOf(a).squaredNorm() > facets_.runOf(b).squaredNorm();
        });
        const auto longest = std::span(sides).first(std::min(sides.size(), mostStripsFromFacet));
        return std::any_of(longest.begin(), longest.end(), [&](const Facets::Side& side) {
            return proposeFrom(stripSeed(division_, facet, side), std::span(curvedKinds).first(2));
        });
    }

    bool proposeFrom(const std::vector<Index>& seed, std::span<const Primitive::Kind> kinds) {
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
            const Patch patch = proposals_.back();
            if (patch.fit.primitive.isRuled() && sought_ == Sought::All)
                proposeWhatItIsABandOf(patch);
            // A stretch of a narrow chamfer lies roughly on a slanting cylinder, so its cone is tried too.
            if (kind != Primitive::Cylinder || patch.facets.size() > facetsPerFailure ||
                patch.facets.size() == regionSize_)
                break;
        }
        return proposed;
    }

    bool proposeGrown(const PrimitiveFit& fit, std::span<const Index> seed) {
        if (fit.worst > tolerance_ || !std::all_of(seed.begin(), seed.end(), [&](Index facet) {
                return couldBeFacetOf(fit.primitive, facets_, facet);
            }))
            return false;
        Patch patch = simplified(grower_.grow(fit.primitive, seed, tolerance_), tolerance_);
        Verdict verdict = verdictOn(patch, division_);
        // A true face stops short at the corners that a CAD program left a little off it.
        const double loosest = facets_.shell().precision.loosest;
        for (double tolerance = tolerance_;
             verdict == Verdict::FadesOut && tolerance < loosest && failures_ < patience_;) {
            failures_ += patch.facets.size() / facetsPerFailure;
            tolerance = std::min(loosening * tolerance, loosest);
            patch = simplified(grower_.grow(patch.fit.primitive, patch.facets, tolerance), tolerance);
            verdict = verdictOn(patch, division_);
        }
        const bool proven = sought_ == Sought::All
                                ? verdict == Verdict::Proven
                                : verdict != Verdict::Unproven && isWideAndRound(patch, facets_);
        failures_ += patch.facets.size() / facetsPerFailure;
        if (verdict != Verdict::Unproven || patch.facets.size() > std::min(3 * seed.size(), facetsPerFailure))
            for (const Index facet : patch.facets)
                states_[facet] = Covered;
        if (proven)
            proposals_.push_back(std::move(patch));
        return proven;
    }

    /// A cone or a torus has more freedom, and so may be found first where the truth is a cylinder.
    Patch simplified(Patch patch, double tolerance) {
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
    void proposeWhatItIsABandOf(const Patch& band) {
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
    std::vector<Primitive> axesBeside(std::span<const Index> seed) const {
        std::vector<Index> patches;
        for (const Index facet : seed)
            for (const Facets::Side& side : facets_.sidesOf(facet))
                if (side.neighbour != noIndex && !division_.isOpen(side.neighbour))
                    patches.push_back(division_.patchOf(side.neighbour));
        std::sort(patches.begin(), patches.end());
        patches.erase(std::unique(patches.begin(), patches.end()), patches.end());
        std::vector<Primitive> axes;
        for (const Index patch : patches)
            if (const Primitive& other = division_.patches()[patch].fit.primitive;
                axes.size() < mostAxesTried && (other.hasAxis() || other.kind == Primitive::Plane))
                axes.push_back(other);
        return axes;
    }

    /// Returns whether any was claimed.
    bool claimProposals() {
        std::stable_sort(proposals_.begin(), proposals_.end(), [](const Patch& a, const Patch& b) {
            return std::pair(b.facets.size(), a.fit.primitive.kind) <
                   std::pair(a.facets.size(), b.fit.primitive.kind);
        });
        bool claimed = false;
        for (Patch& patch : std::exchange(proposals_, {})) {
            if (std::all_of(patch.facets.begin(), patch.facets.end(),
                            [&](Index facet) { return division_.isOpen(facet); })) {
                division_.claim(std::move(patch));
                claimed = true;
            }
        }
        return claimed;
    }

    Division& division_;
    const Facets& facets_;
    double tolerance_;
    Sought sought_;
    const Progress& progress_;
    PatchGrower grower_;
    std::vector<State> states_;
    std::vector<Patch> proposals_;
    std::size_t regionSize_ = 0, failures_ = 0, patience_ = 0;
};

} // namespace

void claimCurvedFaces(Division& division, double tolerance, const Progress& progress) {
    CurvedFaceFinder(division, tolerance, Sought::All, progress).run(division.openRegions());
}

void claimRoughCylinders(Division& division, const Progress& progress) {
    const double loosest = division.facets().shell().precision.loosest;
    for (const double times : {std::cbrt(roughness), roughness})
        CurvedFaceFinder(division, times * loosest, Sought::WideCylinders, progress)
            .run(division.openRegions());
}

} // namespace epura
