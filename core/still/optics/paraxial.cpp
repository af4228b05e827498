#include "core/still/optics/paraxial.hpp"

namespace epura {

double indexBefore(const Prescription& surfaces, std::size_t surface) {
    if (surface == 0)
        return 1;
    return isStop(surfaces[surface - 1]) ? indexBefore(surfaces, surface - 1) : surfaces[surface - 1].index;
}

Paraxial::Paraxial(const Prescription& surfaces) {
    for (std::size_t i = 0; i < surfaces.size(); ++i) {
        if (isStop(surfaces[i]))
            toStop_ = whole_;
        const double power = (indexBehind(surfaces, i) - indexBefore(surfaces, i)) * curvatureOf(surfaces[i]);
        whole_.row(1) -= power * whole_.row(0);
        if (i + 1 < surfaces.size())
            whole_.row(0) += surfaces[i].thickness / indexBehind(surfaces, i) * whole_.row(1);
    }
}

double Paraxial::filmDistance(double objectDistance) const {
    const Vec2 ray = whole_ * Vec2(1, 1 / objectDistance);
    return -ray[0] / ray[1];
}

} // namespace epura
