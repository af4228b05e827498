#include "core/still/optics/lens.hpp"

#include "core/base/errors.hpp"
#include "core/still/materials/fresnel.hpp"

#include <fmt/core.h>

namespace epura {
namespace {

/// F-numbers are marked in round figures, so a lens of f/2.03 opens to "f/2".
constexpr double markedStopTolerance = 1.05;

/// Beyond this diffraction, which rays know nothing of, would decide the picture.
constexpr double highestFNumber = 64;

} // namespace

std::optional<Vec3> Lens::Element::meet(LensRay& ray) const {
    // From the plane of the vertex, this root of the sphere's equation is exact for a flat surface too.
    const Vec3 start = ray.atDepth(vertex) - vertex * Vec3::UnitZ();
    const double sag = curvature * start.squaredNorm();
    const double slope = ray.direction.z() - curvature * start.dot(ray.direction);
    const double discriminant = slope * slope - curvature * sag;
    if (!(discriminant > 0))
        return std::nullopt;
    const Vec3 point =
        start + sag / (slope + std::copysign(std::sqrt(discriminant), ray.direction.z())) * ray.direction;
    const Vec3 normal = Vec3::UnitZ() - curvature * point;
    if (!(normal.z() > 0)) // The far half of the sphere is no part of the glass.
        return std::nullopt;
    ray.from = point + vertex * Vec3::UnitZ();
    return normal;
}

bool Lens::Element::pass(LensRay& ray) const {
    const std::optional<Vec3> normal = meet(ray);
    if (!normal)
        return false;
    const bool isInbound = ray.direction.z() > 0;
    const std::optional<Vec3> bent = isInbound ? refracted(ray.direction, *normal, indexBefore, indexBehind)
                                               : refracted(ray.direction, *normal, indexBehind, indexBefore);
    ray.direction = bent.value_or(ray.direction);
    return bent && (bent->z() > 0) == isInbound;
}

double Lens::Element::depthAt(double height) const {
    const double sine = curvature * height;
    return vertex + sine * height / (1 + std::sqrt(std::max(1 - sine * sine, 0.0)));
}

Lens::Lens(const Prescription& surfaces, std::optional<double> fNumber, double focus)
    : paraxial_(surfaces), filmDistance_(paraxial_.filmDistance(focus - paraxial_.pupilPosition())) {
    double vertex = 0;
    for (std::size_t i = 0; i < surfaces.size(); ++i) {
        if (isStop(surfaces[i]))
            stop_ = i;
        elements_.push_back({vertex, curvatureOf(surfaces[i]), surfaces[i].diameter / 2,
                             indexBefore(surfaces, i), indexBehind(surfaces, i)});
        vertex += surfaces[i].thickness;
    }
    if (const double widest = this->fNumber(); fNumber) {
        if (*fNumber * markedStopTolerance < widest || *fNumber > std::max(highestFNumber, widest))
            throw ParameterError("f-number", fmt::format("this lens stops from f/{:.3g} down to f/{:.3g}",
                                                         widest, std::max(highestFNumber, widest)));
        elements_[stop_].rimRadius *= std::min(widest / *fNumber, 1.0);
    }
    // As an object nears the front focal point, its image runs off to infinity.
    if (!(focus > pupilPosition() && filmDistance_ >= backFocalLength() && std::isfinite(filmDistance_)))
        throw ParameterError(
            "focus",
            fmt::format(
                "this lens forms no image of what is {:.4g} mm from the eye; check the model's --units",
                focus));
}

std::optional<LensRay> Lens::traced(LensRay ray, std::vector<Vec3>* path) const {
    const bool isInbound = ray.direction.z() > 0;
    for (std::size_t i = 0; i < elements_.size(); ++i) {
        const Element& element = elements_[isInbound ? i : elements_.size() - 1 - i];
        if (!element.pass(ray))
            return std::nullopt;
        if (path != nullptr)
            path->push_back(ray.from);
        if (!element.holds(ray.from))
            return std::nullopt;
    }
    return ray;
}

} // namespace epura
