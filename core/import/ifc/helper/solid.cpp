#include "core/import/ifc/helper/solid.hpp"

#include "core/geometry/point_welder.hpp"
#include "core/import/ifc/helper/winding.hpp"
#include "core/import/triangulate.hpp"

#include <algorithm>

namespace epura::ifc {
namespace {

using Numbers = std::vector<Index>;

/// Whether the fan about its first corner covers it.
bool isFan(const Points& ring) {
    constexpr double leastShare = 1e-6; // Of the whole area: a thinner triangle is avoided.
    const Vec3 normal = normalOfPolygon(ring);
    for (std::size_t i = 2; i < ring.size(); ++i)
        if (areaNormal(ring[0], ring[i - 1], ring[i]).dot(normal) <= leastShare * normal.squaredNorm())
            return false;
    return true;
}

bool isSliver(const Points& ring, double tolerance) {
    return normalOfPolygon(ring).norm() <= tolerance * boundsOf(ring).diagonal().norm();
}

/// Their corners are numbered on through all the rings.
std::vector<Triangle> fansOf(const std::vector<Points>& rings) {
    std::vector<Triangle> fans;
    Index first = 0;
    for (const Points& ring : rings) {
        for (Index last = 2; last < ring.size(); ++last)
            fans.push_back({first, first + last - 1, first + last});
        first += countOf(ring);
    }
    return fans;
}

void addFace(std::vector<Numbers> numbered, Index style, double tolerance, Solid& solid) {
    std::vector<Points> rings;
    std::size_t largest = 0;
    for (const Numbers& ring : numbered) {
        Points& points = rings.emplace_back();
        for (const Index corner : ring)
            points.push_back(solid.points[corner]);
        if (rings.size() > 1 && normalOfPolygon(points).norm() > normalOfPolygon(rings[largest]).norm())
            largest = rings.size() - 1;
    }
    std::swap(rings[0], rings[largest]);
    std::swap(numbered[0], numbered[largest]);
    Numbers& corners = numbered[0];
    for (std::size_t ring = 1; ring < numbered.size(); ++ring)
        corners.insert(corners.end(), numbered[ring].begin(), numbered[ring].end());

    std::optional<std::vector<Triangle>> cut;
    if (corners.size() > 4 || (corners.size() == 4 && !isFan(rings[0])))
        cut = triangulatePolygon(rings);
    if (!cut && rings.size() > 1 && !isSliver(rings[0], tolerance))
        throw Unbuildable("a face with holes cannot be cut into triangles", nullptr);
    // A face without area is a fan too, since its neighbours need its sides to close up.
    if (!cut || cut->empty())
        cut = fansOf(rings);
    for (const Triangle& own : *cut) {
        const Triangle triangle{corners[own[0]], corners[own[1]], corners[own[2]]};
        if (triangle[0] != triangle[1] && triangle[1] != triangle[2] && triangle[2] != triangle[0])
            solid.triangles.push_back(triangle);
    }
    solid.styles.resize(solid.triangles.size(), style);
}

Numbers weldRing(const Points& ring, PointWelder<3>& welder, double tolerance) {
    constexpr double farthest = 1e17; // In tolerances, as the welder needs.
    Numbers numbers;
    for (const Vec3& point : ring) {
        if (!(point.norm() < farthest * tolerance))
            throw Unbuildable("a point is out of range", nullptr);
        if (const Index number = welder.add(point); numbers.empty() || number != numbers.back())
            numbers.push_back(number);
    }
    if (numbers.size() > 1 && numbers.front() == numbers.back())
        numbers.pop_back();
    return numbers;
}

} // namespace

Solid solidOf(const std::vector<Face>& faces, double tolerance) {
    std::size_t corners = 0;
    for (const Face& face : faces)
        for (const Points& ring : face.rings)
            corners += ring.size();
    PointWelder<3> welder(tolerance, corners);
    std::vector<std::vector<Numbers>> numbered(faces.size());
    for (std::size_t face = 0; face < faces.size(); ++face)
        for (const Points& ring : faces[face].rings)
            if (Numbers numbers = weldRing(ring, welder, tolerance); numbers.size() > 2)
                numbered[face].push_back(std::move(numbers));
    Solid solid{welder.takePoints(), {}, {}};
    solid.points.shrink_to_fit();
    for (std::size_t face = 0; face < faces.size(); ++face)
        if (!numbered[face].empty())
            addFace(std::move(numbered[face]), faces[face].style, tolerance, solid);
    windOutwards(solid);
    return solid;
}

Solid placed(const Mat4& matrix, Solid solid) {
    solid.points = placed(matrix, std::move(solid.points));
    if (mirrors(matrix))
        for (Triangle& triangle : solid.triangles)
            std::swap(triangle[1], triangle[2]);
    return solid;
}

Box3 boundsOf(const Points& points) {
    Box3 bounds;
    for (const Vec3& point : points)
        bounds.extend(point);
    return bounds;
}

void paint(Solid& solid, Index style) {
    std::replace(solid.styles.begin(), solid.styles.end(), noIndex, style);
}

} // namespace epura::ifc
