#include "core/document/document.hpp"
#include "core/drawing/page_layout.hpp"
#include "core/drawing/svg_writer.hpp"
#include "core/projection/navigation.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/shapes.hpp"

namespace epura::test {
namespace {

TEST(Scale, ReadsAndWritesRatios) {
    EXPECT_EQ(parseScale("1:50"), 0.02);
    EXPECT_EQ(parseScale("2:1"), 2);
    EXPECT_EQ(formatScale(0.02), "1:50");
    EXPECT_EQ(formatScale(5), "5:1");
    for (const char* bad : {"50", "0:1", "1:0", "-1:2", "1:2:3", "a:b", "1e300:1e-300"})
        EXPECT_EQ(refusedParameter([&] { parseScale(bad); }), "scale") << bad;
}

TEST(Scale, RoundsDownToOneTwoOrFive) {
    EXPECT_EQ(roundDownToStandard(4.99), 2);
    EXPECT_EQ(roundDownToStandard(5), 5);
    EXPECT_EQ(roundDownToStandard(0.001), 0.001);
    EXPECT_EQ(roundDownToStandard(0.0399), 0.02);
}

TEST(Paper, IsLandscapeUnlessStated) {
    EXPECT_EQ(parsePaper("a4-portrait").size, Vec2(210, 297));
    EXPECT_EQ(parsePaper("ANSI-B").size, Vec2(431.8, 279.4));
    EXPECT_EQ(refusedParameter([] { parsePaper("B5"); }), "paper");
}

TEST(PageLayout, CropsToTheModelAtTheLargestStandardScaleThatFitsA3) {
    PageRequest request;
    request.units = Unit::Metre;
    const PageLayout layout = layOut(prepared(box({0, 0, 0}, {12, 6, 1})), namedView("front"), request);
    EXPECT_EQ(layout.scale, 0.02);
    EXPECT_CLOSE(layout.size, Vec2(240 + 20, 120 + 20), 1e-9);
    EXPECT_CLOSE(Vec2(project(pageFromModel(layout.view, layout.size), {0, 6, 0}).head<2>()), Vec2(10, 10),
                 1e-9);
}

TEST(PageLayout, TrueLengthDrawsAnIsometricEdgeAtItsScale) {
    ViewSpec spec = namedView("isometric");
    spec.trueLength = true;
    PageRequest request;
    request.scale = 50;
    const PageLayout layout = layOut(prepared(unitCube()), spec, request);
    EXPECT_NEAR(pageFromModel(layout.view, layout.size).col(0).head<2>().norm(), 50, 1e-9);
}

TEST(PageLayout, AScaleThatDoesNotFitNamesOneThatDoes) {
    const PageRequest request{UpAxis::Y, Unit::Metre, 1, parsePaper("A4"), {}};
    EXPECT_THAT([&] { layOut(prepared(unitCube()), namedView("front"), request); },
                testing::ThrowsMessage<ParameterError>(HasSubstr("1:1 does not fit on A4; 1:10 does")));
}

TEST(Svg, KeepsTextAsText) {
    const std::string svg = toSvg({"<b>&\"é\x01", {10, 10}, {{"a\"><x", {}}}});
    EXPECT_THAT(svg, HasSubstr("<title>&#60;b&#62;&#38;&#34;é?</title>"));
    EXPECT_THAT(svg, HasSubstr("id=\"a&#34;&#62;&#60;x\""));
}

TEST(Svg, WritesThreeDecimalsAndClosesPaths) {
    Layer layer;
    layer.paths.add(std::vector<Vec2>{{-0.0001, 1.05}, {12.3456, -2}, {3, 0.007}, {-0.0001, 1.05}});
    EXPECT_THAT(toSvg({"", {10, 10}, {{"front", {layer}}}}),
                HasSubstr("d=\"M0.000 1.050L12.346 -2.000L3.000 0.007Z\""));
}

TEST(Multiview, ArrangesViewsByItsMethod) {
    Document document;
    document.showLayout(Layout::Multiview);
    const auto names = [&] {
        std::vector<std::string_view> shown;
        for (const PaneId pane : document.arrangement().panes)
            shown.push_back(principalName(document.panes[pane].view).value_or("pictorial"));
        return shown;
    };
    EXPECT_THAT(names(), testing::ElementsAre("right", "front", "pictorial", "top"));
    document.method = Method::ThirdAngle;
    EXPECT_THAT(names(), testing::ElementsAre("top", "pictorial", "front", "right"));
}

TEST(Multiview, StaysAlignedThroughPanAndZoom) {
    const Subject subject(std::vector<Vec3>{{0, 0, 0}, {4, 1, 9}});
    const Setting setting{subject, UpAxis::Y, 1.4};
    Document document;
    document.showLayout(Layout::Multiview);
    const std::vector<PaneId> panes = document.arrangement().panes;
    const auto place = [&](std::size_t cell) {
        return project(normalization(makeView(document.viewOf(panes[cell], subject), setting)), {3, 0.2, 7});
    };
    for (const std::size_t cell : {0, 1, 3}) {
        EXPECT_NEAR(place(1).x(), place(3).x(), 1e-12);
        EXPECT_NEAR(place(1).y(), place(0).y(), 1e-12);
        const ViewSpec view = document.viewOf(panes[cell], subject);
        document.steer(panes[cell], zoomed(panned(view, setting, {0.1, 0.2}), setting, {0.3, -0.1}, 1.7));
    }
    document.choose(panes[0], namedView("left"));
    EXPECT_NEAR(place(1).x(), place(3).x(), 1e-12);
    EXPECT_NEAR(place(1).y(), place(0).y(), 1e-12);
}

} // namespace
} // namespace epura::test
