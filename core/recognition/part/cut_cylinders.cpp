#include "core/recognition/part/cut_cylinders.hpp"

#include "core/base/distinct.hpp"
#include "core/recognition/part/proof.hpp"

namespace epura {
namespace {

/// Between them lie four rulings, one more than fix a circle.
constexpr std::size_t fewestEqualFacets = 5;

/// Relative: bends that were made equal differ by no more for rounding.
constexpr double equalBendShare = 0.02;

struct EqualBends {
    std::vector<Index> facets;
    std::vector<Index> rulingEnds;
};

/// The open facets that are reached from one over bends like that at `first`, about parallel sides.
EqualBends followBends(const Division& division, Index start, const Facets::Side& first,
                       std::vector<std::uint8_t>& isMet) {
    const Facets& facets = division.facets();
    const auto bendAt = [&](Index facet, const Facets::Side& side) -> Vec3 {
        return facets.normalOf(facet).cross(facets.normalOf(side.neighbour));
    };
    const Vec3 bend = bendAt(start, first);
    EqualBends found{{start}, {}};
    isMet[start] = 1;
    for (std::size_t next = 0; next < found.facets.size(); ++next) {
        const Index facet = found.facets[next];
        for (const Facets::Side& side : facets.sidesOf(facet)) {
            if (!side.isSmooth || !division.isOpen(side.neighbour))
                continue;
            const Vec3 own = bendAt(facet, side);
            if (std::min((own - bend).norm(), (own + bend).norm()) > equalBendShare * bend.norm())
                continue;
            found.rulingEnds.insert(found.rulingEnds.end(), side.ends.begin(), side.ends.end());
            if (std::exchange(isMet[side.neighbour], 1) == 0)
                found.facets.push_back(side.neighbour);
        }
    }
    for (const Index facet : found.facets) // A short run may belong to a cylinder along another side.
        isMet[facet] = found.facets.size() >= fewestEqualFacets ? 1 : 0;
    return found;
}

void claimIfCut(Division& division, EqualBends run) {
    const Facets& facets = division.facets();
    const double tolerance = 2 * facets.shell().precision.rounding;
    sortAndDropRepeats(run.rulingEnds);
    Samples samples = facets.samplesOf(run.facets);
    if (samples.points.size() == run.rulingEnds.size())
        return;
    const std::vector<Vec3> corners = std::exchange(samples.points, facets.pointsOf(run.rulingEnds));
    const PrimitiveFit fit = fitPrimitive(Primitive::Cylinder, samples, tolerance);
    const auto isOutside = [&](const Vec3& corner) { return fit.primitive.distanceTo(corner) > tolerance; };
    if (fit.worst > tolerance || !hasLikelySize(fit.primitive, facets) ||
        worstDistance(fit.primitive, corners) <= facets.shell().precision.loosest ||
        !std::all_of(run.facets.begin(), run.facets.end(),
                     [&](Index facet) { return couldBeFacetOf(fit.primitive, facets, facet); }) ||
        std::any_of(corners.begin(), corners.end(), isOutside))
        return;
    division.claim({fit, std::move(run.facets), std::move(run.rulingEnds)});
}

} // namespace

void claimCutCylinders(Division& division) {
    const Facets& facets = division.facets();
    std::vector<std::uint8_t> isMet(facets.count(), 0);
    for (Index facet = 0; facet < facets.count(); ++facet) {
        if (facets.trianglesOf(facet).size() < 2)
            continue;
        for (const Facets::Side& side : facets.sidesOf(facet)) {
            if (isMet[facet] != 0 || !division.isOpen(facet) || !side.isSmooth)
                continue;
            if (EqualBends run = followBends(division, facet, side, isMet);
                run.facets.size() >= fewestEqualFacets)
                claimIfCut(division, std::move(run));
        }
    }
}

} // namespace epura
