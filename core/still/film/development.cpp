#include "core/still/film/development.hpp"

#include "core/base/srgb.hpp"
#include "core/still/film/eye.hpp"
#include "core/still/film/glare.hpp"

namespace epura {
namespace {

constexpr double middleGrey = 0.18;

/// Metered white goes into the tone curve as this, and comes out a little under the display's white.
constexpr double exposedWhite = 1.3;

/// A dim scene is exposed darker, so that dusk looks like dusk: by this share at `nightWhite` cd/m² of white
/// and below, and not at all from `duskWhite` up.
constexpr double nightExposure = 0.2, nightWhite = 0.2, duskWhite = 300;

/// The tone curve is straight up to this, and then bends towards 1 without reaching it.
constexpr float shoulder = 0.55F;

/// How quickly what is brighter than the shoulder fades to white.
constexpr float bleaching = 0.12F;

/// Automatic white balance removes this share of the light's colour, and changes no channel by more than the
/// factor. So lamplight stays warm and dusk blue, as they look to one who is there.
constexpr float balancedShare = 0.75F, mostBalance = 1.3F;

/// In cd/m²: the display's white, to half of which its viewer has adapted.
constexpr double displayWhite = 100;

/// What rods make of red, green and blue. They are blind to red.
const Rgb rodSensitivity(0.03F, 0.58F, 0.39F);

/// In pixels: a finer blur would not show.
constexpr double leastBlur = 0.3;

/// Stands for the coverage of a clear pixel, whose colour is divided by it.
constexpr float leastCoverage = 1e-6F;

/// The colour of a black body, with a luminance of 1, from 1667 to 25,000 K.
Rgb blackBodyColour(double kelvin) {
    // The cubic splines of Kim and others (2002) for the Planckian locus.
    const auto cubic = [](const Vec4& factors, double t) {
        return factors.dot(Vec4(t * t * t, t * t, t, 1));
    };
    const double x = cubic(kelvin < 4000 ? Vec4(-0.2661239, -0.2343589, 0.8776956, 0.179910)
                                         : Vec4(-3.0258469, 2.1070379, 0.2226347, 0.240390),
                           1000 / kelvin);
    if (kelvin < 2222)
        return rgbOfChromaticity(x, cubic({-1.1063814, -1.34811020, 2.18555832, -0.20219683}, x));
    return rgbOfChromaticity(x, cubic(kelvin < 4000 ? Vec4(-0.9549476, -1.37418593, 2.09137015, -0.16748867)
                                                    : Vec4(3.0817580, -5.87338670, 3.75112997, -0.37001483),
                                      x));
}

Rgb balanceOf(const Metering& metering, const Development& development) {
    constexpr double kelvinOfSrgb = 6504;
    constexpr float dimmestChannel = 0.02F;
    const Rgb cast = development.whiteBalance
                         ? Rgb((blackBodyColour(*development.whiteBalance) / blackBodyColour(kelvinOfSrgb))
                                   .max(dimmestChannel))
                         : Rgb(metering.illuminant.pow(balancedShare).max(1 / mostBalance).min(mostBalance));
    return luminanceOf(cast) / cast;
}

/// The tone curve. It works on the brightest channel, which keeps the hue.
Rgb toned(const Rgb& exposed) {
    const float peak = exposed.maxCoeff();
    if (peak <= shoulder)
        return exposed;
    const float shown = 1 - (1 - shoulder) * (1 - shoulder) / (peak + 1 - 2 * shoulder);
    const float colourLeft = 1 / (1 + bleaching * (peak - shown));
    return shown * (1 + colourLeft * (exposed / peak - 1));
}

std::uint8_t srgbByteOf(float linear) {
    constexpr std::size_t steps = 16384; // Several to a byte, even near black.
    static const auto table = [] {
        std::array<std::uint8_t, steps + 1> bytes{};
        for (std::size_t i = 0; i <= steps; ++i)
            bytes[i] =
                static_cast<std::uint8_t>(std::lrint(255 * srgbFromLinear(static_cast<float>(i) / steps)));
        return bytes;
    }();
    return table[linear > 0 ? static_cast<std::size_t>(std::lrint(std::min(linear, 1.0F) * steps)) : 0];
}

/// `expose(i)` gives the light of a pixel, times its coverage, where 1 is the display's white.
template <class Expose>
void encode(const Negative& negative, std::span<std::uint8_t> rgba, const Expose& expose) {
    EPURA_ASSERT(rgba.size() == 4 * negative.film.pixels.size());
    parallelFor(negative.film.pixels.size(), [&](std::size_t i) {
        const float coverage = negative.isCutOut ? negative.film.pixels[i][3] : 1;
        const Rgb shown = toned(expose(i) / std::max(coverage, leastCoverage));
        for (int channel = 0; channel < 3; ++channel)
            rgba[4 * i + static_cast<std::size_t>(channel)] = srgbByteOf(shown[channel]);
        rgba[4 * i + 3] = static_cast<std::uint8_t>(std::lrint(255 * coverage));
    });
}

/// Ferwerda's operator: what is just visible in the scene is just visible on the display, to cones and rods
/// apart. Rods see grey, and less sharply. They are dazzled by a lamp, which so keeps its colour at night.
void developForEye(const Negative& negative, const Development& development, const Rgb& balance,
                   std::span<std::uint8_t> rgba) {
    const double adaptation = adaptationOf(negative.metering, development);
    const double onDisplay = std::exp2(development.exposure) * coneThreshold(displayWhite / 2) / displayWhite;
    const auto coneGain = static_cast<float>(onDisplay / coneThreshold(adaptation));
    const auto rodGain = static_cast<float>(onDisplay / rodThreshold(adaptation));
    const auto rods = static_cast<float>(rodShare(adaptation));
    // The Gaussian that leaves 2% of the contrast of the finest grating that is resolved.
    const double blur =
        std::sqrt(2 * std::log(50)) / (2 * std::numbers::pi * acuity(adaptation)) / negative.degreesPerPixel;
    const std::optional<Film> soft =
        rods > 0 && blur > leastBlur ? std::optional(blurred(negative.film, blur)) : std::nullopt;
    encode(negative, rgba, [&](std::size_t i) -> Rgb {
        const Rgb light = negative.film.pixels[i].head<3>();
        if (rods == 0)
            return coneGain * balance * light;
        const float grey = (rodSensitivity * (soft ? soft->pixels[i].head<3>() : light)).sum();
        const float awake = rodGain * std::min(rods, static_cast<float>(rodShare(luminanceOf(light))));
        return (coneGain + rods * rodGain) * (coneGain * balance * light + awake * grey) / (coneGain + awake);
    });
}

} // namespace

const char* remarkOnDarkness(const Negative& negative) {
    const auto isBlack = [](const Rgba& pixel) { return pixel.head<3>().isZero(0); };
    if (negative.isCutOut || !std::all_of(negative.film.pixels.begin(), negative.film.pixels.end(), isBlack))
        return nullptr;
    return "no light reaches what the camera sees; it may stand in a closed room or a solid, or the windows "
           "may have no clear glass";
}

Negative reduced(const Negative& negative, int longestSide) {
    const int factor = reductionFor(negative.film.size, longestSide);
    return {reduced(negative.film, factor), negative.metering, factor * negative.degreesPerPixel,
            negative.isCutOut};
}

double adaptationOf(const Metering& metering, const Development& development) {
    return development.adaptation.value_or(metering.adaptation);
}

double middleGreyOf(const Metering& metering, const Development& development) {
    if (development.ev100)
        return std::exp2(*development.ev100 - ev100Of(1) - development.exposure);
    const double darkness =
        std::clamp(std::log(duskWhite / metering.white) / std::log(duskWhite / nightWhite), 0.0, 1.0);
    return middleGrey * metering.white /
           (exposedWhite * std::pow(nightExposure, darkness) * std::exp2(development.exposure));
}

Negative onRetina(const Negative& negative, const Development& development, Progress& progress) {
    return {withGlare(negative.film, negative.degreesPerPixel, adaptationOf(negative.metering, development),
                      progress),
            negative.metering, negative.degreesPerPixel, negative.isCutOut};
}

void develop(const Negative& negative, const Development& development, std::span<std::uint8_t> rgba) {
    const Rgb balance = balanceOf(negative.metering, development);
    if (development.vision == Vision::Eye) {
        developForEye(negative, development, balance, rgba);
        return;
    }
    const Rgb gain = balance * static_cast<float>(middleGrey / middleGreyOf(negative.metering, development));
    encode(negative, rgba, [&](std::size_t i) -> Rgb { return gain * negative.film.pixels[i].head<3>(); });
}

} // namespace epura
