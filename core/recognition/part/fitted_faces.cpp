#include "core/recognition/part/fitted_faces.hpp"

#include "core/base/buckets.hpp"
#include "core/recognition/part/completion.hpp"
#include "core/recognition/part/curved_faces.hpp"
#include "core/recognition/part/cut_cylinders.hpp"
#include "core/recognition/part/flat_faces.hpp"
#include "core/recognition/part/regularity.hpp"

#include <map>

namespace epura {
namespace {

/// A file that winds this share of a shell's triangles one way means something by it.
constexpr double deliberateShare = 0.95;

constexpr std::size_t mostWindingsSampled = 64;

/// A smaller shell is searched in full whatever it looks like, since that takes little time.
constexpr std::size_t fewestFacetsOfSculpture = 5000;
constexpr double mostClaimedOfSculpture = 0.02; ///< Of its open area.

/// Whether the file winds a shell against the surface's own triangles.
bool isWoundInwards(const Mesh& mesh, const Surface& surface, std::span<const Index> triangles) {
    const std::size_t count = std::min(triangles.size(), mostWindingsSampled);
    double against = 0;
    for (std::size_t i = 0; i < count; ++i)
        against += isWoundAgainstFile(mesh, surface, triangles[i * triangles.size() / count]) ? 1 : 0;
    return against >= deliberateShare * static_cast<double>(count);
}

/// For each shell, 1 if its winding shows the outside of the material, else -1. A closed shell's volume
/// tells, unless it is a cavity; for those and for open shells the file is believed.
std::vector<double> outwardSigns(const Mesh& mesh, const Surface& surface,
                                 const Buckets<Index>& trianglesOf) {
    const std::vector<Shell>& shells = surface.shells;
    std::vector<double> signs(shells.size());
    parallelFor(shells.size(), [&](Index shell) {
        signs[shell] = isWoundInwards(mesh, surface, trianglesOf[shell]) ? -1 : 1;
    });
    std::map<Index, Box3> materialOfPart;
    const auto partOf = [&](std::size_t shell) { return surface.parts[trianglesOf[shell][0]]; };
    for (std::size_t shell = 0; shell < shells.size(); ++shell)
        if (signs[shell] > 0 && shells[shell].closed)
            materialOfPart[partOf(shell)].extend(shells[shell].bounds);
    for (std::size_t shell = 0; shell < shells.size(); ++shell)
        if (signs[shell] < 0 && shells[shell].closed &&
            !materialOfPart[partOf(shell)].contains(shells[shell].bounds))
            signs[shell] = 1;
    return signs;
}

/// Whether a large shell in which next to nothing has been found shows no more at the loosest tolerance.
bool isSculpture(Division& division, const Progress& progress) {
    const Facets& facets = division.facets();
    const auto isNearlyAllOpen = [&] {
        std::array<double, 2> areas{}; // Claimed, and open.
        for (Index facet = 0; facet < facets.count(); ++facet)
            areas[division.isOpen(facet) ? 1 : 0] += facets.areaOf(facet);
        return areas[0] < mostClaimedOfSculpture * areas[1];
    };
    if (facets.count() < fewestFacetsOfSculpture || !isNearlyAllOpen())
        return false;
    claimCurvedFaces(division, facets.shell().precision.loosest, progress);
    return isNearlyAllOpen();
}

void searchLoosely(Division& division, const Progress& progress) {
    const Precision& precision = division.facets().shell().precision;
    for (const double tolerance : {std::sqrt(precision.rounding * precision.loosest), precision.loosest}) {
        completeCurvedFaces(division);
        claimCurvedFaces(division, tolerance, progress);
    }
    claimRoughCylinders(division, progress);
    completeCurvedFaces(division);
    sweepUpCrumbs(division);
    claimPlainPlanes(division);
}

void divide(Division& division, const Progress& progress) {
    const Precision& precision = division.facets().shell().precision;
    claimCutCylinders(division);
    // The tightest tolerance comes first, since a looser one would let a face take facets of its neighbours.
    claimCurvedFaces(division, precision.rounding, progress);
    claimPlainPlanes(division);
    if (!isSculpture(division, progress))
        searchLoosely(division, progress);
    releaseBands(division);
    releaseIslands(division);
    claimTheRest(division);
}

FaceGroup facesOfShell(const ShellView& shell, std::vector<Index>& facetOf, const Progress& progress) {
    const Facets facets(shell, facetOf);
    Division division(facets);
    divide(division, progress);
    FaceGroup group{{}, shell.precision, shell.outwards};
    for (const Patch& patch : division.patches()) {
        if (patch.facets.empty())
            continue;
        FoundFace& face = group.faces.emplace_back(FoundFace{patch.fit, {}, facets.pointsOf(patch.corners)});
        for (const Index facet : patch.facets)
            face.triangles.insert(face.triangles.end(), facets.trianglesOf(facet).begin(),
                                  facets.trianglesOf(facet).end());
    }
    regularise(group);
    for (FoundFace& face : group.faces)
        face.points = {};
    return group;
}

} // namespace

std::vector<FaceGroup> fitFaces(const Mesh& mesh, const Surface& surface,
                                const std::vector<std::uint8_t>& isPassedOver, Progress& progress) {
    const Buckets<Index> trianglesOf(surface.shells.size(), [&](const auto& put) {
        for (Index triangle = 0; triangle < surface.shellOf.size(); ++triangle)
            put(surface.shellOf[triangle], triangle);
    });
    const std::vector<double> signs = outwardSigns(mesh, surface, trianglesOf);
    const Digits digits(mesh);
    std::vector<Index> facetOf(surface.triangles.size(), noIndex); // Each shell writes only its own entries.
    std::vector<FaceGroup> groups(surface.shells.size());
    parallelJobs(groups.size(), [&](std::size_t shell) {
        const Box3& bounds = surface.shells[shell].bounds;
        if (isPassedOver.empty() || isPassedOver[shell] == 0)
            groups[shell] = facesOfShell({surface, trianglesOf[shell], signs[shell], bounds.diagonal().norm(),
                                          digits.precisionWithin(bounds.translated(surface.origin))},
                                         facetOf, progress);
        progress.advance(trianglesOf[shell].size());
    });
    return groups;
}

} // namespace epura
