#include "core/recognition/part/curved_faces.hpp"

#include "core/base/parallel.hpp"
#include "core/recognition/part/seed_trial.hpp"
#include "core/recognition/part/seeds.hpp"

#include <atomic>

namespace epura {
namespace {

/// A larger region is not tried as one face, since a seed finds that as surely and sooner.
constexpr std::size_t largestRegionTriedWhole = 300;

/// A larger one is searched no more often than this at one tolerance.
constexpr int mostRoundsOfLargeRegion = 3;

/// One that is larger than this, and has shown only specks, is not even looked through for what they cut off.
constexpr std::size_t largestRegionSplit = 20000;

/// A region is free-form once so many scattered seeds in a row have found nothing. One in which faces were
/// found is searched for longer.
constexpr std::size_t patienceAtFirst = 150;
constexpr std::size_t patienceAmongFaces = 1000;

/// Of a region's area: a face that has more shows that the region is worth the longer search.
constexpr double tellingShare = 0.003;

/// Seeds are tried ahead on no more threads, since each needs a mark for every facet of the shell.
constexpr std::size_t mostThreadsOfSearch = 8;
constexpr std::size_t mostSeedsAheadPerThread = 8;

/// A trial that was run before its turn, on the terms that then held.
struct TriedAhead {
    std::size_t turn;
    SeedTerms terms;
    SeedFindings found{};

    /// Whether a trial on these terms would come out the same.
    bool holdsFor(const SeedTerms& due) const {
        return due.triesTorus == terms.triesTorus &&
               (due.patience == terms.patience || found.failures < std::min(due.patience, terms.patience));
    }
};

/// Proposes patches from seeds, and lets the largest have the facets that several want. So a torus wins
/// over the cones that each band of its facets also lies on.
class CurvedFaceFinder {
public:
    CurvedFaceFinder(Division& division, double tolerance, Sought sought, const Progress& progress)
        : division_(division), facets_(division.facets()), progress_(progress),
          states_(facets_.count(), Fresh) {
        trials_.emplace_back(division, tolerance, sought);
    }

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
        if (region.size() <= largestRegionTriedWhole &&
            take(trials_[0].ofRegion(region, {regionSize_, patience_})))
            return;
        const SeedOrder order(facets_, region);
        const double area = facets_.areaOf(region);
        ahead_.clear();
        for (std::size_t turn = 0, tried = 0; turn < order.size() && failures_ < patience_; ++turn) {
            if (!startsSeed(order[turn]))
                continue;
            progress_.throwIfCancelled();
            ++failures_;
            // A small patch may be chance, and then says nothing of the rest.
            if (take(findingsAt(order, turn, tried++)) &&
                facets_.areaOf(proposals_.back().facets) > tellingShare * area) {
                failures_ = 0;
                patience_ = patienceAmongFaces;
            }
        }
    }

    bool startsSeed(Index facet) const {
        return states_[facet] != Covered && facets_.cornersOf(facet).size() <= mostCornersOfSeed;
    }

    SeedTerms termsOf(Index facet) const {
        // A torus costs most to fit, so it is not tried again from a facet that such a seed has held.
        return {regionSize_, patience_ - failures_, states_[facet] == Fresh};
    }

    /// The same as if the seed were tried only now, so the faces do not depend on the number of threads.
    SeedFindings findingsAt(const SeedOrder& order, std::size_t turn, std::size_t triedSoFar) {
        if (ahead_.empty() || ahead_.back().turn < turn) // The first seeds often cover all the others.
            tryAhead(order, turn, 1 + triedSoFar / 2);
        TriedAhead& tried = *std::ranges::find(ahead_, turn, &TriedAhead::turn);
        const SeedTerms terms = termsOf(order[turn]);
        return tried.holdsFor(terms) ? std::move(tried.found) : trials_[0].around(order[turn], terms);
    }

    void tryAhead(const SeedOrder& order, std::size_t turn, std::size_t most) {
        const std::size_t threads = std::min(threadCount(), mostThreadsOfSearch);
        most = threads == 1 ? 1 : std::min(most, threads * mostSeedsAheadPerThread);
        ahead_.clear();
        for (; turn < order.size() && ahead_.size() < most; ++turn)
            if (startsSeed(order[turn]))
                ahead_.push_back({turn, termsOf(order[turn])});
        const std::size_t jobs = std::min(threads, ahead_.size());
        while (trials_.size() < jobs)
            trials_.push_back(trials_[0]);
        std::atomic<std::size_t> next = 0;
        parallelJobs(jobs, [&](std::size_t job) {
            for (std::size_t i = next++; i < ahead_.size(); i = next++)
                ahead_[i].found = trials_[job].around(order[ahead_[i].turn], ahead_[i].terms);
        });
    }

    /// Returns whether it had any proposal.
    bool take(SeedFindings found) {
        for (const Index facet : found.ring)
            states_[facet] = std::max(states_[facet], InRing);
        for (const Index facet : found.covered)
            states_[facet] = Covered;
        failures_ += found.failures;
        std::ranges::move(found.proposals, std::back_inserter(proposals_));
        return !found.proposals.empty();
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
    const Progress& progress_;
    std::vector<State> states_;
    std::vector<SeedTrial> trials_; ///< One for each thread.
    std::vector<TriedAhead> ahead_;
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
