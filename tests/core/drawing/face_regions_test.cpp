#include "tests/core/drawing/sunlit.hpp"

namespace epura::test {
namespace {

TEST(Shadows, AUnitCubeCastsAreaOneAt45Degrees) {
    for (const double azimuth : {0, 90, 180, 270})
        EXPECT_NEAR(Plotted({unitCube()}, sunlit("top", {azimuth, 45})).area(LineClass::Shadow), 1, 1e-4)
            << azimuth;
    EXPECT_NEAR(Plotted({unitCube()}, sunlit("top", {45, 45})).area(LineClass::Shadow), std::sqrt(2), 1e-4);
    EXPECT_EQ(Plotted({unitCube()}, sunlit("top", {45, -5})).area(LineClass::Shadow), 0);

    Document onSlab = sunlit("top", {90, 45});
    onSlab.sun.ground = false;
    EXPECT_NEAR(Plotted({unitCube(), box({-3, -1, -3}, {3, 0, 3})}, onSlab).area(LineClass::Shadow), 1, 1e-4);
}

TEST(Shadows, OnTheGroundReachBeyondTheDepthOfTheModel) {
    constexpr double altitude = 20;
    const double length = 1 / std::tan(radians(altitude));
    const double width = std::sqrt(2);
    const double foreshortening = 1 / std::sqrt(3); // Of the ground and of each face.
    // With the sun behind the viewer, the cube hides a stretch as long as its face's diagonal.
    EXPECT_NEAR(Plotted({unitCube()}, sunlit("isometric", {135, altitude})).area(LineClass::Shadow),
                foreshortening * width * (length - std::sqrt(2)), 1e-4);
    // Against the sun, two of its faces are in shade too.
    EXPECT_NEAR(Plotted({unitCube()}, sunlit("isometric", {315, altitude})).area(LineClass::Shadow),
                foreshortening * (width * length + 2), 1e-4);
}

TEST(Shadows, ACanopyShadesTheWallUnderIt) {
    const std::vector<Soup> porch{box({0, 0, -1}, {4, 3, 0}), box({1, 2, 0}, {3, 2.1, 0.5})};
    EXPECT_NEAR(Plotted(porch, sunlit("front", {180, 45})).area(LineClass::Shadow), 2 * 0.5, 1e-4);
    EXPECT_NEAR(Plotted(porch, sunlit("front", {0, 45})).area(LineClass::Shadow), 4 * 3, 1e-4);
}

TEST(Fills, CoverWhatIsSeenOnce) {
    Document document = documentShowing("isometric");
    document.page.faces = FaceFill::Shaded;
    const Plotted cube({unitCube() + moved(unitCube(), {-0.5, -0.5, -0.5})}, document);
    EXPECT_NEAR(cube.area(LineClass::Fill), std::sqrt(3), 1e-4);
    EXPECT_EQ(cube.layer(LineClass::Fill).areas.size(), 3);
}

TEST(Fills, AFanOfThinTrianglesIsOneRingWithTheCornersOfItsOutline) {
    Document document = documentShowing("top");
    document.page.faces = FaceFill::Flat;
    constexpr int sides = 200;
    const Plotted disc({tube(1, 0, 1, sides)}, document);
    const std::vector<Area> fills = disc.layer(LineClass::Fill).areas;
    ASSERT_EQ(fills.size(), 1);
    ASSERT_EQ(fills[0].region.size(), 1);
    EXPECT_EQ(fills[0].region[0].size(), sides);
    EXPECT_NEAR(disc.area(LineClass::Fill), sides / 2.0 * sinDegrees(360.0 / sides), 1e-6);
}

TEST(Fills, NeighbouringTonesShareTheirCorners) {
    Document document = documentShowing("front");
    document.page.faces = FaceFill::Shaded;
    const Plotted pin({tube(1, 0, 3, 2000)}, document);
    EXPECT_NEAR(pin.area(LineClass::Fill), 2 * 3, 1e-4);
    std::map<std::pair<double, double>, int> uses;
    for (const Area& fill : pin.layer(LineClass::Fill).areas) {
        for (const Ring& band : fill.region) {
            EXPECT_EQ(band.size(), 4);
            for (const Vec2& corner : band)
                ++uses[{corner.x(), corner.y()}];
        }
    }
    ASSERT_GT(uses.size(), 20);
    EXPECT_EQ(std::count_if(uses.begin(), uses.end(), [](const auto& use) { return use.second != 2; }), 4);
}

TEST(Fills, ACrackUnderTheToleranceIsNoBorder) {
    Document document = documentShowing("front");
    document.page.faces = FaceFill::Flat;
    const Plotted wall({box({0, 0, 0}, {1, 1, 1}), box({1 + 3e-6, 0.25, 0}, {2, 1, 1})}, document);
    const Region region = wall.layer(LineClass::Fill).areas.at(0).region;
    ASSERT_EQ(region.size(), 1);
    EXPECT_EQ(region[0].size(), 6);
}

TEST(Elevation, HasAWiderOutlineAndAGroundLine) {
    Document document = documentShowing("front");
    document.page.preset = Preset::Building;
    const Plotted house({box({0, 0, 0}, {4, 3, 2}), box({1, 1, 2}, {2, 2, 2.5})}, document);
    EXPECT_NEAR(house.length(LineClass::Visible), 4, 1e-3);
    EXPECT_NEAR(house.length(LineClass::Outline), 3 + 4 + 3, 1e-3);
    EXPECT_GT(house.layer(LineClass::Outline).width, house.layer(LineClass::Visible).width);
    EXPECT_GT(lengthOf(house.drawn.drawing.views[0].layers.back().paths), 4 * house.pagePerUnit);
}

} // namespace
} // namespace epura::test
