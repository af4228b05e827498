#include "core/recognition/building/plan_shapes.hpp"

#include <algorithm>

namespace epura::surveying {
namespace {

/// Andrew's monotone chain.
Ring convexRingOf(std::vector<Vec2> points) {
    std::sort(points.begin(), points.end(), [](const Vec2& a, const Vec2& b) {
        return a.x() < b.x() || (a.x() == b.x() && a.y() < b.y());
    });
    points.erase(std::unique(points.begin(), points.end()), points.end());
    if (points.size() < 3)
        return points;
    Ring hull;
    for (int half = 0; half < 2; ++half) {
        const std::size_t start = hull.size();
        for (const Vec2& point : points) {
            while (hull.size() > start + 1 &&
                   cross(hull.back() - hull[hull.size() - 2], point - hull.back()) <= 0)
                hull.pop_back();
            hull.push_back(point);
        }
        hull.pop_back();
        std::reverse(points.begin(), points.end());
    }
    return hull;
}

Oblong oblongAlong(const Ring& hull, const Vec2& along) {
    const Vec2 across = quarterTurned(along);
    Box2 box;
    for (const Vec2& point : hull)
        box.extend(Vec2(along.dot(point - hull[0]), across.dot(point - hull[0])));
    return {hull[0] + box.center().x() * along + box.center().y() * across, along, box.sizes().x(),
            box.sizes().y()};
}

} // namespace

Oblong Oblong::laidAlong(const Vec2& direction) const {
    return std::abs(along.dot(direction)) >= std::abs(cross(along, direction))
               ? *this
               : Oblong{centre, quarterTurned(along), width, length};
}

bool Oblong::contains(const Vec2& point) const {
    return std::abs(along.dot(point - centre)) <= length / 2 &&
           std::abs(cross(along, point - centre)) <= width / 2;
}

bool Oblong::contains(const Oblong& other) const {
    const Ring corners = other.ring();
    return std::all_of(corners.begin(), corners.end(), [&](const Vec2& corner) { return contains(corner); });
}

Ring Oblong::ring() const {
    const Vec2 end = along * (length / 2);
    const Vec2 side = quarterTurned(along) * (width / 2);
    return {centre - end - side, centre + end - side, centre + end + side, centre - end + side};
}

Oblong oblongAround(std::vector<Vec2> points) {
    constexpr std::size_t mostSidesTried = 64;
    const Ring hull = convexRingOf(std::move(points));
    if (hull.size() < 2)
        return {hull.empty() ? Vec2(0, 0) : hull[0]};
    Oblong best;
    for (std::size_t i = 0; i < hull.size(); i += 1 + hull.size() / mostSidesTried) {
        const Oblong tried = oblongAlong(hull, (hull[(i + 1) % hull.size()] - hull[i]).normalized());
        if (i == 0 || tried.area() < best.area())
            best = tried;
    }
    return best.length >= best.width ? best : best.laidAlong(quarterTurned(best.along));
}

std::vector<Region> islandsOf(const Region& tidy) {
    std::vector<Region> islands;
    std::vector<double> areas;
    std::vector<Box2> boxes;
    for (const Ring& ring : tidy) {
        if (const double area = areaOf(ring); area > 0) {
            islands.push_back({ring});
            areas.push_back(area);
            boxes.push_back(boundsOf(ring));
        }
    }
    const BoxGrid grid(std::move(boxes));
    for (const Ring& ring : tidy) {
        const double area = -areaOf(ring);
        if (area <= 0)
            continue;
        const Vec2 probe = (ring[0] + ring[1]) / 2;
        Index least = noIndex;
        for (const Index i : grid.meeting(Box2(probe)))
            if (areas[i] > area && (least == noIndex || areas[i] < areas[least]) &&
                windingAbout(islands[i][0], probe) != 0)
                least = i;
        if (least != noIndex)
            islands[least].push_back(ring);
    }
    return islands;
}

Region withoutHoles(const RegionAlgebra& algebra, Region tidy) {
    std::erase_if(tidy, [](const Ring& ring) { return areaOf(ring) <= 0; });
    return algebra.united(tidy);
}

Region unionOf(const RegionAlgebra& algebra, Region one, const Region& other) {
    one.insert(one.end(), other.begin(), other.end());
    return algebra.united(one);
}

Region bridged(const RegionAlgebra& algebra, const Region& tidy, double width) {
    return unionOf(algebra, algebra.closed(tidy, width), tidy);
}

bool isNarrowerThan(const RegionAlgebra& algebra, const Region& tidy, double width) {
    // A disc of that diameter has more area than this.
    return areaOf(tidy) < 0.75 * width * width || algebra.grown(tidy, -width / 2).empty();
}

Vec2 centroidOf(const Region& tidy) {
    const Vec2 origin = tidy.front().front();
    Vec2 moment = Vec2::Zero();
    double twiceArea = 0;
    for (const Ring& ring : tidy) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Vec2 from = ring[i] - origin;
            const Vec2 to = ring[(i + 1) % ring.size()] - origin;
            twiceArea += cross(from, to);
            moment += cross(from, to) * (from + to);
        }
    }
    return twiceArea == 0 ? origin : Vec2(origin + moment / (3 * twiceArea));
}

double distanceToEdge(const Region& region, const Vec2& point) {
    double least = std::numeric_limits<double>::infinity();
    for (const Ring& ring : region)
        for (std::size_t i = 0; i < ring.size(); ++i)
            least = std::min(
                least, (nearestOn({ring[i], ring[(i + 1) % ring.size()]}, point) - point).squaredNorm());
    return std::sqrt(least);
}

Vec2 innerPointOf(const Region& tidy) {
    constexpr int steps = 24;
    constexpr double pullOfMiddle = 0.1;
    const Vec2 middle = centroidOf(tidy);
    Vec2 best = middle;
    double bestMerit = -std::numeric_limits<double>::infinity();
    const auto tryPoint = [&](const Vec2& point) {
        if (windingAbout(tidy, point) == 0)
            return;
        const double merit = distanceToEdge(tidy, point) - pullOfMiddle * (point - middle).norm();
        if (merit > bestMerit) {
            bestMerit = merit;
            best = point;
        }
    };
    tryPoint(middle);
    const Box2 box = boundsOf(tidy);
    for (int row = 0; row < steps; ++row)
        for (int column = 0; column < steps; ++column)
            tryPoint(box.min() + box.sizes().cwiseProduct(Vec2(column + 0.5, row + 0.5)) / steps);
    return best;
}

} // namespace epura::surveying
