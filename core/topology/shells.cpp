#include "core/topology/shells.hpp"

#include "core/geometry/aslant.hpp"
#include "core/geometry/box_grid.hpp"

namespace epura {
namespace {

class ShellFinder {
public:
    ShellFinder(const std::vector<Vec3>& points, const std::vector<Triangle>& triangles,
                const Adjacency& adjacency)
        : points_(points), triangles_(triangles), twins_(adjacency.twins()) {
        found_.shellOf.assign(triangles.size(), noIndex);
        found_.reversed.assign(triangles.size(), 0);
    }

    Shells run() {
        for (Index seed = 0; seed < triangles_.size(); ++seed)
            if (found_.shellOf[seed] == noIndex)
                found_.shells.push_back(grow(seed));
        return std::move(found_);
    }

private:
    /// Breadth-first flood fill, which sums the volume by the divergence theorem as it goes.
    Shell grow(Index seed) {
        Shell shell;
        members_ = {seed};
        found_.shellOf[seed] = countOf(found_.shells);
        std::size_t reversedCount = 0;
        for (std::size_t next = 0; next < members_.size();) { // The list grows meanwhile.
            const Index triangle = members_[next++];
            const auto [a, b, c] = triangles_[triangle];
            const bool reversed = found_.reversed[triangle] != 0;
            reversedCount += reversed ? 1 : 0;
            shell.volume +=
                points_[a].dot(areaNormal(points_[a], points_[b], points_[c])) / (reversed ? -6 : 6);
            shell.bounds.extend(points_[a]).extend(points_[b]).extend(points_[c]);
            for (Index side = 0; side < 3; ++side)
                shell.closed = crossTo(triangle, side) && shell.closed;
        }
        if (shell.volume < 0)
            for (const Index triangle : members_)
                found_.reversed[triangle] ^= 1U;
        shell.volume *= 2 * reversedCount > members_.size() ? -1 : 1;
        return shell;
    }

    /// Returns whether there is a neighbour, and it can be wound as this triangle is.
    bool crossTo(Index triangle, Index side) {
        const Index twin = twins_[3 * triangle + side];
        if (twin == noIndex)
            return false;
        const Index other = twin / 3;
        const bool sameWay = triangles_[other][twin % 3] == triangles_[triangle][side];
        const std::uint8_t reversed = (found_.reversed[triangle] != 0) != sameWay ? 1 : 0;
        if (found_.shellOf[other] == noIndex) {
            found_.shellOf[other] = found_.shellOf[triangle];
            found_.reversed[other] = reversed;
            members_.push_back(other);
        }
        return found_.reversed[other] == reversed;
    }

    const std::vector<Vec3>& points_;
    const std::vector<Triangle>& triangles_;
    const std::vector<Index>& twins_;
    Shells found_;
    std::vector<Index> members_;
};

/// For each shell, -1 if it is a cavity and otherwise 1. They come largest first. A shell takes the sign of
/// the smallest one whose bounds hold it, or the opposite if the two are wound against each other.
std::vector<double> signsOfShells(const std::vector<Shell>& shells) {
    std::vector<double> signs(shells.size(), 1);
    const auto anyIsWound = [&](double way) {
        return std::any_of(shells.begin(), shells.end(),
                           [&](const Shell& shell) { return way * shell.volume > 0; });
    };
    if (!anyIsWound(1) || !anyIsWound(-1))
        return signs;
    std::vector<Box2> pictures;
    pictures.reserve(shells.size());
    for (const Shell& shell : shells)
        pictures.emplace_back(seenAslant(shell.bounds.min()), seenAslant(shell.bounds.max()));
    const BoxGrid grid(std::move(pictures));
    for (Index inner = 0; inner < shells.size(); ++inner)
        for (const Index outer : grid.meeting(Box2(seenAslant(shells[inner].bounds.center()))))
            if (outer < inner && shells[outer].bounds.contains(shells[inner].bounds))
                signs[inner] = shells[outer].volume * shells[inner].volume < 0 ? -signs[outer] : signs[outer];
    return signs;
}

double sumOfVolumes(std::vector<Shell> shells) {
    std::stable_sort(shells.begin(), shells.end(),
                     [](const Shell& a, const Shell& b) { return std::abs(a.volume) > std::abs(b.volume); });
    const std::vector<double> signs = signsOfShells(shells);
    double closed = 0;
    double patches = 0; // Of solids that share edges, which close only together.
    for (std::size_t i = 0; i < shells.size(); ++i) {
        if (shells[i].closed)
            closed += signs[i] * std::abs(shells[i].volume);
        else
            patches += shells[i].volume;
    }
    return closed + std::abs(patches);
}

std::optional<double> volumeIfClosed(const std::vector<Vec3>& points,
                                     const std::vector<Triangle>& triangles) {
    const Adjacency adjacency(triangles, points.size());
    bool closed = !triangles.empty();
    for (Index point = 0; point < points.size(); ++point)
        adjacency.forEachEdgeFrom(point,
                                  [&](const Edge&, auto uses) { closed = closed && uses.size() % 2 == 0; });
    return closed ? std::optional(sumOfVolumes(findShells(points, triangles, adjacency).shells))
                  : std::nullopt;
}

} // namespace

Shells findShells(const std::vector<Vec3>& points, const std::vector<Triangle>& triangles,
                  const Adjacency& adjacency) {
    return ShellFinder(points, triangles, adjacency).run();
}

void windAsShells(Shells shells, std::vector<Index> twins, Surface& surface) {
    parallelFor(surface.triangles.size(), [&](Index triangle) {
        // Turning a triangle over makes its first side its last.
        const auto own = std::span(twins).subspan(std::size_t{3} * triangle, 3);
        for (Index& twin : own)
            if (twin != noIndex && shells.reversed[twin / 3] != 0)
                twin = twin / 3 * 3 + 2 - twin % 3;
        if (shells.reversed[triangle] != 0) {
            std::swap(surface.triangles[triangle][1], surface.triangles[triangle][2]);
            std::swap(own[0], own[2]);
        }
    });
    surface.shells = std::move(shells.shells);
    surface.shellOf = std::move(shells.shellOf);
    surface.twins = std::move(twins);
}

void windShells(Surface& surface) {
    Adjacency adjacency(surface.triangles, surface.points.size());
    Shells shells = findShells(surface.points, surface.triangles, adjacency);
    windAsShells(std::move(shells), std::move(adjacency).twins(), surface);
}

EdgeFlaws edgeFlawsOf(const Surface& surface) {
    const Adjacency adjacency(surface.triangles, surface.points.size());
    EdgeFlaws flaws;
    for (Index point = 0; point < surface.points.size(); ++point) {
        adjacency.forEachEdgeFrom(point, [&](const Edge& edge, auto uses) {
            if (uses.size() != 2)
                (uses.size() == 1 ? flaws.open : flaws.nonManifold).push_back(edge);
        });
    }
    return flaws;
}

std::optional<double> volumeOf(const Surface& surface) {
    if (const auto volume = volumeIfClosed(surface.points, surface.triangles))
        return volume;
    // Where two solids share a wall, its two sides cancel.
    std::vector<Triangle> outer;
    for (std::size_t i = 0; i < surface.triangles.size(); ++i)
        if (surface.backToBack[i] == 0)
            outer.push_back(surface.triangles[i]);
    return outer.size() < surface.triangles.size() ? volumeIfClosed(surface.points, outer) : std::nullopt;
}

} // namespace epura
