#include "core/still/film/eye.hpp"

#include <algorithm>
#include <cmath>

namespace epura {

double coneThreshold(double adaptation) {
    const double x = std::log10(adaptation);
    if (x >= 1.9)
        return std::pow(10, x - 1.255);
    return std::pow(10, (x <= -2.6 ? 0 : std::pow(0.249 * x + 0.65, 2.7)) - 0.72);
}

double rodThreshold(double adaptation) {
    const double x = std::log10(adaptation);
    if (x >= -1.44)
        return std::pow(10, x - 0.395);
    return std::pow(10, (x <= -3.94 ? 0 : std::pow(0.405 * x + 1.6, 2.18)) - 2.86);
}

double rodShare(double adaptation) {
    constexpr double conesAlone = 1, rodsAlone = -2; // As powers of ten.
    return std::clamp((conesAlone - std::log10(adaptation)) / (conesAlone - rodsAlone), 0.0, 1.0);
}

double acuity(double adaptation) {
    constexpr double inStarlight = 2; // The fit runs on below its data.
    return std::max(17.25 * std::atan(1.4 * std::log10(adaptation) + 0.35) + 25.72, inStarlight);
}

double pupilDiameter(double adaptation) {
    return 4.9 - 3 * std::tanh(0.4 * std::log10(adaptation));
}

} // namespace epura
