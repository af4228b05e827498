#include "core/still/light/sky.hpp"
#include "tests/core/still/studio.hpp"

namespace epura::test {
namespace {

constexpr double halfTurn = std::numbers::pi;

/// In lux, on level ground.
double illuminanceUnder(const Sky& sky) {
    return halfTurn * luminanceOf(sky.meanLuminance() + sky.meanSunLuminance());
}

Sky clearSkyAt(double altitude) {
    return Sky({SkyKind::Clear, 1, directionOf({180, altitude}, 0, UpAxis::Y), true});
}

TEST_F(Stills, AnOvercastSkyGivesLevelGroundSevenNinthsOfItsZenith) {
    lightBy(SkyKind::Overcast);
    add(levelSquare(0, 10), matt(0.5F));
    look({0, 2, 2}, {0, 0, 0});
    shoot();
    EXPECT_WITHIN(halfTurn * meanLuminance() / 0.5, 7 * halfTurn / 9 * cloud, 0.003);

    const Sky sky({SkyKind::Overcast});
    EXPECT_FALSE(sky.sun());
    for (const double altitude : {0.0, 30.0, 90.0})
        EXPECT_WITHIN(sky.luminance(directionOf({70, altitude}, 0, UpAxis::Y).cast<float>())[1],
                      cloud * (1 + 2 * sinDegrees(altitude)) / 3, 0.01);
}

TEST_F(Stills, ARoundOpeningLetsInItsShareOfAnEvenSky) {
    constexpr double radius = 0.5, height = 2;
    lightBy(SkyKind::Even);
    still.quality = Quality::Fine;
    add(levelSquare(0, 3), matt(0.5F));
    add(moved(tube(100, radius, 1e-4, 96), {0, height, 0}), matt(0));
    add(openWall({-3, 0, -3}, {3, height, 3}), matt(0));
    look({0, 1, 1}, {0, 0, 0}, 600);
    shoot();
    const double share = radius * radius / (radius * radius + height * height);
    EXPECT_WITHIN(halfTurn * meanLuminance() / 0.5, halfTurn * cloud * share, 0.015);
    // Paths that knew nothing of the opening would find it with that chance, and be this noisy at the most.
    EXPECT_LT(noise(), 0.5 * std::sqrt((1 - share) / share / 128));
}

TEST_F(Stills, LightBouncesInAClosedSurfaceUntilItIsSpent) {
    look({0.3, 0.4, 0.5}, {1, 1, 1}, 18);
    for (const float reflectance : {0.5F, 0.8F}) {
        parts = {unitCube()};
        materials = {matt(reflectance, 10)};
        for (const bool denoise : {false, true}) {
            still.denoise = denoise;
            shoot();
            EXPECT_WITHIN(meanLuminance(), 10 / (1 - reflectance), 0.01);
        }
    }
    // The lamp itself, its light on the first face, and one bounce more for each.
    for (const auto& [bounces, luminance] : {std::pair(0, 18.0), std::pair(1, 24.4)}) {
        still.bounces = bounces;
        shoot();
        EXPECT_WITHIN(meanLuminance(), luminance, 0.01);
    }
}

TEST_F(Stills, ALampShinesOnceOnBothSidesEvenIfItIsModelledTwiceOrLiesInACeiling) {
    lightBy(SkyKind::None);
    still.lamps = 3;
    add(levelSquare(0, 5), matt(0.5F));
    add(levelSquare(2, 0.05), matt(0, 1000));
    look({0, 1, 1}, {0, 0, 0}, 600);
    const double expected = 0.5 * (3 * 1000 * 0.01 / 4) / halfTurn; // By the inverse square law.
    shoot();
    EXPECT_WITHIN(meanLuminance(), expected, 0.01);
    add(insideOut(levelSquare(2, 5)), matt(0));
    add(insideOut(levelSquare(2, 0.05)), matt(0, 1000));
    shoot();
    EXPECT_WITHIN(meanLuminance(), expected, 0.03);
}

TEST_F(Stills, AWallHidesItsShareOfTheSkyFromTheGround) {
    // From the ground at d, an endless wall of height h hides (1 - d / √(d² + h²)) / 2 of the sky's light.
    still.sky = SkyKind::Even;
    still.quality = Quality::Fine;
    add(uprightCard({0, 5, 0}, 300, 5), matt(0));
    const double open = cloud * luminanceOf(Sky({SkyKind::Even}).groundColour());
    document.page.pixels = Vec2(160, 160);
    look({0, 60, 20}, {0, 0, 5}, 100);
    shoot();
    for (const double distance : {5.0, 10.0})
        EXPECT_WITHIN(luminanceOf(lightAt({0, 0, distance})),
                      open * (1 + distance / std::hypot(distance, 10)) / 2, 0.01);
}

TEST_F(Stills, TheSunAloneLightsAFaceByTheCosineLaw) {
    lightBy(SkyKind::None);
    add(levelSquare(0, 10), matt(0.5F));
    look({0, 2, 2}, {0, 0, 0});
    shoot();
    EXPECT_EQ(meanLuminance(), 0);
    setSun(100, 60);
    shoot();
    EXPECT_WITHIN(meanLuminance(),
                  0.5 * luminanceOf(clearSkyAt(60).sun().value().illuminance) * sinDegrees(60) / halfTurn,
                  0.002);
}

TEST(Skies, AHighSunGivesAHundredThousandLuxAndSpansHalfADegree) {
    const Sky sky = clearSkyAt(70);
    EXPECT_WITHIN(luminanceOf(sky.sun().value().illuminance), 100'000, 0.05);
    EXPECT_NEAR(degrees(2 * sky.sun().value().radius), 0.53, 1e-4);
    const Rgb opposite = sky.luminance(directionOf({0, 40}, 0, UpAxis::Y).cast<float>());
    EXPECT_GT(opposite[2], 1.5 * opposite[0]);
    EXPECT_GT(sky.luminance(directionOf({180, 60}, 0, UpAxis::Y).cast<float>())[1], 2 * opposite[1]);
}

TEST(Skies, DimSteadilyThroughDuskAndHaveAMoonAtNight) {
    for (int altitude = 60; altitude > -8; --altitude)
        EXPECT_LT(illuminanceUnder(clearSkyAt(altitude - 1)), illuminanceUnder(clearSkyAt(altitude)))
            << altitude;
    EXPECT_WITHIN(illuminanceUnder(clearSkyAt(-6)), 3.4, 0.05); // The end of civil twilight.
    const Sky night = clearSkyAt(-50);
    EXPECT_NEAR(illuminanceUnder(night), 0.25, 0.1);
    EXPECT_NEAR(night.sun().value().direction.y(), sinDegrees(50), 1e-6);
}

} // namespace
} // namespace epura::test
