#include "core/import/ifc/helper/facets.hpp"

#include "core/geometry/point_welder.hpp"
#include "core/import/triangulate.hpp"

#include <algorithm>
#include <map>

namespace epura::ifc {
namespace {

Index planeFor(const Points& corners, std::vector<FacetPlane>& planes, double tolerance) {
    constexpr double leastCosine = 0.99;
    const Vec3 normal = normalOfPolygon(corners).normalized();
    for (Index plane = 0; plane < planes.size(); plane += 2) {
        const double cosine = planes[plane].normal.dot(normal);
        if (std::abs(cosine) > leastCosine && planes[plane].farthestOf(corners) <= tolerance)
            return cosine > 0 ? plane : oppositeOf(plane);
    }
    planes.push_back({normal, normal.dot(corners[0])});
    planes.push_back({-normal, -normal.dot(corners[0])});
    return countOf(planes) - 2;
}

/// Pairs of a place along some line and a number.
using Ranking = std::vector<std::pair<double, Index>>;

/// Finds the points that lie on a segment, among those that a sweep along one direction leaves.
class PointsOnSides {
public:
    PointsOnSides(const Points& points, double tolerance) : points_(points), tolerance_(tolerance) {
        for (Index point = 0; point < points.size(); ++point)
            order_.emplace_back(sweep_.dot(points[point]), point);
        std::sort(order_.begin(), order_.end());
    }

    /// In order, with both ends.
    std::vector<Index> along(Index from, Index to) const {
        const Vec3& start = points_[from];
        const double length = (points_[to] - start).norm();
        const Vec3 direction = (points_[to] - start) / length;
        const double low = std::min(sweep_.dot(start), sweep_.dot(points_[to])) - tolerance_;
        const double high = std::max(sweep_.dot(start), sweep_.dot(points_[to])) + tolerance_;
        Ranking found{{0, from}, {length, to}};
        for (auto at = std::lower_bound(order_.begin(), order_.end(), std::pair(low, Index{0}));
             at != order_.end() && at->first <= high; ++at) {
            const Vec3 offset = points_[at->second] - start;
            const double place = offset.dot(direction);
            if (at->second != to && place > 0 && place < length &&
                (offset - place * direction).squaredNorm() <= tolerance_ * tolerance_)
                found.emplace_back(place, at->second);
        }
        std::sort(found.begin(), found.end());
        std::vector<Index> numbers;
        for (const auto& entry : found)
            numbers.push_back(entry.second);
        return numbers;
    }

private:
    const Vec3 sweep_{0.48, 0.6, 0.64}; ///< A unit vector square to no usual face.
    const Points& points_;
    double tolerance_;
    Ranking order_;
};

/// The directed sides that bound a face. One that is added both ways lies within it, and cancels.
class FaceBorder {
public:
    void add(Index from, Index to) {
        for (auto [side, end] = sides_.equal_range(to); side != end; ++side) {
            if (side->second == from) {
                sides_.erase(side);
                return;
            }
        }
        sides_.emplace(from, to);
    }

    /// As many sides leave each corner as reach it, so any walk comes back to its start.
    std::vector<std::vector<Index>> takeRings() {
        std::vector<std::vector<Index>> rings;
        while (!sides_.empty()) {
            std::vector<Index>& ring = rings.emplace_back();
            for (auto side = sides_.begin(); side != sides_.end();) {
                const Index next = side->second;
                ring.push_back(side->first);
                sides_.erase(side);
                side = next == ring[0] ? sides_.end() : sides_.find(next);
            }
        }
        return rings;
    }

private:
    std::multimap<Index, Index> sides_;
};

struct JoinedFace {
    std::vector<std::vector<Index>> rings;
    Index style;
};

/// For each point, whether some ring turns there.
std::vector<bool> findCorners(const std::vector<JoinedFace>& faces, const Points& points, double tolerance) {
    std::vector<bool> isCorner(points.size());
    std::vector<int> uses(points.size());
    for (const JoinedFace& face : faces) {
        for (const std::vector<Index>& ring : face.rings) {
            for (std::size_t i = 0; i < ring.size(); ++i) {
                const Vec3 in = points[ring[i]] - points[ring[(i + ring.size() - 1) % ring.size()]];
                const Vec3 out = points[ring[(i + 1) % ring.size()]] - points[ring[i]];
                if (++uses[ring[i]] > 2 || in.dot(out) < 0 ||
                    in.cross(out).norm() > tolerance * (in + out).norm())
                    isCorner[ring[i]] = true;
            }
        }
    }
    return isCorner;
}

} // namespace

double FacetPlane::farthestOf(const Points& points) const {
    double farthest = 0;
    for (const Vec3& point : points)
        farthest = std::max(farthest, std::abs(heightOf(point)));
    return farthest;
}

std::vector<Facet> facetsOf(const Solid& solid, std::vector<FacetPlane>& planes, double tolerance) {
    Ranking widestFirst; // The widest triangle of a face gives its plane most exactly.
    for (Index triangle = 0; triangle < solid.triangles.size(); ++triangle) {
        const Points corners = solid.cornersOf(solid.triangles[triangle]);
        const double width = normalOfPolygon(corners).norm() / boundsOf(corners).diagonal().norm();
        if (width > tolerance / 2)
            widestFirst.emplace_back(-width, triangle);
    }
    std::sort(widestFirst.begin(), widestFirst.end());
    std::vector<Facet> facets;
    for (const auto& entry : widestFirst) {
        const Points corners = solid.cornersOf(solid.triangles[entry.second]);
        facets.push_back(
            {corners, boundsOf(corners), planeFor(corners, planes, tolerance), solid.styles[entry.second]});
    }
    return facets;
}

std::optional<Facet> splitFacet(Facet& facet, const FacetPlane& plane, double tolerance) {
    const auto sideOf = [&](const Vec3& point) {
        const double height = plane.heightOf(point);
        return static_cast<int>(height > tolerance) - static_cast<int>(height < -tolerance);
    };
    const auto reaches = [&](int side) {
        return std::any_of(facet.corners.begin(), facet.corners.end(),
                           [&](const Vec3& point) { return sideOf(point) == side; });
    };
    if (!reaches(1) || !reaches(-1))
        return std::nullopt;
    Points front;
    Points back;
    for (std::size_t i = 0; i < facet.corners.size(); ++i) {
        const Vec3& from = facet.corners[i];
        const Vec3& to = facet.corners[(i + 1) % facet.corners.size()];
        if (sideOf(from) >= 0)
            front.push_back(from);
        if (sideOf(from) <= 0)
            back.push_back(from);
        if (sideOf(from) * sideOf(to) < 0) {
            front.push_back(
                mix(from, to, plane.heightOf(from) / (plane.heightOf(from) - plane.heightOf(to))));
            back.push_back(front.back());
        }
    }
    facet.bounds = boundsOf(front);
    facet.corners = std::move(front);
    const Box3 bounds = boundsOf(back);
    return Facet{std::move(back), bounds, facet.plane, facet.style};
}

std::vector<Face> joinFacets(const std::vector<Facet>& facets, double tolerance) {
    std::size_t count = 0;
    for (const Facet& facet : facets)
        count += facet.corners.size();
    // Splitting takes a corner within the tolerance of a plane to lie on it, from either side.
    const double reach = 2 * tolerance;
    PointWelder<3> welder(reach, count);
    std::map<std::pair<Index, Index>, std::vector<Edge>> sidesOfFaces;
    for (const Facet& facet : facets) {
        std::vector<Edge>& sides = sidesOfFaces[{facet.plane, facet.style}];
        for (std::size_t i = 0; i < facet.corners.size(); ++i)
            sides.push_back(
                {welder.add(facet.corners[i]), welder.add(facet.corners[(i + 1) % facet.corners.size()])});
    }
    const Points points = welder.takePoints();
    const PointsOnSides onSides(points, reach);
    std::vector<JoinedFace> joined;
    for (const auto& [key, sides] : sidesOfFaces) {
        FaceBorder border;
        for (const Edge& side : sides) {
            const std::vector<Index> stops =
                side[0] == side[1] ? std::vector<Index>() : onSides.along(side[0], side[1]);
            for (std::size_t i = 1; i < stops.size(); ++i)
                border.add(stops[i - 1], stops[i]);
        }
        joined.push_back({border.takeRings(), key.second});
    }

    const std::vector<bool> isCorner = findCorners(joined, points, reach);
    std::vector<Face> faces;
    for (const JoinedFace& face : joined) {
        faces.push_back({{}, face.style});
        for (const std::vector<Index>& ring : face.rings) {
            Points& corners = faces.back().rings.emplace_back();
            for (const Index point : ring)
                if (isCorner[point])
                    corners.push_back(points[point]);
        }
    }
    return faces;
}

} // namespace epura::ifc
