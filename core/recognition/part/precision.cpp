#include "core/recognition/part/precision.hpp"

#include <cfloat>

namespace epura {
namespace {

constexpr std::size_t sampledPositions = 400;

/// More significant digits than this round less than a float does.
constexpr int mostDigits = 8;

/// Rounding moves a point by up to √3 / 2 of a step, and the fit through its neighbours is as unsure.
constexpr double stepsOfRounding = 1.5;

/// Of the diagonal. Coordinates with fewer digits are round numbers, and not rounded ones.
constexpr double coarsestStep = 2e-4;

/// Of the diagonal: the modelling tolerance of CAD programs, about 3 µm on a part of 100 mm.
constexpr double modellingTolerance = 3e-5;

/// The power of ten of a number's first digit.
int magnitudeOf(double value) {
    return static_cast<int>(std::floor(std::log10(std::abs(value))));
}

/// The fewest significant digits that give the number back, to the precision that it is held in.
int digitsOf(double value) {
    const bool isFloat = static_cast<double>(static_cast<float>(value)) == value;
    const double slack = std::abs(value) * (isFloat ? FLT_EPSILON / 2 : 8 * DBL_EPSILON);
    int digits = 1;
    while (digits <= mostDigits &&
           std::abs(std::remainder(value, std::pow(10.0, magnitudeOf(value) + 1 - digits))) > slack)
        ++digits;
    return digits;
}

} // namespace

Digits::Digits(const Mesh& mesh) {
    const std::size_t count = std::min(sampledPositions, mesh.triangles.size());
    for (std::size_t i = 0; i < count; ++i) {
        for (const double value : mesh.positions[mesh.triangles[i * mesh.triangles.size() / count][i % 3]]) {
            if (std::abs(value) < FLT_MIN)
                continue;
            areFloats_ = areFloats_ && static_cast<double>(static_cast<float>(value)) == value;
            const int digits = digitsOf(value);
            significant_ = std::max(significant_, digits);
            decimals_ = std::max(decimals_, digits > mostDigits ? DBL_DIG : digits - 1 - magnitudeOf(value));
        }
    }
}

Precision Digits::precisionWithin(const Box3& bounds) const {
    const double size = bounds.diagonal().norm();
    const double furthest =
        std::max(size / 2, bounds.min().cwiseAbs().cwiseMax(bounds.max().cwiseAbs()).maxCoeff());
    // A model may have been floats before it was moved, so none is trusted further than floats of its size.
    double step = FLT_EPSILON * (areFloats_ ? furthest : size);
    step = std::max(step, std::pow(10.0, -decimals_));
    if (significant_ <= mostDigits && furthest > 0)
        step = std::max(step, std::pow(10.0, magnitudeOf(furthest) + 1 - significant_));
    const double rounding = stepsOfRounding * std::min(step, coarsestStep * size);
    return {rounding, std::max(2 * rounding, modellingTolerance * size)};
}

} // namespace epura
