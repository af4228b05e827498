#include "tests/core/still/studio.hpp"

#include <tbb/task_arena.h>

namespace epura::test {
namespace {

bool isSamePicture(const Film& one, const Film& other) {
    return std::equal(one.pixels.begin(), one.pixels.end(), other.pixels.begin(), other.pixels.end(),
                      [](const Rgba& a, const Rgba& b) { return (a == b).all(); });
}

TEST_F(Stills, ShowShadowsWhereTheSunPutsThem) {
    document.activePane().view = namedView("military");
    document.page.pixels = Vec2(160, 120);
    setSun(90, 45);
    add(unitCube(), matt(0.5F));
    add(box({-2, -0.01, -1}, {2, 0, 2}), matt(0.5F));
    shoot();
    EXPECT_LT(3 * lightAt({-0.7, 0, 0.7})[0], lightAt({-1.5, 0, 0.7})[0]);
}

TEST_F(Stills, AreTheSameInAnyBandsAndOnAnyThreads) {
    document.page.pixels = Vec2(40, 420);
    add(openWall({-2, 0, -2}, {2, 3, 2}), matt(0.7F));
    add(unitCube(), matt({0.8F, 0.1F, 0.1F}));
    look({-1.5, 1, -1.5}, {1, 1, 1}, 300);
    const Film whole = shoot().film;
    ASSERT_GT(meanLuminance(), 100);
    EXPECT_TRUE(isSamePicture(shoot({.bandPixels = 1}).film, whole));
    tbb::task_arena(1).execute([&] { shoot(); });
    EXPECT_TRUE(isSamePicture(negative.film, whole));
}

TEST_F(Stills, CoverExactlyWhatTheViewProjects) {
    document.activePane().view = namedView("cabinet");
    document.page.pixels = Vec2(200, 150);
    still.transparent = true;
    document.sun.ground = false;
    add(unitCube(), matt(0.5F));
    shoot();
    EXPECT_NEAR(mean()[3] * request.view.window.size().prod(), 1 + 2 * 0.5 * sinDegrees(45), 0.003);
}

TEST_F(Stills, KeepOnlyTheShadowOfACutOutGround) {
    document.activePane().view = namedView("top");
    document.page.pixels = Vec2(300, 60);
    still.transparent = true;
    setSun(90, 30);
    add(unitCube(), matt(0.5F));
    shoot();
    const Rgba inShadow = negative.film.at(pixelOf({-1, 0, 0.5}));
    EXPECT_GT(inShadow[3], 0.3);
    EXPECT_EQ(inShadow.head<3>().sum(), 0);
    EXPECT_LT(negative.film.at(pixelOf({3, 0, 0.5}))[3], 0.01);
    EXPECT_EQ(negative.film.at(pixelOf({0.5, 1, 0.5}))[3], 1);
}

TEST_F(Stills, BlurAsAThinLensDoes) {
    // An edge 1 m from a 50 mm lens at f/1 that is focused at 10 m.
    document.page.pixels = Vec2(720, 36);
    add(uprightCard({-0.5, 0, 0}, 0.5, 1), matt(0.5F));
    look({0, 0, 1}, {0, 0, 0});
    still = {Quality::Good, false, true, false, 1, 10, {}};
    document.sun.ground = false;

    // Across a disc's blur, the coverage c of an edge has ∫ min(c, 1 - c) = 2 × diameter / (3π).
    const auto blurDiameter = [&] {
        double sum = 0;
        for (const Rgba& pixel : shoot().film.pixels)
            sum += std::min(pixel[3], 1 - pixel[3]) / 36.0;
        return 1.5 * std::numbers::pi * sum * 36 / 720;
    };
    EXPECT_WITHIN(blurDiameter(), 50.0 * 50 * (10000 - 1000) / (1000 * (10000 - 50)), 0.03); // On the sensor.
    still.optics.kind = OpticsKind::Pinhole;
    EXPECT_EQ(blurDiameter(), 0);
}

TEST_F(Stills, ShowTheSideOfCoincidingFacesThatFacesTheEye) {
    const Soup card = transformed(uprightCard({0, 1, 0}, 2, 2),
                                  Eigen::Affine3d(Eigen::AngleAxisd(0.48, Vec3::UnitY())).matrix());
    add(insideOut(card), matt({0, 0, 0.5F}));
    add(card, matt({0.5F, 0, 0}));
    add(card, matt({0, 0.5F, 0}));
    lightBy(SkyKind::Even);
    for (const auto& [side, colour] : {std::pair(5, Rgb(0.5F, 0, 0)), std::pair(-5, Rgb(0, 0, 0.5F))}) {
        look({0, 1, 1.0 * side}, {0, 1, 0}, 100);
        for (const Rgba& pixel : shoot().film.pixels) // Neither speckled nor shaded.
            ASSERT_LT((pixel.head<3>() / cloud - colour).abs().maxCoeff(), 1e-3) << pixel;
    }
}

TEST_F(Stills, OfASealedRoomAreBlackInFullSun) {
    setSun(200, 40);
    add(box({0, -0.2, 0}, {6, 0, 4}), matt(0.8F));
    add(openWall({0, 0, 0}, {6, 3, 4}), matt(0.8F));
    add(box({0, 3, 0}, {6, 3.2, 4}), matt(0.7F));
    document.page.pixels = Vec2(96, 64);
    look({1, 1.6, 1}, {6, 1.5, 4}, 16);
    shoot();
    EXPECT_EQ(meanLuminance(), 0);
    EXPECT_EQ(shownAt({48, 32}).head<3>().sum(), 0);
    EXPECT_NE(remarkOnDarkness(negative), nullptr);
}

TEST_F(Stills, StandABuildingOnItsOwnGroundAndNotOnItsFootings) {
    Mesh mesh = *meshOf({box({0, -3, 0}, {6, 3, 4})});
    mesh.materials = {matt({0.8F, 0, 0})};
    mesh.runs.back().material = 0;
    Building building{.frame = {UpAxis::Y}};
    building.floors = {{.height = -2.8, .name = {}, .outline = {ringOf({Vec2(0, -4), Vec2(6, 0)})}}};
    mesh.building = std::make_shared<Building>(building);
    document.page.pixels = Vec2(64, 64);
    look({3, 1.6, 20}, {3, 0, 4});
    shoot(mesh);
    EXPECT_LT(lightAt({3, 1, 4})[1], 0.001 * lightAt({3, 1, 4})[0]);
    EXPECT_GT(lightAt({3, -1, 4})[1], 1000); // The ground before the wall.

    // From inside, the ground does not close the basement.
    look({3, 1.6, 3.9}, {3, -3, 0.5}, 100);
    still.transparent = true;
    shoot(mesh);
    EXPECT_EQ(mean()[3], 1);
}

TEST_F(Stills, PutAPartInAStudioFromWhichItStandsOut) {
    document.units = Unit::Millimetre;
    document.page.pixels = Vec2(64, 64);
    document.activePane().view = namedView("isometric");
    for (const float reflectance : {0.1F, 0.8F}) {
        parts = {unitCube()};
        materials = {matt(reflectance)};
        shoot();
        const Eigen::Array4i backdrop = shownAt({1, 1});
        EXPECT_EQ(backdrop[0], backdrop[2]);
        EXPECT_GT(std::abs(shownAt(pixelOf({0.5, 1, 0.5}))[1] - backdrop[1]), 50);
    }
}

} // namespace
} // namespace epura::test
