#include "core/still/materials/fresnel.hpp"

namespace epura {
namespace {

constexpr float indexOfCoating = 1.38F;

/// The reflected amplitudes of light that is polarised across the plane of incidence, and in it.
Eigen::Array2f amplitudes(float cosine, float fromIndex, float cosineBehind, float toIndex) {
    const Eigen::Array2f before(fromIndex * cosine, toIndex * cosine);
    const Eigen::Array2f behind(toIndex * cosineBehind, fromIndex * cosineBehind);
    return (before - behind) / (before + behind);
}

} // namespace

float fresnelReflectance(float cosine, float fromIndex, float toIndex) {
    const std::optional<float> behind = refractedCosine(cosine, fromIndex, toIndex);
    return behind ? amplitudes(cosine, fromIndex, *behind, toIndex).square().mean() : 1;
}

Rgb coatedReflectance(float cosine, float fromIndex, float toIndex, float designWavelength) {
    const std::optional<float> inside = refractedCosine(cosine, fromIndex, indexOfCoating);
    const std::optional<float> behind = refractedCosine(cosine, fromIndex, toIndex);
    if (!inside || !behind)
        return Rgb::Ones();
    const Eigen::Array2f first = amplitudes(cosine, fromIndex, *inside, indexOfCoating);
    const Eigen::Array2f second = amplitudes(*inside, indexOfCoating, *behind, toIndex);
    return wavelengths.unaryExpr([&](float wavelength) {
        const Eigen::Array2f beat =
            2 * first * second * std::cos(pi * *inside * designWavelength / wavelength);
        return ((first.square() + second.square() + beat) / (1 + (first * second).square() + beat)).mean();
    });
}

} // namespace epura
