#include "core/still/light/daylight.hpp"

#include "core/geometry/angles.hpp"

#include <algorithm>

namespace epura {
namespace {

/// The haze of a clear day.
constexpr double turbidity = 2.5;

/// Perez's five coefficients, each for luminance, x and y: the paper's slope times the turbidity, and offset.
const std::array<Eigen::Array3d, 5> perez{
    turbidity * Eigen::Array3d(0.1787, -0.0193, -0.0167) + Eigen::Array3d(-1.4630, -0.2592, -0.2608),
    turbidity* Eigen::Array3d(-0.3554, -0.0665, -0.0950) + Eigen::Array3d(0.4275, 0.0008, 0.0092),
    turbidity* Eigen::Array3d(-0.0227, -0.0004, -0.0079) + Eigen::Array3d(5.3251, 0.2125, 0.2102),
    turbidity* Eigen::Array3d(0.1206, -0.0641, -0.0441) + Eigen::Array3d(-2.5771, -0.8989, -1.6537),
    turbidity* Eigen::Array3d(-0.0670, -0.0033, -0.0109) + Eigen::Array3d(0.3703, 0.0452, 0.0529)};

/// Luminance in cd/m², x and y, for a sun at this angle from the zenith.
Eigen::Array3d atZenith(double sunAngle) {
    using Table = Eigen::Matrix<double, 3, 4>;
    const Table x{{0.00166, -0.00375, 0.00209, 0},
                  {-0.02903, 0.06377, -0.03202, 0.00394},
                  {0.11693, -0.21196, 0.06052, 0.25886}};
    const Table y{{0.00275, -0.00610, 0.00317, 0},
                  {-0.04214, 0.08970, -0.04153, 0.00516},
                  {0.15346, -0.26756, 0.06670, 0.26688}};
    const Vec3 hazes(turbidity * turbidity, turbidity, 1);
    const Vec4 angles(sunAngle * sunAngle * sunAngle, sunAngle * sunAngle, sunAngle, 1);
    const double chi = (4.0 / 9 - turbidity / 120) * (std::numbers::pi - 2 * sunAngle);
    return {1000 * ((4.0453 * turbidity - 4.9710) * std::tan(chi) - 0.2155 * turbidity + 2.4192),
            hazes.dot(x * angles), hazes.dot(y * angles)};
}

} // namespace

Rgb sunIlluminance(double altitude) {
    constexpr float aboveTheAir = 128'000;
    const Rgb opticalDepth(0.18F, 0.22F, 0.31F);
    // Kasten and Young's air mass: the length of the way through the air, over that from the zenith.
    const double airMass = 1 / (sinDegrees(altitude) + 0.50572 * std::pow(altitude + 6.07995, -1.6364));
    return aboveTheAir * (-opticalDepth * static_cast<float>(airMass)).exp();
}

double duskIlluminance(double altitude) {
    // Altitude and lux. Twilight is civil down to -6°, nautical to -12°, and astronomical to -18°.
    constexpr std::array<std::array<double, 2>, 11> table{{{-18, 0.001},
                                                           {-12, 0.008},
                                                           {-9, 0.15},
                                                           {-6, 3.4},
                                                           {-3, 60},
                                                           {0, 600},
                                                           {2, 1500},
                                                           {5, 4000},
                                                           {10, 8500},
                                                           {20, 20'000},
                                                           {90, 100'000}}};
    const auto* above =
        std::find_if(table.begin() + 1, table.end() - 1, [&](const auto& row) { return row[0] >= altitude; });
    const auto [lowAltitude, lowLux] = *(above - 1);
    const double share = std::max((altitude - lowAltitude) / ((*above)[0] - lowAltitude), 0.0);
    return lowLux * std::pow((*above)[1] / lowLux, share);
}

PreethamSky::PreethamSky(const Vec3& toSun) : toSun_(toSun) {
    if (toSun.z() < 0)
        toSun_ = Vec3(toSun.x(), toSun.y(), 0).normalized();
    scale_ = atZenith(std::acos(std::min(toSun_.z(), 1.0))) / distribution(1, toSun_.z());
}

Eigen::Array3d PreethamSky::distribution(double zenithCosine, double sunCosine) const {
    // The fit turns pink and dull in the last degrees over the horizon, so it is followed only so far down.
    const Eigen::Array3d lowestCosines(0.06, 0.13, 0.13);
    const double fromSun = std::acos(std::clamp(sunCosine, -1.0, 1.0));
    return (1 +
            perez[0] *
                (perez[1] /
                 (lowestCosines.square() + zenithCosine * zenithCosine * (1 - lowestCosines.square())).sqrt())
                    .exp()) *
           (1 + perez[2] * (perez[3] * fromSun).exp() + perez[4] * sunCosine * sunCosine);
}

Rgb PreethamSky::luminance(const Vec3& way) const {
    const Eigen::Array3d value = scale_ * distribution(way.z(), way.dot(toSun_));
    return static_cast<float>(value[0]) * rgbOfChromaticity(value[1], value[2]);
}

Rgb twilightSky(const Vec3& way, const Vec3& toSun) {
    const Rgb blue(0.30F, 0.52F, 1.25F), pale(1.5F, 1.3F, 1.0F), afterglow(7.0F, 2.4F, 0.3F);
    const auto height = static_cast<float>(way.z());
    const auto sunward = static_cast<float>(1 + way.head<2>().dot(toSun.head<2>().normalized())) / 2;
    const float low = 1 - height;
    return blue * (1 + low * low * low) + pale * (0.25F + sunward * sunward) * std::exp(-height / 0.2F) +
           afterglow * (0.04F + std::pow(sunward, 5.0F)) * std::exp(-height / 0.08F);
}

} // namespace epura
