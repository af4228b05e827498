#pragma once

#include "core/still/optics/paraxial.hpp"

namespace epura {

/// In a lens's own space: millimetres, with z from the first vertex towards the film.
struct LensRay {
    Vec3 from, direction; ///< The direction has unit length.

    Vec3 atDepth(double z) const { return from + (z - from.z()) / direction.z() * direction; }
};

/// A lens of glass, stopped down and focused, with rays traced surface by surface (Kolb, Mitchell and
/// Hanrahan, "A Realistic Camera Model for Computer Graphics", 1995).
class Lens {
public:
    struct Element {
        double vertex, curvature, rimRadius;
        double indexBefore, indexBehind;

        /// Moves a ray onto it, and gives its normal there. None if the ray misses its sphere.
        std::optional<Vec3> meet(LensRay& ray) const;

        /// Moves a ray onto it, from either side, and bends it. Returns whether the ray passes; rims aside.
        bool pass(LensRay& ray) const;

        bool holds(const Vec3& point) const { return point.head<2>().squaredNorm() <= rimRadius * rimRadius; }

        /// Its z at this distance from the axis.
        double depthAt(double height) const;
    };

    /// What lies `focus` millimetres before the entrance pupil is sharp. Without an f-number it is wide open.
    /// Throws ParameterError if it cannot do either.
    Lens(const Prescription& surfaces, std::optional<double> fNumber, double focus);

    double focalLength() const { return paraxial_.focalLength(); }
    double backFocalLength() const { return paraxial_.filmDistance(HUGE_VAL); }
    double pupilDiameter() const { return 2 * elements_[stop_].rimRadius * paraxial_.pupilPerStop(); }
    double pupilPosition() const { return paraxial_.pupilPosition(); }
    double fNumber() const { return focalLength() / pupilDiameter(); }

    /// From the last vertex.
    double filmDistance() const { return filmDistance_; }
    double filmDepth() const { return elements_.back().vertex + filmDistance_; }

    const std::vector<Element>& elements() const { return elements_; }
    std::size_t stop() const { return stop_; }

    /// The ray as it leaves the glass, in the direction in which it runs. None if a rim or the stop blocks
    /// it. Each point at which it meets a surface is added to `path`, unless that is null.
    std::optional<LensRay> traced(LensRay ray, std::vector<Vec3>* path = nullptr) const;

private:
    Paraxial paraxial_;
    std::vector<Element> elements_;
    std::size_t stop_ = 0;
    double filmDistance_;
};

} // namespace epura
