#include "core/recognition/part/facets.hpp"

#include "core/base/buckets.hpp"
#include "core/base/distinct.hpp"
#include "core/geometry/angles.hpp"
#include "core/geometry/tolerance.hpp"

#include <bit>

namespace epura {
namespace {

constexpr double leastBendSine = radians(tolerance::leastBendDegrees);

/// Beyond this many corners, a facet's width is estimated from its area.
constexpr std::size_t mostCornersMeasured = 24;

/// The facets that start a fit need not be more than this.
constexpr std::size_t mostFacetSamples = 256;

/// The thickest first, to a power of two: their normals are the surest.
std::vector<Index> byThickness(const ShellView& shell) {
    constexpr int classCount = 32;
    std::vector<std::uint8_t> classes(shell.triangles.size());
    parallelFor(classes.size(), [&](Index i) {
        const double share = heightOf(shell.surface.cornersOf(shell.triangles[i])) / shell.size;
        classes[i] = static_cast<std::uint8_t>(share > 0 ? std::clamp(-std::ilogb(share), 0, classCount - 1)
                                                         : classCount - 1);
    });
    const Buckets<Index> sorted(classCount, [&](const auto& put) {
        for (std::size_t i = 0; i < classes.size(); ++i)
            put(classes[i], shell.triangles[i]);
    });
    return {sorted[0].data(), sorted[0].data() + classes.size()};
}

/// Sorts numbers and drops their repeats. Many in a narrow range go through a bitmap, which is far quicker.
void keepEachOnce(std::vector<Index>& numbers) {
    constexpr Index wordBits = 64;
    constexpr std::size_t mostWordsPerNumber = 8;
    if (numbers.empty())
        return;
    const auto [least, greatest] = std::ranges::minmax(numbers);
    const std::size_t wordCount = (greatest - least) / wordBits + 1;
    if (wordCount > mostWordsPerNumber * numbers.size()) {
        sortAndDropRepeats(numbers);
        return;
    }
    std::vector<std::uint64_t> words(wordCount, 0);
    for (const Index number : numbers)
        words[(number - least) / wordBits] |= std::uint64_t{1} << (number - least) % wordBits;
    numbers.clear();
    for (Index word = 0; word < words.size(); ++word)
        for (std::uint64_t bits = words[word]; bits != 0; bits &= bits - 1)
            numbers.push_back(least + word * wordBits + static_cast<Index>(std::countr_zero(bits)));
}

} // namespace

Facets::Facets(const ShellView& shell, std::vector<Index>& facetOf) : shell_(shell) {
    triangles_.reserve(shell.triangles.size());
    facets_.reserve(shell.triangles.size() + 1);
    for (const Index seed : byThickness(shell))
        if (facetOf[seed] == noIndex)
            growFrom(seed, facetOf);
    facets_.push_back({.triangles = countOf(triangles_)});
    addOutlines(facetOf);
    putSureCornersFirst();
}

/// Region growing. A triangle joins if rounding alone explains both its tilt and its far corner's height,
/// and rounding tilts a triangle the more the thinner it is.
void Facets::growFrom(Index seed, std::vector<Index>& facetOf) {
    const Surface& surface = shell_.surface;
    const double slack = 2 * shell_.precision.rounding;
    const double seedHeight = std::max(heightOf(surface.cornersOf(seed)), slack);
    const Vec3 anchor = surface.points[surface.triangles[seed][0]];
    Vec3 sum = surface.areaNormalOf(seed);
    Vec3 normal = sum.normalized();
    const auto liesInPlane = [&](Index triangle, const Vec3& farCorner) {
        const double off = std::abs(normal.dot(farCorner - anchor));
        const bool isNear = off <= slack * (1 + (farCorner - anchor).norm() / seedHeight);
        if (!isNear && off > shell_.precision.loosest)
            return false;
        const Vec3 own = surface.areaNormalOf(triangle);
        const double tilt = normal.dot(own) > 0 ? normal.cross(own.normalized()).norm() : 1;
        return (isNear && tilt * std::min(heightOf(surface.cornersOf(triangle)), seedHeight) <= slack) ||
               (tilt <= leastBendSine && off <= shell_.precision.loosest);
    };

    const Index first = countOf(triangles_);
    facetOf[seed] = countOf(facets_);
    triangles_.push_back(seed);
    for (std::size_t next = first; next < triangles_.size(); ++next) {
        for (Index side = 0; side < 3; ++side) {
            const Index twin = shell_.surface.twins[3 * triangles_[next] + side];
            if (twin == noIndex || facetOf[twin / 3] != noIndex ||
                !liesInPlane(twin / 3, surface.points[surface.triangles[twin / 3][(twin + 2) % 3]]))
                continue;
            facetOf[twin / 3] = countOf(facets_);
            triangles_.push_back(twin / 3);
            sum += surface.areaNormalOf(twin / 3);
            normal = sum.normalized();
        }
    }
    facets_.push_back({shell_.outwards * normal, sum.norm() / 2, first});
}

void Facets::addOutlines(const std::vector<Index>& facetOf) {
    const double leastCosine = cosDegrees(tolerance::facetDegrees);
    corners_.reserve(triangles_.size() + std::size_t{2} * count());
    sides_.reserve(corners_.capacity());
    for (Index facet = 0; facet < count(); ++facet) {
        for (const Index triangle : trianglesOf(facet)) {
            const Triangle& corners = shell_.surface.triangles[triangle];
            for (Index side = 0; side < 3; ++side) {
                const Index twin = shell_.surface.twins[3 * triangle + side];
                const Index neighbour = twin == noIndex ? noIndex : facetOf[twin / 3];
                if (neighbour != facet) {
                    const bool isSmooth =
                        neighbour != noIndex && normalOf(facet).dot(normalOf(neighbour)) >= leastCosine;
                    sides_.push_back({neighbour, {corners[side], corners[(side + 1) % 3]}, isSmooth});
                    corners_.push_back(corners[side]); // Each corner starts a side.
                }
            }
        }
        facets_[facet + 1].corners = countOf(corners_);
        facets_[facet + 1].sides = countOf(sides_);
    }
}

std::vector<Index> Facets::pointsMidwayAlongSides() const {
    std::vector<Index> midway;
    for (Index facet = 0; facet < count(); ++facet) {
        const std::span<const Side> sides = sidesOf(facet);
        if (sides.size() <= 4 || sides.size() > mostCornersMeasured)
            continue;
        for (const Side& in : sides)
            for (const Side& out : sides)
                if (in.ends[1] == out.ends[0] && runOf(in).dot(runOf(out)) > 0 &&
                    heightOf({point(in.ends[0]), point(in.ends[1]), point(out.ends[1])}) <=
                        shell_.precision.rounding)
                    midway.push_back(in.ends[1]);
    }
    std::sort(midway.begin(), midway.end());
    return midway;
}

void Facets::putSureCornersFirst() {
    const std::vector<Index> midway = pointsMidwayAlongSides();
    for (Index facet = 0; facet < count(); ++facet) {
        const auto first = corners_.begin() + facets_[facet].corners;
        const auto unsure =
            std::partition(first, corners_.begin() + facets_[facet + 1].corners, [&](Index corner) {
                return !std::binary_search(midway.begin(), midway.end(), corner);
            });
        facets_[facet].sureCount = static_cast<Index>(unsure - first);
    }
}

double Facets::widthFrom(Index facet, const Side& side) const {
    if (cornersOf(facet).size() > mostCornersMeasured)
        return std::sqrt(areaOf(facet));
    const Vec3 along = runOf(side).normalized();
    double width = 0;
    for (const Index corner : cornersOf(facet))
        width = std::max(width, along.cross(point(corner) - point(side.ends[0])).squaredNorm());
    return std::sqrt(width);
}

std::vector<Index> Facets::cornersOf(std::span<const Index> some) const {
    std::vector<Index> corners;
    corners.reserve(4 * some.size());
    for (const Index facet : some)
        corners.insert(corners.end(), sureCornersOf(facet).begin(), sureCornersOf(facet).end());
    keepEachOnce(corners);
    return corners;
}

double Facets::areaOf(std::span<const Index> some) const {
    double area = 0;
    for (const Index facet : some)
        area += areaOf(facet);
    return area;
}

std::vector<Vec3> Facets::pointsOf(std::span<const Index> corners) const {
    std::vector<Vec3> points;
    points.reserve(corners.size());
    for (const Index corner : corners)
        points.push_back(point(corner));
    return points;
}

Samples Facets::samplesOf(std::span<const Index> some) const {
    Samples samples{pointsOf(cornersOf(some)), {}};
    const std::size_t taken = std::min(some.size(), mostFacetSamples);
    for (std::size_t i = 0; i < taken; ++i) {
        const Index facet = some[i * some.size() / taken];
        Vec3 sum = Vec3::Zero();
        for (const Index corner : cornersOf(facet))
            sum += point(corner);
        samples.facets.push_back(
            {sum / static_cast<double>(cornersOf(facet).size()), normalOf(facet), areaOf(facet)});
    }
    return samples;
}

} // namespace epura
