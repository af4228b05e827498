#include "core/still/film/eye.hpp"
#include "core/still/film/glare.hpp"
#include "tests/core/still/studio.hpp"

namespace epura::test {
namespace {

constexpr double byDay = 1e4, byNight = 1e-3;

/// A picture 25° wide, with one bright pixel in the middle.
Film glareOfAPoint(double adaptation) {
    Film film({251, 251});
    film.at({125, 125}) = Rgba::Constant(1e6);
    Progress progress;
    return withGlare(film, 0.1, adaptation, progress);
}

/// Per steradian, as a mean over a ring.
Rgb spreadAt(const Film& film, double angle) {
    Rgb sum = Rgb::Zero();
    for (int turn = 0; turn < 720; ++turn)
        sum +=
            film.at((Vec2(125.5, 125.5) + 10 * angle * Vec2(cosDegrees(turn / 2.0), sinDegrees(turn / 2.0)))
                        .cast<int>())
                .head<3>();
    return sum / 720 / 1e6 / static_cast<float>(std::pow(radians(0.1), 2));
}

TEST(Eye, HasFerwerdasThresholds) {
    EXPECT_NEAR(coneThreshold(1), 0.391, 5e-4);
    EXPECT_NEAR(coneThreshold(1000), 55.6, 0.05);
    EXPECT_NEAR(rodThreshold(0.001), 0.00184, 5e-6);
    EXPECT_EQ(rodShare(10), 0);
    EXPECT_EQ(rodShare(0.01), 1);
    EXPECT_EQ(pupilDiameter(1), 4.9);
}

TEST(Eye, EachTermOfItsGlareAddsUpToOne) {
    Eigen::Array4d sums = Eigen::Array4d::Zero();
    constexpr int steps = 20000;
    for (int i = 0; i < steps; ++i) { // The angle grows with the cube, so that the core is resolved.
        const double share = (i + 0.5) / steps;
        const double angle = 90 * share * share * share;
        sums += glareTerms(angle, 568) * 2 * std::numbers::pi * sinDegrees(angle) *
                radians(270 * share * share / steps);
    }
    EXPECT_CLOSE(sums.matrix(), Vec4::Ones(), 1e-3);
    EXPECT_NEAR((glareWeights(byDay) * glareTerms(1, 568)).sum(), 19.0, 0.05);
    EXPECT_NEAR((glareWeights(byDay) * glareTerms(5, 568)).sum(), 0.475, 5e-4);
    EXPECT_NEAR(glareWeights(byNight).sum(), 1, 1e-12);
}

TEST(Eye, GlareMovesLightAndAddsNone) {
    const Film film = glareOfAPoint(byDay);
    double sum = 0;
    for (const Rgba& pixel : film.pixels)
        sum += pixel[1];
    EXPECT_WITHIN(sum, 1e6, 1e-4);
    EXPECT_WITHIN(spreadAt(film, 1)[1], 19.0, 0.05);
    EXPECT_WITHIN(spreadAt(film, 5)[1], 0.475, 0.03);

    Film even({1000, 20}); // So wide that it is reduced.
    std::fill(even.pixels.begin(), even.pixels.end(), Rgba::Ones());
    Progress progress;
    for (const Rgba& pixel : withGlare(even, 0.05, byDay, progress).pixels)
        ASSERT_NEAR(pixel[0], 1, 1e-5);
}

TEST(Eye, SeesACoronaAndAtNightAHaloThatIsRedOutside) {
    const Film night = glareOfAPoint(byNight);
    EXPECT_GT(spreadAt(night, 2.9)[1], 1.5 * spreadAt(night, 2.2)[1]);
    EXPECT_GT(spreadAt(night, 3.3)[0], 2 * spreadAt(night, 3.3)[2]);
    EXPECT_GT(spreadAt(night, 2.45)[2], 2 * spreadAt(night, 2.45)[0]);
    const Film day = glareOfAPoint(byDay);
    EXPECT_LT(spreadAt(day, 2.9)[1], spreadAt(day, 2.2)[1]);

    // Twelve pixels lie exactly 2° from the middle.
    std::vector<float> around;
    for (const Pixels& offset :
         {Pixels(20, 0), Pixels(16, 12), Pixels(12, 16), Pixels(0, 20), Pixels(-12, 16), Pixels(-16, 12)})
        around.push_back(day.at(Pixels(125, 125) + offset)[1]);
    EXPECT_GT(*std::max_element(around.begin(), around.end()),
              1.2 * *std::min_element(around.begin(), around.end()));
}

TEST_F(Stills, LoseColourAndDetailToTheEyeAtNight) {
    still.development.vision = Vision::Eye;
    // Stripes of ten cycles to the degree, which the eye resolves by day only.
    const auto seenAt = [&](float luminance) {
        negative = {Film({40, 1}), {luminance, luminance}, 0.05};
        for (int x = 0; x < 40; x += 2)
            negative.film.at({x, 0}) = luminance * Rgba(0.6F, 1.2F, 0.3F, 1);
        return std::pair(shownAt({20, 0}), shownAt({21, 0}));
    };
    const auto [day, dayGap] = seenAt(1000);
    const auto [night, nightGap] = seenAt(0.005F);
    EXPECT_GT(day[1] - day[2], 80);
    EXPECT_EQ(dayGap[1], 0);
    EXPECT_LE(night[1] - night[2], 3);
    EXPECT_LE(night[1] - nightGap[1], 3);
    EXPECT_GT(night[1], 15);
    EXPECT_LT(night[1], day[1] / 2);

    still.development.adaptation = 1000; // One who steps out of daylight sees nothing.
    EXPECT_EQ(seenAt(0.005F).first[1], 0);
}

} // namespace
} // namespace epura::test
