#include "tests/core/recognition/building/houses.hpp"

namespace epura::test::houses {
namespace {

constexpr double rise = 0.1875, going = 0.25;

/// Open treads 1 m wide. The first has its nose's middle at `nose`, and they climb along `way`.
Soup flight(const Vec3& nose, const Vec2& way, int treads) {
    Soup soup;
    const Vec3 side(std::abs(way.y()) / 2, std::abs(way.x()) / 2, 0);
    const Vec3 run(going * way.x(), going * way.y(), 0);
    for (int tread = 0; tread < treads; ++tread) {
        const Vec3 front = nose + tread * (run + Vec3(0, 0, rise));
        const Box3 board = Box3(front - side).extend(front + run + side - Vec3(0, 0, 0.04));
        soup = soup + box(board.min(), board.max());
    }
    return soup;
}

Mesh houseWith(const std::string& name, const Soup& stair) {
    return recognised({{"a", slabUnder(0) + fourWalls(0, 6) + box({0, 2.6, 2.8}, {6, 4, 3}) + slabUnder(6.2)},
                       {name, stair}});
}

void expectWalkingLine(const Mesh& mesh, const std::vector<Vec3>& wanted) {
    ASSERT_EQ(mesh.building->stairs.size(), 1U);
    const Stair& stair = mesh.building->stairs[0];
    EXPECT_EQ(mesh.parts[1].kind, PartKind::Stair);
    EXPECT_THAT(stair.parts, testing::ElementsAre(1));
    EXPECT_NEAR(stair.width, 1, exact);
    ASSERT_EQ(stair.walkingLine.size(), wanted.size());
    for (std::size_t i = 0; i < wanted.size(); ++i)
        EXPECT_LT((stair.walkingLine[i] - wanted[i]).norm(), exact)
            << i << ": " << stair.walkingLine[i].transpose();
}

TEST(BuildingStairs, AStraightOneRunsFromItsFootToTheFloorAbove) {
    for (const char* name : {"Stair", "b"})
        expectWalkingLine(houseWith(name, flight({5, 1, rise}, {-1, 0}, 15)),
                          {{5, 1, 0}, {5, 1, rise}, {5 - 15 * going, 1, 3}});
}

TEST(BuildingStairs, AHalfTurnCrossesItsLandingSquarely) {
    const Soup landing = box({3.75, 0.3, 1.4}, {4.75, 2.5, 1.5});
    const Soup stair = flight({3.75, 2, 9 * rise}, {-1, 0}, 7) + landing + flight({2, 0.8, rise}, {1, 0}, 7);
    for (const char* name : {"Treppe", "b"})
        expectWalkingLine(houseWith(name, stair), {{2, 0.8, 0},
                                                   {2, 0.8, rise},
                                                   {3.75, 0.8, 1.5},
                                                   {4.25, 0.8, 1.5},
                                                   {4.25, 2, 1.5},
                                                   {3.75, 2, 1.5},
                                                   {3.75, 2, 9 * rise},
                                                   {2, 2, 3}});
}

TEST(BuildingStairs, AQuarterTurnHasOneCorner) {
    const Soup landing = box({3.5, 0.3, 11 * rise - 0.1}, {4.5, 1.3, 11 * rise});
    expectWalkingLine(
        houseWith("b", flight({1, 0.8, rise}, {1, 0}, 10) + landing + flight({4, 1.3, 12 * rise}, {0, 1}, 4)),
        {{1, 0.8, 0},
         {1, 0.8, rise},
         {3.5, 0.8, 11 * rise},
         {4, 0.8, 11 * rise},
         {4, 1.3, 11 * rise},
         {4, 1.3, 12 * rise},
         {4, 2.3, 3}});
}

TEST(BuildingStairs, StepsThatAllStandOnTheFloorAreOneToo) {
    Soup steps;
    for (int step = 1; step <= 16; ++step)
        steps = steps + box({0.75 + going * step, 1, 0}, {1 + going * step, 2, rise * step});
    expectWalkingLine(houseWith("b", steps), {{1, 1.5, 0}, {1, 1.5, rise}, {1 + 15 * going, 1.5, 3}});
}

TEST(BuildingStairs, ShelvesAreNone) {
    Soup shelves;
    for (int shelf = 1; shelf <= 8; ++shelf)
        shelves = shelves + box({1, 0.2, 0.22 * shelf - 0.02}, {2, 0.5, 0.22 * shelf});
    const Mesh mesh = houseWith("b", shelves);
    EXPECT_TRUE(mesh.building->stairs.empty());
    EXPECT_EQ(mesh.parts[1].kind, PartKind::Furniture);
}

} // namespace
} // namespace epura::test::houses
