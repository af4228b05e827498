#include "core/geometry/angles.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/machined.hpp"

namespace epura::test {
namespace {

/// 80 × 50 × 16, with a recess of this outline that is 7 deep, or with a stud on it for a negative depth.
Soup plateWith(const Outline& outline, double depth) {
    const Outline plate = rectangle({0, 0}, {80, 50});
    const Soup sides = depth > 0 ? insideOut(walls(outline, 16 - depth, 16)) : walls(outline, 16, 16 - depth);
    return walls(plate, 0, 16) + insideOut(flat({plate}, 0)) + flat({plate, outline}, 16) + sides +
           flat({outline}, 16 - depth);
}

TEST(Frame, AScrewThatIsTurnedAboutItsAxisIsSquaredToItsFlats) {
    const Eigen::AngleAxisd roll(radians(10), Vec3::UnitZ());
    const Soup head = extruded(ringOfCorners({0, 0}, 2.5, 6), 2);
    const Soup shank = revolved({{0, -31}, {1.5, -31}, {1.5, -1}, {0, -1}}, 24);
    const Recognised screw(transformed(head + shank, Eigen::Affine3d(roll).matrix()));
    // Any of its three pairs of flats will do, and they lie 60° apart.
    const Vec3 across = screw.features.frame.col(0);
    EXPECT_NEAR(std::remainder(degrees(std::atan2(across.y(), across.x())) - 10, 30), 0, 1e-6);
    EXPECT_NEAR(screw.features.frame(2, 2), 1, 1e-9);
}

TEST(PartFeatures, APocketHasItsSizesFromWallToWall) {
    const Features found = Recognised(plateWith(roundedRectangle({12, 10}, {52, 35}, 4, 6), 7)).features;
    ASSERT_EQ(found.recesses.size(), 1U);
    const Recess& pocket = found.recesses[0];
    EXPECT_TRUE(pocket.isPocket);
    EXPECT_CLOSE(Vec3(pocket.length, pocket.width, pocket.depth), Vec3(40, 25, 7), 1e-9);
    EXPECT_CLOSE(pocket.centre, Vec3(32, 22.5, 9), 1e-9);
    ASSERT_EQ(found.fillets.size(), 4U);
    EXPECT_EQ(found.fillets[0].radius, 4);
    EXPECT_TRUE(found.symmetries.empty());
}

TEST(PartFeatures, ASlotIsNeitherAHoleNorAPocketNorTwoFillets) {
    const Features found =
        Recognised(plateWith(joined({arcOf({50, 25}, 4, -90, 90, 8), arcOf({30, 25}, 4, 90, 270, 8)}), 7))
            .features;
    ASSERT_EQ(found.slots.size(), 1U);
    const Slot& slot = found.slots[0];
    EXPECT_CLOSE(Vec3(slot.width, slot.depth, (slot.centres[1] - slot.centres[0]).norm()), Vec3(8, 7, 20),
                 1e-9);
    EXPECT_CLOSE((slot.centres[0] + slot.centres[1]) / 2, Vec3(40, 25, 16), 1e-9);
    EXPECT_FALSE(slot.through);
    EXPECT_EQ(found.holes.size() + found.recesses.size() + found.fillets.size(), 0U);
}

TEST(PartFeatures, ABossStandsOnItsPlateAndSymmetryIgnoresItsOddFacets) {
    const Features found = Recognised(plateWith(ringOfCorners({40, 25}, 6, 17), -9)).features;
    ASSERT_EQ(found.bosses.size(), 1U);
    EXPECT_CLOSE(Vec2(found.bosses[0].diameter, found.bosses[0].height), Vec2(12, 9), 1e-9);
    EXPECT_CLOSE(found.bosses[0].foot, Vec3(40, 25, 16), 1e-9);
    ASSERT_EQ(found.symmetries.size(), 2U);
    EXPECT_CLOSE(Vec2(found.symmetries[0].offset, found.symmetries[1].offset), Vec2(40, 25), 1e-9);
    EXPECT_EQ(Recognised(plateWith(ringOfCorners({40.05, 25}, 6, 17), -9)).features.symmetries.size(), 1U);
}

TEST(PartFeatures, AnAngleHasAStepAndAChamfer) {
    const Features found =
        Recognised(extruded({{0, 0}, {60, 0}, {60, 4}, {57, 6}, {5, 6}, {5, 40}, {0, 40}}, 30)).features;
    ASSERT_EQ(found.recesses.size(), 1U);
    EXPECT_FALSE(found.recesses[0].isPocket);
    EXPECT_NEAR(found.recesses[0].depth, 34, 1e-9);
    ASSERT_EQ(found.chamfers.size(), 1U);
    EXPECT_CLOSE(Vec2(found.chamfers[0].legs[0], found.chamfers[0].legs[1]), Vec2(3, 2), 1e-9);
    EXPECT_TRUE(found.frame.isIdentity(0));
}

TEST(PartFeatures, AWindowThroughAPlateIsNoStep) {
    const Outline plate = rectangle({0, 0}, {80, 50});
    for (const Outline& window : {rectangle({10, 10}, {40, 30}), roundedRectangle({10, 10}, {40, 30}, 3, 4)})
        EXPECT_TRUE(Recognised(walls(plate, 0, 5) +
                               insideOut(walls(window, 0, 5) + flat({plate, window}, 0)) +
                               flat({plate, window}, 5))
                        .features.recesses.empty());
}

TEST(PartFeatures, AShaftHasItsProfile) {
    const Outline outside{{5, 0}, {6, 1}, {6, 20}, {10, 20}, {10, 55}, {8, 55}, {8, 80}};
    const Features found = Recognised(revolved(joined({{{0, 0}}, outside, {{0, 80}}}), 24)).features;
    ASSERT_EQ(found.turned.size(), 1U);
    ASSERT_EQ(found.turned[0].outside.size(), outside.size());
    for (std::size_t i = 0; i < outside.size(); ++i)
        EXPECT_CLOSE(found.turned[0].outside[i], Vec2(outside[i].reverse()), 1e-9);
    EXPECT_TRUE(found.bosses.empty());
    ASSERT_EQ(found.chamfers.size(), 1U);
    EXPECT_NEAR(found.chamfers[0].angle(), 45, 1e-6);
}

} // namespace
} // namespace epura::test
