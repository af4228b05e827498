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
