#pragma once

#include "core/recognition/part/patch_growth.hpp"

namespace epura {

/// A facet with more corners is a plane, or is cut by one, and starts no seed.
inline constexpr std::size_t mostCornersOfSeed = 8;

enum class Sought { All, WideCylinders };

/// All that the outcome of a trial depends on, besides the division.
struct SeedTerms {
    std::size_t regionSize = 0;
    std::size_t patience = 0; ///< After so many failures, no patch is tried again more loosely.
    bool triesTorus = true;
};

struct SeedFindings {
    std::vector<Patch> proposals; ///< Proven faces, which may overlap.
    std::vector<Index> covered;   ///< The facets of those and of near misses, which need start no seed.
    std::vector<Index> ring;      ///< The facets that a torus was tried through.
    std::size_t failures = 0;     ///< How many failed seeds would have cost as much.
};

/// Grows curved faces from seeds. It changes nothing in the division, so threads may each run one.
class SeedTrial {
public:
    SeedTrial(const Division& division, double tolerance, Sought sought);

    /// With all of a small region as the seed.
    SeedFindings ofRegion(const std::vector<Index>& region, const SeedTerms& terms);

    /// With the ring about a facet, and failing that with strips from it.
    SeedFindings around(Index facet, const SeedTerms& terms);

private:
    void proposeFromStrips(Index facet);
    bool proposeFrom(const std::vector<Index>& seed, std::span<const Primitive::Kind> kinds);
    bool proposeGrown(const PrimitiveFit& fit, std::span<const Index> seed);
    void proposeWhatItIsABandOf(const Patch& band);
    Patch simplified(Patch patch, double tolerance);
    std::vector<Primitive> axesBeside(std::span<const Index> seed) const;

    const Division& division_;
    const Facets& facets_;
    double tolerance_;
    Sought sought_;
    PatchGrower grower_;
    SeedTerms terms_;
    SeedFindings found_;
};

} // namespace epura
