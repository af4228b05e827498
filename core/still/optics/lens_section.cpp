#include "core/still/optics/lens_section.hpp"

#include "core/geometry/angles.hpp"

namespace epura {
namespace {

constexpr int arcSteps = 24;

/// So many rays measure the blur. Of those that pass about `shownRays` are drawn, and of the rest a few.
constexpr int fanRays = 1024, shownRays = 9, shownBlockedEvery = 64;

void addArc(const Lens::Element& element, double fromHeight, Ring& ring) {
    for (int step = 0; step <= arcSteps; ++step) {
        const double height = fromHeight * (1 - 2.0 * step / arcSteps);
        ring.emplace_back(element.depthAt(height), height);
    }
}

RayFan::Path pathOf(const Lens& lens, const LensRay& ray) {
    std::vector<Vec3> points{ray.from};
    const std::optional<LensRay> out = lens.traced(ray, &points);
    if (out)
        points.push_back(out->atDepth(lens.filmDepth()));
    RayFan::Path path{{}, out.has_value()};
    for (const Vec3& point : points)
        path.points.emplace_back(point.z(), point.y());
    return path;
}

} // namespace

std::vector<Ring> glassOutlines(const Lens& lens) {
    std::vector<Ring> outlines;
    const std::vector<Lens::Element>& elements = lens.elements();
    for (std::size_t i = 0; i + 1 < elements.size(); ++i) {
        if (elements[i].indexBehind == 1)
            continue;
        // Its edge is ground to the wider of its two surfaces.
        const Lens::Element& front = elements[i];
        const Lens::Element& back = elements[i + 1];
        const double edge = std::max(front.rimRadius, back.rimRadius);
        Ring& ring = outlines.emplace_back();
        for (const auto& [element, side] : {std::pair(front, 1), std::pair(back, -1)}) {
            ring.emplace_back(element.depthAt(element.rimRadius), side * edge);
            addArc(element, side * element.rimRadius, ring);
            ring.emplace_back(element.depthAt(element.rimRadius), -side * edge);
        }
    }
    return outlines;
}

RayFan rayFanOf(const Lens& lens, double distance, double angle, double shownFrom) {
    const Vec3 point(0, distance * tanDegrees(angle), lens.pupilPosition() - distance);
    const Lens::Element& front = lens.elements().front();
    std::vector<RayFan::Path> passing;
    RayFan fan;
    for (int i = 0; i < fanRays && point.z() < 0; ++i) {
        const double height = front.rimRadius * ((2.0 * i + 1) / fanRays - 1);
        const Vec3 aim(0, height, front.depthAt(height));
        // It starts near the lens, since a point may be so far away that doubles could not aim from there.
        LensRay ray{aim, (aim - point).normalized()};
        ray.from = ray.atDepth(std::max(shownFrom, point.z()));
        RayFan::Path path = pathOf(lens, ray);
        if (path.reachesFilm) {
            const double onFilm = path.points.back().y();
            const Interval blur = fan.blur.value_or(Interval{onFilm, onFilm});
            fan.blur = {std::min(blur.from, onFilm), std::max(blur.to, onFilm)};
            passing.push_back(std::move(path));
        } else if (i % shownBlockedEvery == shownBlockedEvery / 2) {
            fan.paths.push_back(std::move(path));
        }
    }
    for (std::size_t i = 0; i < shownRays && !passing.empty(); ++i)
        fan.paths.push_back(passing[i * (passing.size() - 1) / (shownRays - 1)]);
    return fan;
}

} // namespace epura
