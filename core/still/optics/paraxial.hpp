#pragma once

#include "core/geometry/geometry.hpp"
#include "core/still/still_settings.hpp"

namespace epura {

inline bool isStop(const LensSurface& surface) {
    return surface.radius == 0 && surface.index == 0;
}

inline double curvatureOf(const LensSurface& surface) {
    return surface.radius == 0 ? 0 : 1 / surface.radius;
}

double indexBefore(const Prescription& surfaces, std::size_t surface);

/// The stop changes no medium.
inline double indexBehind(const Prescription& surfaces, std::size_t surface) {
    return indexBefore(surfaces, surface + 1);
}

/// A lens for rays near its axis, by ray transfer matrices. Lengths are in millimetres.
class Paraxial {
public:
    explicit Paraxial(const Prescription& surfaces);

    double focalLength() const { return -1 / whole_(1, 0); }

    /// From the last vertex to the image of a point that lies so far before the first. That may be infinite.
    double filmDistance(double objectDistance) const;

    /// The entrance pupil is the stop as it is seen from the scene: this much wider, and this far behind the
    /// first vertex.
    double pupilPerStop() const { return 1 / std::abs(toStop_(0, 0)); }
    double pupilPosition() const { return toStop_(0, 1) / toStop_(0, 0); }

private:
    /// They act on a ray's height, and its slope times the refractive index, at the first vertex.
    Eigen::Matrix2d whole_ = Eigen::Matrix2d::Identity(), toStop_ = whole_;
};

} // namespace epura
