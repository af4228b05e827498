#include "core/still/film/noise_filter.hpp"
#include "tests/core/still/studio.hpp"

#include <random>

namespace epura::test {
namespace {

TEST(Exposure, HasTheValueThatAMeterGives) {
    EXPECT_EQ(ev100Of(0.125), 0);
    EXPECT_EQ(ev100Of(4096), 15);
    EXPECT_DOUBLE_EQ(middleGreyOf({}, {.ev100 = 15}), 4096);
    EXPECT_DOUBLE_EQ(middleGreyOf({}, {.exposure = 2, .ev100 = 15}), 1024);
}

TEST_F(Stills, AreExposedByTheLightAndNotByWhatItFallsOn) {
    lightBy(SkyKind::Even);
    look({0, 2, 2}, {0, 0, 0});
    const auto shown = [&](const Rgb& reflectance) {
        parts = {levelSquare(0, 10)};
        materials = {matt(reflectance)};
        shoot();
        EXPECT_WITHIN(negative.metering.white, cloud, 0.01);
        return shownAt({16, 16});
    };
    EXPECT_GT(shown(Rgb::Constant(0.8F))[1], 220);
    const int dark = shown(Rgb::Constant(0.05F))[1];
    EXPECT_LT(dark, 80);
    still.development.exposure = 1;
    EXPECT_WITHIN(linearFromSrgb(shownAt({16, 16})[1] / 255.0), 2 * linearFromSrgb(dark / 255.0), 0.03);
    shown({0.6F, 0.1F, 0.1F}); // A red floor is no red light.
    EXPECT_CLOSE(negative.metering.illuminant.matrix(), Vec3f::Ones(), 1e-3);
}

TEST_F(Stills, KeepHighlightsApartAndBalanceALampsColour) {
    negative = {Film({6, 1}), {1000, 1000}};
    for (int stop = 0; stop < 5; ++stop)
        negative.film.at({stop, 0}) = Rgba::Constant(static_cast<float>(1000 << stop));
    for (int stop = 1; stop < 5; ++stop)
        EXPECT_GT(shownAt({stop, 0})[1], shownAt({stop - 1, 0})[1]);

    // CIE illuminant A is a black body at 2856 K.
    negative.film.at({5, 0}) = withAlpha(200 * rgbOfChromaticity(0.4476, 0.4074), 1);
    EXPECT_GT(shownAt({5, 0})[0], shownAt({5, 0})[2] + 80);
    still.development.whiteBalance = 2856;
    EXPECT_LE(shownAt({5, 0}).head<3>().maxCoeff() - shownAt({5, 0}).head<3>().minCoeff(), 6);
}

/// A chequered floor under noisy light, in which `change(x, pixel)` makes an edge at x = 64.
template <class Change>
void expectFilterToKeep(const Change& change) {
    constexpr int side = 128;
    std::mt19937 random(1);
    std::normal_distribution<float> error(1, 0.3F);
    std::vector<TracedPixel> pixels;
    std::vector<Rgba> truth;
    for (int i = 0; i < side * side; ++i) {
        const Pixels place(i % side, i / side);
        TracedPixel pixel{Rgba::Zero(),
                          Rgba(100, 100, 100, 0),
                          Rgb::Constant(place.sum() % 2 == 0 ? 0.8F : 0.6F),
                          0,
                          Vec3f::UnitZ(),
                          Vec3(place.x(), place.y(), 0).cast<float>(),
                          0};
        if (place.x() >= side / 2)
            change(pixel);
        truth.push_back(pixel.soft *= pixel.albedo[0]);
        pixel.variance = std::pow(0.3F * pixel.soft[0], 2.0F);
        pixel.soft *= error(random);
        pixels.push_back(pixel);
    }
    std::vector<Rgba> out(pixels.size());
    filterNoise(pixels, side, 0, out);
    for (const std::size_t x : {10U, 62U, 65U, 100U}) {
        double sum = 0;
        for (std::size_t i = x; i < out.size(); i += side)
            sum += std::pow(out[i][0] / truth[i][0] - 1, 2);
        EXPECT_LT(std::sqrt(sum / side), 0.3 / 5) << x;
    }
}

TEST(NoiseFilter, KeepsTexturesAndTheEdgesOfNormalsAndOfDepth) {
    expectFilterToKeep([](TracedPixel& pixel) {
        pixel.soft *= 1.5F;
        pixel.normal = Vec3f(0.8F, 0, 0.6F);
        pixel.place = {64 + 0.6F * (pixel.place.x() - 64), pixel.place.y(), -0.8F * (pixel.place.x() - 64)};
    });
    expectFilterToKeep([](TracedPixel& pixel) {
        pixel.soft *= 1.5F;
        pixel.place.z() = 500;
    });
}

TEST_F(Stills, KeepALampsShadowThroughTheFilter) {
    still.sky = SkyKind::None;
    document.page.pixels = Vec2(96, 96);
    add(levelSquare(0, 3), matt(0.5F));
    add(levelSquare(4, 0.05), matt(0, 1e5));
    add(moved(levelSquare(2, 1), {1, 0, 0}), matt(0)); // Its shadow's edge lies along x = 0.
    look({0, 1.5, 0.5}, {0, 0, 0});
    shoot();
    EXPECT_WITHIN(lightAt({-0.1, 0, 0})[1], 0.5 * 1e5 * 0.01 / 16 / std::numbers::pi, 0.05);
    EXPECT_LT(lightAt({0.1, 0, 0})[1], 0.05 * lightAt({-0.1, 0, 0})[1]);
}

} // namespace
} // namespace epura::test
