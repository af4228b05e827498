#include "core/geometry/angles.hpp"
#include "tests/support/checks.hpp"
#include "tests/support/machined.hpp"

#include <random>

namespace epura::test {
namespace {

constexpr double plateThickness = 20;

/// A hole down from the top of the plate, with a random choice of all that a hole may have.
Hole randomHole(std::mt19937& random, const Vec2& centre) {
    const auto tenths = [&](unsigned least, unsigned most) {
        return static_cast<double>(least + random() % (most - least + 1)) / 10;
    };
    Hole hole{tenths(20, 80),
              {centre.x(), centre.y(), plateThickness},
              -Vec3::UnitZ(),
              plateThickness,
              random() % 2 == 0};
    hole.depth = hole.through ? hole.depth : tenths(90, 150);
    if (!hole.through && random() % 2 == 0)
        hole.pointAngle = 118;
    if (const unsigned mouth = random() % 3; mouth == 1)
        hole.counterbore = {hole.diameter + tenths(20, 50), tenths(10, 60)};
    else if (mouth == 2)
        hole.countersink = {hole.diameter + tenths(10, 50), random() % 2 == 0 ? 90.0 : 82.0};
    return hole;
}

Outline profileOf(const Hole& hole) {
    const double radius = hole.diameter / 2;
    Outline byDepth{{radius, 0}};
    if (const auto& bore = hole.counterbore)
        byDepth = {{bore->diameter / 2, 0}, {bore->diameter / 2, bore->depth}, {radius, bore->depth}};
    if (const auto& sink = hole.countersink)
        byDepth = {{sink->diameter / 2, 0},
                   {radius, (sink->diameter / 2 - radius) / tanDegrees(sink->angle / 2)}};
    byDepth.emplace_back(radius, hole.depth);
    if (!hole.through)
        byDepth.emplace_back(0,
                             hole.depth + (hole.pointAngle ? radius / tanDegrees(*hole.pointAngle / 2) : 0));
    for (Vec2& point : byDepth)
        point.y() = plateThickness - point.y();
    return byDepth;
}

void expectSameSizes(const Hole& found, const Hole& made) {
    constexpr double near = 2e-3;
    EXPECT_NEAR(found.diameter, made.diameter, 1e-9);
    EXPECT_NEAR(found.depth, made.depth, near);
    EXPECT_EQ(found.through, made.through);
    EXPECT_NEAR(found.pointAngle.value_or(0), made.pointAngle.value_or(0), 0.1);
    const auto sizesOf = [](const Hole& hole) {
        const Hole::Counterbore bore = hole.counterbore.value_or(Hole::Counterbore{0, 0});
        const Hole::Countersink sink = hole.countersink.value_or(Hole::Countersink{0, 0});
        return Vec4(bore.diameter, bore.depth, sink.diameter, sink.angle / 100);
    };
    EXPECT_CLOSE(sizesOf(found), sizesOf(made), near);
}

/// A plain through hole may be entered from either end.
void expectAmong(const std::vector<Hole>& holes, const Hole& made, const Mat4& placement) {
    const Vec3 mouth = project(placement, made.mouth);
    const Vec3 direction = placement.topLeftCorner<3, 3>() * made.direction;
    const auto found = std::find_if(holes.begin(), holes.end(), [&](const Hole& hole) {
        return (hole.mouth - mouth).cross(direction).norm() < 0.01;
    });
    ASSERT_NE(found, holes.end());
    const bool isReversed =
        made.through && !made.counterbore && !made.countersink && found->direction.dot(direction) < 0;
    EXPECT_CLOSE(found->direction, (isReversed ? -1 : 1) * direction, 1e-4);
    EXPECT_CLOSE(found->mouth, mouth + (isReversed ? made.depth : 0) * direction, 2e-3);
    expectSameSizes(*found, made);
}

TEST(Holes, RandomOnesComeBackFromTurnedAndRoundedParts) {
    for (unsigned seed = 1; seed <= 40; ++seed) {
        SCOPED_TRACE(seed);
        std::mt19937 random(seed);
        const auto share = [&] { return static_cast<double>(random() % 2001) / 1000 - 1; };
        std::vector<Hole> made;
        std::vector<Drilling> drillings;
        for (int cell = 0; cell < 6; ++cell) {
            const Vec2 centre = 20 * Vec2(cell % 3, cell % 2) + Vec2(12 + 2 * share(), 12 + 2 * share());
            made.push_back(randomHole(random, centre));
            drillings.push_back({centre, profileOf(made.back()), 12 + static_cast<int>(random() % 40)});
        }
        const Eigen::Quaterniond turn = Eigen::Quaterniond{share(), share(), share(), share()}.normalized();
        const Mat4 placement =
            translation(60 * Vec3{share(), share(), share()}) * Eigen::Affine3d(turn).matrix();
        const Soup plate = drilledPlate(roundedRectangle({0, 0}, {64, 44}, 3, 3 + static_cast<int>(seed % 5)),
                                        plateThickness, drillings);
        const Recognised part(roundedTo(transformed(plate, placement), seed % 2 == 0 ? 0 : 6));

        EXPECT_EQ(part.features.holes.size(), made.size());
        for (const Hole& hole : made)
            expectAmong(part.features.holes, hole, placement);
        EXPECT_NEAR((part.features.frame.transpose() * turn.matrix()).cwiseAbs().sum(), 3, 1e-3);
    }
}

TEST(Holes, OneDrillingAcrossASlitIsOneHole) {
    const Soup jaw = drilledPlate(rectangle({0, 0}, {20, 20}), 6, {{{10, 10}, {{2, 6}, {2, 0}}}});
    const std::vector<Hole> clamp = Recognised(jaw + moved(jaw, {0, 0, 8})).features.holes;
    ASSERT_EQ(clamp.size(), 1U);
    EXPECT_DOUBLE_EQ(clamp[0].depth, 14);
    EXPECT_TRUE(clamp[0].through);
    EXPECT_EQ(Recognised(jaw + moved(jaw, {0, 0, 50})).features.holes.size(), 2U);
}

TEST(Holes, TwoFromOppositeSidesAreTwoAndAGrooveIsNone) {
    const std::vector<Hole> facing =
        Recognised(revolved({{0, 7}, {3, 7}, {3, 0}, {10, 0}, {10, 20}, {3, 20}, {3, 9}, {0, 9}}, 24))
            .features.holes;
    ASSERT_EQ(facing.size(), 2U);
    EXPECT_CLOSE(Vec2(facing[0].depth, facing[1].depth), Vec2(7, 11), 1e-9);
    EXPECT_CLOSE(facing[0].direction, Vec3::UnitZ(), 0);
    EXPECT_FALSE(facing[0].through || facing[1].through);
    EXPECT_TRUE(Recognised(revolved({{0, 0}, {10, 0}, {10, 9}, {8, 9}, {8, 5}, {6, 5}, {6, 9}, {0, 9}}, 24))
                    .features.holes.empty());
}

std::vector<Pattern> patternsAt(const Outline& centres) {
    std::vector<Drilling> drillings;
    for (const Vec2& centre : centres)
        drillings.push_back({centre, {{2, 3}, {2, 0}}, 16});
    return Recognised(roundedTo(drilledPlate(rectangle({-50, -50}, {50, 50}), 3, drillings), 0))
        .features.patterns;
}

TEST(Holes, TheyFallIntoCirclesRowsAndGrids) {
    const std::vector<Pattern> circle = patternsAt(ringOfCorners({5, 0}, 30, 5));
    ASSERT_EQ(circle.size(), 1U);
    EXPECT_EQ(circle[0].kind, Pattern::Circle);
    EXPECT_NEAR(circle[0].diameter, 60, 1e-4);
    EXPECT_CLOSE(circle[0].origin, Vec3(5, 0, 3), 1e-4);

    const std::vector<Pattern> row = patternsAt({{-30, 5}, {-18, 10}, {-6, 15}, {6, 20}, {20, -33}});
    ASSERT_EQ(row.size(), 1U);
    EXPECT_EQ(row[0].kind, Pattern::Row);
    EXPECT_EQ(row[0].holes.size(), 4U);
    EXPECT_NEAR(row[0].step.norm(), 13, 1e-4);

    const std::vector<Pattern> grid = patternsAt({{-20, 0}, {0, 0}, {20, 0}, {-20, 15}, {0, 15}, {20, 15}});
    ASSERT_EQ(grid.size(), 1U);
    EXPECT_EQ(grid[0].kind, Pattern::Grid);
    EXPECT_CLOSE(Vec3(static_cast<double>(grid[0].columns), grid[0].step.norm(), grid[0].rowStep.norm()),
                 Vec3(3, 20, 15), 1e-4);

    EXPECT_EQ(patternsAt(rectangle({-9, -9}, {9, 9})).at(0).kind, Pattern::Grid);
    EXPECT_TRUE(patternsAt({{10, 12}, {12, 40}, {40, 10}}).empty());
}

} // namespace
} // namespace epura::test
