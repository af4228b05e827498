#include "core/geometry/regions.hpp"

#include "core/geometry/tolerance.hpp"

#include <polyclipping/clipper.hpp>

#include <algorithm>

namespace epura {
namespace {

namespace clipper = ClipperLib;

clipper::Paths onGrid(const Region& region, const Vec2& origin, double stepsPerUnit) {
    clipper::Paths paths;
    paths.reserve(region.size());
    for (const Ring& ring : region) {
        paths.emplace_back().reserve(ring.size());
        for (const Vec2& point : ring) {
            const Vec2 steps = ((point - origin) * stepsPerUnit).cwiseMax(-1e18).cwiseMin(1e18);
            paths.back().emplace_back(std::llround(steps.x()), std::llround(steps.y()));
        }
    }
    return paths;
}

Region offGrid(const clipper::Paths& paths, const Vec2& origin, double stepsPerUnit) {
    Region region;
    for (const clipper::Path& path : paths) {
        Ring& ring = region.emplace_back();
        for (const clipper::IntPoint& point : path)
            ring.emplace_back(origin + Vec2(static_cast<double>(point.X), static_cast<double>(point.Y)) /
                                           stepsPerUnit);
    }
    return region;
}

} // namespace

double areaOf(const Ring& ring) {
    double twice = 0;
    for (std::size_t i = 2; i < ring.size(); ++i)
        twice += cross(ring[i - 1] - ring[0], ring[i] - ring[0]);
    return twice / 2;
}

double areaOf(const Region& tidy) {
    double area = 0;
    for (const Ring& ring : tidy)
        area += areaOf(ring);
    return area;
}

double perimeterOf(const Region& region) {
    double length = 0;
    for (const Ring& ring : region)
        for (std::size_t i = 0; i < ring.size(); ++i)
            length += (ring[(i + 1) % ring.size()] - ring[i]).norm();
    return length;
}

Box2 boundsOf(const Ring& ring) {
    Box2 box;
    for (const Vec2& point : ring)
        box.extend(point);
    return box;
}

Box2 boundsOf(const Region& region) {
    Box2 box;
    for (const Ring& ring : region)
        box.extend(boundsOf(ring));
    return box;
}

int windingAbout(const Ring& ring, const Vec2& point) {
    int winding = 0;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Vec2 from = ring[i] - point;
        const Vec2 to = ring[(i + 1) % ring.size()] - point;
        if ((from.y() > 0) != (to.y() > 0) && (cross(from, to) > 0) == (to.y() > 0))
            winding += to.y() > 0 ? 1 : -1;
    }
    return winding;
}

int windingAbout(const Region& region, const Vec2& point) {
    int winding = 0;
    for (const Ring& ring : region)
        winding += windingAbout(ring, point);
    return winding;
}

Ring forwards(Ring ring) {
    if (areaOf(ring) < 0)
        std::reverse(ring.begin(), ring.end());
    return ring;
}

Ring ringOf(const Box2& box) {
    return {box.min(), {box.max().x(), box.min().y()}, box.max(), {box.min().x(), box.max().y()}};
}

// A power of two keeps round coordinates exact, and under 2³⁰ steps Clipper needs no 128-bit products.
RegionAlgebra::RegionAlgebra(const Box2& field) : origin_(Vec2::Zero()), stepsPerUnit_(1) {
    if (field.isEmpty() || field.sizes().maxCoeff() <= tolerance::tiny * tolerance::tiny)
        return;
    stepsPerUnit_ = std::ldexp(1.0, 29 - std::ilogb(field.sizes().maxCoeff()));
    origin_ = (field.center() * stepsPerUnit_).array().round() / stepsPerUnit_;
}

Region RegionAlgebra::without(const Region& region, const Region& taken) const {
    return combined(region, taken, Operation::Difference);
}

Region RegionAlgebra::within(const Region& region, const Region& other) const {
    return combined(region, other, Operation::Intersection);
}

Region RegionAlgebra::grown(const Region& tidy, double by) const {
    clipper::ClipperOffset offset(4);
    offset.AddPaths(onGrid(tidy, origin_, stepsPerUnit_), clipper::jtMiter, clipper::etClosedPolygon);
    clipper::Paths result;
    offset.Execute(result, by * stepsPerUnit_);
    return offGrid(result, origin_, stepsPerUnit_);
}

Region RegionAlgebra::combined(const Region& one, const Region& other, Operation operation) const {
    constexpr bool closed = true;
    clipper::Clipper engine;
    engine.AddPaths(onGrid(one, origin_, stepsPerUnit_), clipper::ptSubject, closed);
    engine.AddPaths(onGrid(other, origin_, stepsPerUnit_), clipper::ptClip, closed);
    clipper::Paths result;
    engine.Execute(operation == Operation::Intersection ? clipper::ctIntersection : clipper::ctDifference,
                   result, clipper::pftNonZero, clipper::pftNonZero);
    clipper::CleanPolygons(result, 4); // Rounding leaves corners in straight sides.
    std::erase_if(result, [](const clipper::Path& path) { return path.size() < 3; });
    return offGrid(result, origin_, stepsPerUnit_);
}

} // namespace epura
