#include "core/recognition/part/division.hpp"

#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"

#include <numeric>

namespace epura {

void Division::claim(Patch patch) {
    regions_.reset();
    for (const Index facet : patch.facets)
        patchOf_[facet] = countOf(patches_);
    patches_.push_back(std::move(patch));
}

void Division::claimAsPlane(Index facet) {
    std::vector<Index> corners(facets_.cornersOf(facet).begin(), facets_.cornersOf(facet).end());
    if (corners.empty()) { // Two triangles back to back have no outline.
        claim({{}, {facet}});
        return;
    }
    Primitive plane{Primitive::Plane, Vec3::Zero(), facets_.normalOf(facet)};
    for (const Index corner : corners)
        plane.origin += facets_.point(corner) / static_cast<double>(corners.size());
    const double worst = worstDistance(plane, facets_.pointsOf(corners));
    claim({{plane, worst}, {facet}, std::move(corners)});
}

void Division::addTo(Index patch, Index facet) {
    regions_.reset();
    patchOf_[facet] = patch;
    patches_[patch].facets.push_back(facet);
}

Patch Division::release(Index patch) {
    regions_.reset();
    for (const Index facet : patches_[patch].facets)
        patchOf_[facet] = noIndex;
    return std::exchange(patches_[patch], {});
}

std::vector<std::vector<Index>> Division::openRegions(std::span<const Index> some) const {
    waiting_.resize(facets_.count(), 0);
    for (const Index facet : some)
        waiting_[facet] = isOpen(facet) ? 1 : 0;
    std::vector<std::vector<Index>> regions;
    for (const Index seed : some) {
        if (std::exchange(waiting_[seed], 0) == 0)
            continue;
        std::vector<Index>& region = regions.emplace_back(1, seed);
        for (std::size_t next = 0; next < region.size(); ++next) {
            const Index facet = region[next];
            for (const Facets::Side& side : facets_.sidesOf(facet)) {
                if (side.isSmooth && waiting_[side.neighbour] != 0) {
                    waiting_[side.neighbour] = 0;
                    region.push_back(side.neighbour);
                }
            }
        }
    }
    return regions;
}

std::vector<std::vector<Index>> Division::openRegions() const {
    if (!regions_) {
        std::vector<Index> all(facets_.count());
        std::iota(all.begin(), all.end(), 0);
        regions_ = openRegions(all);
    }
    return *regions_;
}

bool areTangentAt(const Vec3& normal, const Vec3& otherNormal) {
    return normal.cross(otherNormal).norm() < radians(tolerance::tangentDegrees);
}

} // namespace epura
