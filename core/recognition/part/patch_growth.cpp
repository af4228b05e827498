#include "core/recognition/part/patch_growth.hpp"

#include "core/recognition/part/proof.hpp"

namespace epura {
namespace {

/// A fit through a few points is less sure beyond them, so facets this many tolerances off are tried too.
constexpr double reachOfTrial = 8;

/// Of the radius: how far inside its arc the middle of a chord of 15° lies.
constexpr double chordShare = 0.009;

constexpr int mostRounds = 24;

/// While a patch grows, it is refitted through no more points than this.
constexpr std::size_t mostPointsInTrial = 120;

/// A polygon that spans this many times more of a cylinder than its neighbours do is a flat cut on it.
constexpr double flatOverFacet = 2.5;

/// Least trimmed squares, in two steps: the points that miss the first fit most are left out of the second,
/// since they are likely to be a neighbour's.
Primitive refitRobustly(const Primitive& start, const std::vector<Vec3>& points, double tolerance) {
    std::vector<Vec3> some(std::min(points.size(), mostPointsInTrial));
    // The stride is uneven, so as not to keep to one ring of a grid.
    for (std::size_t i = 0; i < some.size(); ++i) {
        const std::size_t first = i * points.size() / some.size();
        some[i] = points[first + i * i % ((i + 1) * points.size() / some.size() - first)];
    }
    if (some.size() < freedomOf(start.kind))
        return start;
    const PrimitiveFit fit = refit(start, some);
    const std::size_t kept = some.size() * 3 / 4;
    if (fit.worst <= tolerance / 2 || fit.worst == HUGE_VAL || kept < 2 * freedomOf(start.kind))
        return fit.primitive;
    std::vector<std::pair<double, std::size_t>> misses(some.size());
    for (std::size_t i = 0; i < some.size(); ++i)
        misses[i] = {std::abs(fit.primitive.distanceTo(some[i])), i};
    std::sort(misses.begin(), misses.end());
    std::vector<Vec3> nearest(kept);
    for (std::size_t i = 0; i < kept; ++i)
        nearest[i] = some[misses[i].second];
    return refit(fit.primitive, nearest).primitive;
}

/// The chord between the unit normals at a facet's corners that differ most, roughly.
double spanOf(const Primitive& primitive, const Facets& facets, Index facet) {
    Box3 normals;
    for (const Index corner : facets.cornersOf(facet))
        normals.extend(primitive.normalAt(facets.point(corner)));
    return normals.diagonal().norm();
}

} // namespace

[[gnu::flatten]] bool liesOn(const Primitive& primitive, const Facets& facets, Index facet, double within) {
    const std::span<const Index> corners = facets.cornersOf(facet);
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Vec3& point = facets.point(corners[i]);
        const double onChord =
            i < facets.sureCornersOf(facet).size() ? 0 : chordShare * primitive.bendRadiusAt(point);
        if (!(std::abs(primitive.distanceTo(point)) <= within + onChord))
            return false;
    }
    return couldBeFacetOf(primitive, facets, facet);
}

PatchGrower::PatchGrower(const Division& division)
    : division_(division), facets_(division.facets()), marks_(facets_.count(), 0) {}

void PatchGrower::mark(std::span<const Index> members) {
    ++walk_;
    for (const Index facet : members)
        marks_[facet] = walk_;
}

std::vector<Index> PatchGrower::reachable(const Primitive& primitive, std::span<const Index> members,
                                          double within) {
    mark(members);
    std::vector<Index> all(members.begin(), members.end());
    for (std::size_t next = 0; next < all.size(); ++next)
        for (const auto& [neighbour, ends, isSmooth] : facets_.sidesOf(all[next]))
            if (neighbour != noIndex && std::exchange(marks_[neighbour], walk_) != walk_ &&
                division_.isOpen(neighbour) && liesOn(primitive, facets_, neighbour, within))
                all.push_back(neighbour);
    return all;
}

void PatchGrower::dropFlats(const Primitive& primitive, std::vector<Index>& members) {
    if (primitive.kind != Primitive::Cylinder)
        return;
    mark(members);
    std::vector<std::pair<double, double>> spans; // Each with its facet's area.
    spans.reserve(members.size());
    double area = 0;
    for (const Index facet : members) {
        spans.emplace_back(spanOf(primitive, facets_, facet), facets_.areaOf(facet));
        area += facets_.areaOf(facet);
    }
    std::sort(spans.begin(), spans.end());
    double usual = 0; // The median by area.
    double passed = 0;
    for (auto next = spans.begin(); next != spans.end() && passed <= area / 2; ++next) {
        usual = next->first;
        passed += next->second;
    }
    std::erase_if(members, [&](Index facet) {
        if (facets_.trianglesOf(facet).size() < 2)
            return false;
        const double narrow = spanOf(primitive, facets_, facet) / flatOverFacet;
        const std::span<const Facets::Side> sides = facets_.sidesOf(facet);
        return usual < narrow && std::all_of(sides.begin(), sides.end(), [&](const Facets::Side& side) {
                   return side.neighbour == noIndex || marks_[side.neighbour] != walk_ ||
                          spanOf(primitive, facets_, side.neighbour) < narrow;
               });
    });
}

Patch PatchGrower::grow(const Primitive& start, std::span<const Index> seed, double tolerance) {
    std::vector<Index> members(seed.begin(), seed.end());
    Primitive primitive = start;
    for (int round = 0; round < mostRounds; ++round) {
        std::vector<Index> trial = reachable(primitive, members, reachOfTrial * tolerance);
        if (trial.size() == members.size())
            break;
        const Primitive better =
            refitRobustly(primitive, facets_.pointsOf(facets_.cornersOf(trial)), tolerance);
        // It starts afresh from the first facet that is still on it, and so lets go of what it took in error.
        const auto anchor = std::find_if(trial.begin(), trial.end(), [&](Index facet) {
            return liesOn(better, facets_, facet, tolerance);
        });
        std::vector<Index> more =
            anchor == trial.end() ? std::vector<Index>() : reachable(better, {&*anchor, 1}, tolerance);
        if (more.size() > members.size()) {
            primitive = better;
        } else {
            more = reachable(primitive, members, tolerance);
            if (more.size() == members.size())
                break;
            primitive = refitRobustly(primitive, facets_.pointsOf(facets_.cornersOf(more)), HUGE_VAL);
        }
        members = std::move(more);
    }
    dropFlats(primitive, members);
    return patchOf(primitive, std::move(members));
}

Patch PatchGrower::patchOf(const Primitive& start, std::vector<Index> members) const {
    std::sort(members.begin(), members.end());
    std::vector<Index> corners = facets_.cornersOf(members);
    const PrimitiveFit fit = refit(start, facets_.pointsOf(corners));
    return {fit, std::move(members), std::move(corners)};
}

} // namespace epura
