#pragma once

#include "core/still/rgb.hpp"

#include <optional>

namespace epura {

// Where light passes from one clear medium into another. `cosine` is that of the angle of incidence.

/// Of the angle of refraction, by Snell's law. None if all the light is reflected.
template <class Real>
std::optional<Real> refractedCosine(Real cosine, Real fromIndex, Real toIndex) {
    const Real ratio = fromIndex / toIndex;
    const Real squared = 1 - ratio * ratio * (1 - cosine * cosine);
    return squared > 0 ? std::optional(std::sqrt(squared)) : std::nullopt;
}

/// `normal` may be on either side. Both vectors, and the result, have unit length.
template <class Vector, class Real>
std::optional<Vector> refracted(const Vector& way, const Vector& normal, Real fromIndex, Real toIndex) {
    const Real along = way.dot(normal);
    const std::optional<Real> cosine = refractedCosine(std::abs(along), fromIndex, toIndex);
    if (!cosine)
        return std::nullopt;
    return fromIndex / toIndex * (way - along * normal) + std::copysign(*cosine, along) * normal;
}

/// Of unpolarised light, by Fresnel's equations.
float fresnelReflectance(float cosine, float fromIndex, float toIndex);

/// The same under a layer of magnesium fluoride, a quarter of a wave thick at `designWavelength`, in
/// nanometres. The waves from the layer's two sides interfere (Airy's formula), which colours the rest.
Rgb coatedReflectance(float cosine, float fromIndex, float toIndex, float designWavelength);

} // namespace epura
