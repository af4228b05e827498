#include "core/document/document.hpp"
#include "core/drawing/page_layout.hpp"
#include "core/export/svg/svg_writer.hpp"
#include "core/projection/navigation/navigation.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/shapes.hpp"

namespace epura::test {
namespace {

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

} // namespace
} // namespace epura::test
