#include "core/still/optics/exit_pupil.hpp"

#include "core/base/errors.hpp"
#include "core/base/parallel.hpp"
#include "core/geometry/angles.hpp"
#include "core/still/light/sampling.hpp"

namespace epura {
namespace {

constexpr std::size_t zoneCount = 64;

/// Rays along the x axis, which find the pupil, and then rays that add up its light.
constexpr int searchRays = 1024, summingRays = 2048;

/// The pupil's rim is sought in so many directions, over half a turn, by bisection.
constexpr int rimDirections = 16, rimBisections = 16;

/// Leaves room for what lies between those directions, and between zones.
constexpr double ellipseMargin = 1.03;

/// A Fibonacci lattice, which covers the unit square evenly.
Vec2f latticePoint(int number, int count) {
    const double turns = number * std::numbers::phi;
    return Vec2((number + 0.5) / count, turns - std::floor(turns)).cast<float>();
}

} // namespace

ExitPupil::ExitPupil(const Lens& lens, double widest)
    : rearDepth_(lens.elements().back().vertex), filmDepth_(lens.filmDepth()), zoneWidth_(widest / zoneCount),
      zones_(zoneCount + 1) {
    parallelJobs(zones_.size(),
                 [&](std::size_t i) { zones_[i] = zoneOf(lens, static_cast<double>(i) * zoneWidth_); });
    require(axialResponse() > 0, "optics", "no light passes through this lens");
    // The light fades out between two zones, through the last ellipse.
    for (std::size_t i = 1; i < zones_.size(); ++i)
        if (zones_[i].response == 0)
            zones_[i] = {zones_[i - 1].centre, zones_[i - 1].radii, 0};
}

LensRay ExitPupil::rayThrough(const Vec2& filmPoint, const Vec2& rearPoint) const {
    const Vec3 from(filmPoint.x(), filmPoint.y(), filmDepth_);
    return {from, (Vec3(rearPoint.x(), rearPoint.y(), rearDepth_) - from).normalized()};
}

double ExitPupil::weightOf(const LensRay& fromFilm) {
    const double squared = fromFilm.direction.z() * fromFilm.direction.z();
    return squared * squared; // The cos⁴ law.
}

ExitPupil::Zone ExitPupil::zoneOf(const Lens& lens, double radius) const {
    const Vec2 filmPoint(radius, 0);
    const auto passes = [&](const Vec2& rearPoint) {
        return lens.traced(rayThrough(filmPoint, rearPoint)).has_value();
    };
    const double reach = 2 * lens.elements().back().rimRadius;
    Box2 bounds;
    for (int i = -searchRays / 2; i <= searchRays / 2; ++i)
        if (const Vec2 point(2 * reach * i / searchRays, 0); passes(point))
            bounds.extend(point);
    if (bounds.isEmpty())
        return {};

    // The pupil is convex, and symmetric about the x axis.
    const Vec2 inside = bounds.center();
    std::vector<Vec2> rim;
    for (int i = 0; i <= rimDirections; ++i) {
        const Vec2 way(cosDegrees(180.0 * i / rimDirections), sinDegrees(180.0 * i / rimDirections));
        Interval distance{0, 2 * reach};
        for (int step = 0; step < rimBisections; ++step) {
            const double middle = (distance.from + distance.to) / 2;
            (passes(inside + middle * way) ? distance.from : distance.to) = middle;
        }
        bounds.extend(rim.emplace_back(inside + distance.to * way));
    }
    Zone zone{bounds.center().x(), {bounds.sizes().x() / 2, bounds.max().y()}};
    double stretch = 1;
    for (const Vec2& point : rim)
        stretch = std::max(stretch, (point - Vec2(zone.centre, 0)).cwiseQuotient(zone.radii).norm());
    zone.radii *= stretch * ellipseMargin;

    for (int i = 0; i < summingRays; ++i) {
        const Vec2 aside = onDisc(latticePoint(i, summingRays)).cast<double>().cwiseProduct(zone.radii);
        if (const LensRay ray = rayThrough(filmPoint, Vec2(zone.centre, 0) + aside); lens.traced(ray))
            zone.response += weightOf(ray);
    }
    zone.response *= std::numbers::pi * zone.radii.prod() / summingRays / std::pow(lens.filmDistance(), 2);
    return zone;
}

ExitPupil::Zone ExitPupil::zoneAt(double radius) const {
    const double place = std::min<double>(radius / zoneWidth_, zoneCount);
    const std::size_t inner = std::min(static_cast<std::size_t>(place), zoneCount - 1);
    const double share = place - static_cast<double>(inner);
    const Zone& from = zones_[inner];
    const Zone& to = zones_[inner + 1];
    return {mix(from.centre, to.centre, share), mix(from.radii, to.radii, share),
            mix(from.response, to.response, share)};
}

double ExitPupil::brightnessAt(double radius) const {
    return zoneAt(radius).response / axialResponse();
}

LensRay ExitPupil::rayFrom(const Vec2& filmPoint, const Vec2f& numbers) const {
    const double radius = filmPoint.norm();
    const Zone zone = zoneAt(radius);
    const Vec2 outwards = radius > 0 ? Vec2(filmPoint / radius) : Vec2::UnitX();
    const Vec2 aside = onDisc(numbers).cast<double>().cwiseProduct(zone.radii);
    return rayThrough(filmPoint,
                      (zone.centre + aside.x()) * outwards + aside.y() * Vec2(-outwards.y(), outwards.x()));
}

} // namespace epura
