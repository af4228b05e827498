#include "core/geometry/angles.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/documents.hpp"

namespace epura::test {
namespace {

Document cutting(const char* view = "top") {
    Document document = documentShowing(view);
    document.page.preset = Preset::Cut;
    document.page.fitArcs = true;
    return document;
}

std::vector<double> radiiOf(const Layer& layer) {
    std::vector<double> radii;
    for (const Curve& curve : layer.curves)
        radii.push_back(std::round(1000 * curve.asArc().value_or(Arc()).radius) / 1000);
    return radii;
}

TEST(CutContours, NestedOnesComeFromTheInsideOutAndNothingElseIsDrawn) {
    Document document = cutting();
    document.sun.on = true;
    document.page.faces = FaceFill::Flat;
    const Plotted rings({tube(40, 30, 3, 48), tube(20, 10, 3, 48)}, document);
    ASSERT_EQ(rings.drawn.drawing.views[0].layers.size(), 1);
    const Layer layer = rings.layer(LineClass::Visible);
    EXPECT_EQ(radiiOf(layer), (std::vector<double>{10, 20, 30, 40}));
    EXPECT_TRUE(layer.paths.empty() && layer.areas.empty() && rings.drawn.drawing.frame.empty());
    EXPECT_LE(layer.width, 0.0254);
    EXPECT_TRUE(rings.drawn.warnings.empty());
}

TEST(CutContours, StraightSidedHolesComeBeforeARoundOutline) {
    const Soup frame = box({-9, 0, -9}, {9, 3, -3}) + box({-9, 0, 3}, {9, 3, 9}) +
                       box({-9, 0, -3}, {-3, 3, 3}) + box({3, 0, -3}, {9, 3, 3});
    const Layer layer = Plotted({tube(40, 30, 3, 48), frame}, cutting()).layer(LineClass::Visible);
    ASSERT_EQ(radiiOf(layer), (std::vector<double>{0, 0, 30, 40}));
    EXPECT_NEAR(lengthOf(layer.curves[0].points), 4 * 6, 1e-3);
    EXPECT_EQ(layer.curves[1].points.size(), 5);
}

TEST(CutContours, WhatDoesNotGoThroughIsLeftOutWithAWarningAndASectionGivesIt) {
    const std::vector<Soup> cup{tube(20, 0, 4, 48), moved(tube(20, 15, 10, 48), {0, 4, 0})};
    for (const char* view : {"top", "bottom"}) {
        const Plotted through(cup, cutting(view));
        EXPECT_EQ(radiiOf(through.layer(LineClass::Visible)), std::vector<double>{20});
        EXPECT_THAT(through.drawn.warnings, testing::ElementsAre(HasSubstr("94 mm of edges"))); // π × 30.
    }
    Document sliced = cutting();
    sliced.section = Section{Vec3::UnitY(), 8};
    EXPECT_EQ(radiiOf(Plotted(cup, sliced).layer(LineClass::Cut)), (std::vector<double>{15, 20}));
}

TEST(CutContours, APlateThatIsSeenAskewGetsAWarning) {
    EXPECT_THAT(Plotted({box({0, 0, 0}, {40, 3, 20})}, cutting("isometric")).drawn.warnings,
                testing::Contains(HasSubstr("not the model's true shape")));
}

} // namespace
} // namespace epura::test
