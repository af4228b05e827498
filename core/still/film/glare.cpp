#include "core/still/film/glare.hpp"

#include "core/geometry/angles.hpp"
#include "core/still/film/convolution.hpp"
#include "core/still/film/eye.hpp"
#include "core/still/light/sampling.hpp"

namespace epura {
namespace {

/// Glare is smooth, so it is found on a film with at most this many pixels to a side.
constexpr int widestGlareFilm = 960;

/// The spread falls so steeply that the pixels near a source are integrated at several points to a side.
constexpr int nearPixels = 4, nearSteps = 12;

/// In degrees: the halo has no light beyond this.
constexpr double haloReach = 5;

/// In degrees: over this the contrast of the corona's rays falls to 1/e.
constexpr double coronaReach = 3;

/// In nanometres: each colour's halo is the mean of three wavelengths so far apart.
constexpr double bandStep = 22;

/// The ciliary corona: fine rays that make the bloom brighter and darker, and leave its mean. Opposite rays
/// are alike, so two pixels give each other equal shares.
class Corona {
public:
    Corona() {
        PathSampler sampler(0, 0);
        double sum = 0;
        for (double& upTo : std::span(upTo_).subspan(1)) {
            // Many rays are faint and a few are strong.
            constexpr double even = 0.45, strongest = 4, rarity = 6;
            upTo = sum += even + strongest * std::pow(sampler.random(), rarity);
        }
        for (double& upTo : upTo_)
            upTo *= rayCount / sum;
    }

    /// Averaged across the pixel at this offset from the source.
    double strengthAt(const Vec2& offset) const {
        const double middle = (std::atan2(offset.y(), offset.x()) / std::numbers::pi + 2) * rayCount;
        const double half = rayCount / std::numbers::pi / offset.norm() / 2;
        return (sumUpTo(middle + half) - sumUpTo(middle - half)) / (2 * half);
    }

private:
    static constexpr std::size_t rayCount = 240; ///< In half a turn.

    double sumUpTo(double place) const {
        const auto ray = static_cast<std::size_t>(place);
        return static_cast<double>(ray - ray % rayCount) +
               mix(upTo_[ray % rayCount], upTo_[ray % rayCount + 1], place - static_cast<double>(ray));
    }

    std::array<double, rayCount + 1> upTo_{};
};

/// The share of a pixel's light that goes to another, for red, green and blue.
class GlareKernel {
public:
    GlareKernel(double degreesPerPixel, double adaptation)
        : step_(degreesPerPixel), weights_(glareWeights(adaptation)) {}

    Eigen::Array3d operator()(const Pixels& offset) const {
        if (offset.isZero())
            return Eigen::Array3d::Zero();
        const double contrast = std::exp(-step_ * offset.cast<double>().norm() / coronaReach);
        const double corona = 1 + contrast * (corona_.strengthAt(offset.cast<double>()) - 1);
        const int steps = offset.cwiseAbs().maxCoeff() <= nearPixels ? nearSteps : 1;
        Eigen::Array3d sum = Eigen::Array3d::Zero();
        for (int i = 0; i < steps * steps; ++i) {
            const Vec2 within = (Pixels(i % steps, i / steps).cast<double>().array() + 0.5) / steps - 0.5;
            sum += spreadAt(step_ * (offset.cast<double>() + within).norm(), corona);
        }
        return sum * std::pow(radians(step_) / steps, 2);
    }

private:
    Eigen::Array3d spreadAt(double angle, double corona) const {
        const Eigen::Array4d terms = weights_ * glareTerms(angle, wavelengths[1]);
        Eigen::Array3d spread = Eigen::Array3d::Constant(terms[0] + corona * (terms[1] + terms[2]));
        for (int channel = 0; channel < 3 && angle < haloReach; ++channel) {
            for (const double aside : {-bandStep, 0.0, bandStep}) {
                const double halo = glareTerms(angle, wavelengths[channel] + aside)[3];
                spread[channel] += weights_[3] * std::sqrt(corona) * halo / 3;
            }
        }
        return spread;
    }

    double step_;
    Eigen::Array4d weights_;
    Corona corona_;
};

} // namespace

Eigen::Array4d glareTerms(double angle, double wavelength) {
    const double core = angle / 0.02;
    const double bloom = angle + 0.02;
    const double fromHalo = angle - 3 * wavelength / 568;
    const auto gaussian = [](double exponent) { return exponent < 100 ? std::exp(-exponent) : 0; };
    return {2.61e6 * gaussian(core * core), 20.91 / (bloom * bloom * bloom), 72.37 / (bloom * bloom),
            436.9 * 568 / wavelength * gaussian(19.75 * fromHalo * fromHalo)};
}

Eigen::Array4d glareWeights(double adaptation) {
    const Eigen::Array4d byDay(0.384, 0.478, 0.138, 0), byNight(0.282, 0.478, 0.207, 0.033);
    constexpr Interval pupils{3, 6.5}; // In millimetres.
    const double night =
        std::clamp((pupilDiameter(adaptation) - pupils.from) / (pupils.to - pupils.from), 0.0, 1.0);
    return byDay + night * (byNight - byDay);
}

Film withGlare(const Film& film, double degreesPerPixel, double adaptation, Progress& progress) {
    const int reduction = reductionFor(film.size, widestGlareFilm);
    const Convolved glare =
        convolved(reduced(film, reduction), GlareKernel(reduction * degreesPerPixel, adaptation), progress);
    // A pixel loses just what it gives to the others. So the core stays as sharp as it was traced, and what
    // would leave the picture stays, in place of what would come in from outside.
    Film seen(film.size);
    forEachPixel(film.size, [&](const Pixels& pixel) {
        seen.at(pixel) = (film.at(pixel) * (1 - glare.ofOnes.enlargedAt(pixel, reduction)) +
                          glare.ofFilm.enlargedAt(pixel, reduction))
                             .max(0);
    });
    return seen;
}

} // namespace epura
