#include "tests/core/drawing/sunlit.hpp"

namespace epura::test {
namespace {

// The worked example of Reda and Andreas, "Solar Position Algorithm for Solar Radiation Applications", NREL.
TEST(Sun, StandsWhereThePublishedExampleHasIt) {
    const SunAngles sun = solarPosition({39.742476, -105.1786, 2003, 10, 17, 12 + 30.5 / 60, -7});
    EXPECT_NEAR(sun.azimuth, 194.34024, 0.02);
    EXPECT_NEAR(sun.altitude, 90 - 50.11162, 0.02);
    EXPECT_LT(solarPosition({70, 0, 2026, 12, 21, 12, 0}).altitude, 0);
    EXPECT_EQ(refusedParameter([] { solarPosition({0, 0, 2026, 2, 29, 12, 0}); }), "date");
}

TEST(Sun, NorthIsUpThePageInTheTopView) {
    EXPECT_CLOSE(directionOf({0, 0}, 0, UpAxis::Y), Vec3(0, 0, -1), 1e-12);
    EXPECT_CLOSE(directionOf({0, 0}, 0, UpAxis::Z), Vec3(0, 1, 0), 1e-12);
    EXPECT_CLOSE(directionOf({30, 0}, 60, UpAxis::Z), Vec3(1, 0, 0), 1e-12);
}

} // namespace
} // namespace epura::test
