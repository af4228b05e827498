#include "core/import/ifc/helper/curved_faces.hpp"

#include "core/geometry/tessellator.hpp"
#include "core/import/ifc/helper/patch.hpp"

#include <algorithm>

namespace epura::ifc {
namespace {

using PatchRing = std::vector<PatchPoint>;

/// The same place on the surface, by the parameters that lie nearest to others.
Vec2 unwrappedNear(const ParametricSurface& surface, Vec2 parameters, const Vec2& near) {
    for (int i = 0; i < 2; ++i)
        if (surface.period[i] > 0)
            parameters[i] = near[i] + std::remainder(parameters[i] - near[i], surface.period[i]);
    return parameters;
}

/// Ends with its first point again, which is a period away if the ring goes round the surface. A pole is a
/// line in the plane of the parameters, so a point there becomes two.
PatchRing unrolled(const ParametricSurface& surface, Points ring, double sense, double tolerance) {
    const auto isPole = [&](const Vec3& point) {
        return std::any_of(surface.poles.begin(), surface.poles.end(), [&](double pole) {
            return (surface.at({0, pole}) - point).norm() < 2 * tolerance;
        });
    };
    std::rotate(ring.begin(), std::find_if_not(ring.begin(), ring.end(), isPole), ring.end());
    ring.push_back(ring[0]);
    PatchRing flat{{surface.parametersOf(ring[0]), ring[0]}};
    for (std::size_t i = 1; i < ring.size(); ++i) {
        Vec2 parameters = unwrappedNear(surface, surface.parametersOf(ring[i]), flat.back().parameters);
        if (isPole(ring[i]) && i + 1 < ring.size()) {
            const Vec2 before = flat.back().parameters;
            flat.push_back({{before.x(), parameters.y()}, ring[i]});
            // The face lies to the left, which decides the way round the pole.
            const double way = parameters.y() > before.y() ? -sense : sense;
            constexpr double leastShare = 1e-6;
            const Vec2 near(before.x() + way * surface.period.x() * (0.5 + leastShare), 0);
            parameters.x() = unwrappedNear(surface, surface.parametersOf(ring[i + 1]), near).x();
        }
        flat.push_back({parameters, ring[i]});
    }
    return flat;
}

Vec2 advanceOf(const PatchRing& ring) {
    return ring.back().parameters - ring.front().parameters;
}

bool goesRound(const ParametricSurface& surface, const PatchRing& ring) {
    return advanceOf(ring).norm() > 0 &&
           (unwrappedNear(surface, advanceOf(ring), {0, 0}) - advanceOf(ring)).norm() > 0.5;
}

/// Makes one outline of the two rings that bound a band, by a seam between their nearest points.
void joinAcrossBand(const ParametricSurface& surface, PatchRing& ring, PatchRing other) {
    if (advanceOf(ring).dot(advanceOf(other)) > 0)
        std::reverse(other.begin(), other.end());
    const Vec2 end = ring.back().parameters;
    const auto distanceOf = [&](const PatchPoint& point) {
        return std::abs((unwrappedNear(surface, point.parameters, end) - end).dot(advanceOf(ring)));
    };
    other.pop_back();
    std::rotate(other.begin(),
                std::min_element(other.begin(), other.end(),
                                 [&](const auto& a, const auto& b) { return distanceOf(a) < distanceOf(b); }),
                other.end());
    other.push_back(other[0]);
    for (const PatchPoint& point : other)
        ring.push_back({unwrappedNear(surface, point.parameters, ring.back().parameters), point.position});
    ring.push_back(ring[0]);
}

/// The same for the one ring that bounds a cap. The seam follows the surface to the pole on its left.
void joinToPole(const ParametricSurface& surface, PatchRing& ring, double sense) {
    constexpr int seamChords = 6;
    const double pole = advanceOf(ring).x() * sense > 0 ? surface.poles.back() : surface.poles.front();
    const auto addSeamPoint = [&](const Vec2& foot, int step) {
        const Vec2 parameters(foot.x(), mix(foot.y(), pole, static_cast<double>(step) / seamChords));
        ring.push_back({parameters, surface.at(parameters)});
    };
    const Vec2 end = ring.back().parameters;
    const Vec2 start = ring.front().parameters;
    for (int step = 1; step <= seamChords; ++step)
        addSeamPoint(end, step);
    for (int step = seamChords; step > 0; --step)
        addSeamPoint(start, step);
    ring.push_back(ring[0]);
}

Vec2 middleOf(const PatchRing& ring) {
    Box2 bounds;
    for (const PatchPoint& point : ring)
        bounds.extend(point.parameters);
    return bounds.center();
}

/// Closed outlines in the plane of the parameters, all within one period.
std::vector<PatchRing> outlinesOf(const ParametricSurface& surface, const std::vector<Points>& rings,
                                  double sense, double tolerance) {
    std::vector<PatchRing> outlines;
    std::vector<PatchRing> round;
    for (const Points& ring : rings) {
        if (ring.size() > 2) {
            PatchRing flat = unrolled(surface, ring, sense, tolerance);
            (goesRound(surface, flat) ? round : outlines).push_back(std::move(flat));
        }
    }
    if (round.size() == 2)
        joinAcrossBand(surface, round[0], round[1]);
    else if (round.size() == 1 && !surface.poles.empty())
        joinToPole(surface, round[0], sense);
    else if (!round.empty())
        return {};
    if (!round.empty())
        outlines.insert(outlines.begin(), round[0]);
    for (PatchRing& outline : outlines) {
        outline.pop_back();
        const Vec2 shift =
            unwrappedNear(surface, middleOf(outline), middleOf(outlines[0])) - middleOf(outline);
        for (PatchPoint& point : outline)
            point.parameters += shift;
    }
    return outlines;
}

} // namespace

std::vector<Face> facesOnSurface(const ParametricSurface& surface, const std::vector<Points>& rings,
                                 bool agrees, double tolerance) {
    std::vector<Ring> flat;
    std::vector<PatchPoint> points;
    for (const PatchRing& outline : outlinesOf(surface, rings, agrees ? 1 : -1, tolerance)) {
        flat.emplace_back();
        for (const PatchPoint& point : outline)
            flat.back().push_back(point.parameters);
        points.insert(points.end(), outline.begin(), outline.end());
    }
    std::vector<Face> faces;
    for (Points& triangle : refinedPatch(surface, std::move(points), Tessellator().cut(flat))) {
        if (!agrees)
            std::swap(triangle[1], triangle[2]);
        faces.push_back({{std::move(triangle)}});
    }
    return faces;
}

} // namespace epura::ifc
