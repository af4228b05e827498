#include "core/document/document.hpp"
#include "core/drawing/page_layout.hpp"
#include "core/export/svg/svg_writer.hpp"
#include "core/projection/navigation/navigation.hpp"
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

} // namespace
} // namespace epura::test
