#include "core/geometry/angles.hpp"
#include "core/recognition/building/floor_levels.hpp"
#include "tests/core/recognition/building/houses.hpp"

namespace epura::test::houses {
namespace {

TEST(BuildingFloors, ACeilingIsNoneThoughItIsTheLargestLevel) {
    const Mesh mesh = recognised({{"a", slabUnder(0) + fourWalls(0, 7) + box({0.2, 0.2, 3.8}, {5, 3.8, 4}) +
                                            box({0.2, 0.2, 2.55}, {5.8, 3.8, 2.6})}});
    EXPECT_THAT(floorsIn(*mesh.building), are({0, 4}));
    EXPECT_THAT(floorLevels(mesh, UpAxis::Z, 1000), are({0, 4}));
}

TEST(BuildingFloors, TheRoofOfALowerWingIsNone) {
    const Soup hall = slabUnder(0) + fourWalls(0, 7) + slabUnder(7.2);
    const Soup wing = moved(slabUnder(0) + fourWalls(0, 2.8) + slabUnder(3), {6, 0, 0});
    EXPECT_THAT(floorsIn(buildingIn(hall + wing)), are({0}));
}

TEST(BuildingFloors, AWallStandsOnItsPodium) {
    const Building building = buildingIn(box({0, 0, 0}, {10, 6, 1.5}) + box({2, 3, 1.5}, {8, 3.2, 4.5}));
    ASSERT_THAT(floorsIn(building), are({1.5}));
    EXPECT_NEAR(building.floors[0].cutHeight, 2.7, exact);
    EXPECT_NEAR(areaOf(building.floors[0].walls), 6 * 0.2, exact);
}

TEST(BuildingFloors, WallsWithNoSlabsBeginAtOne) {
    const Soup pipe = box({1, 1, -4}, {1.1, 1.1, 3});
    EXPECT_THAT(floorsIn(buildingIn(fourWalls(0, 3) + fourWalls(3, 6) + pipe)), are({0, 3}));
}

TEST(BuildingFloors, TheEntranceIsAtTheEarthAndNotInTheCellar) {
    const Soup earth = box({-4, -4, -3}, {10, 0, 0}) + box({-4, 4, -3}, {10, 8, 0}) +
                       box({-4, 0, -3}, {0, 4, 0}) + box({6, 0, -3}, {10, 4, 0});
    for (const char* name : {"Earth", "b"}) {
        const Mesh mesh =
            recognised({{"a", slabUnder(-2.8) + slabUnder(0) + fourWalls(-2.8, 3)}, {name, earth}});
        EXPECT_EQ(mesh.parts[1].kind, PartKind::Site) << name;
        EXPECT_THAT(floorsIn(*mesh.building), are({-2.8, 0})) << name;
        EXPECT_EQ(mesh.building->entrance, 1U) << name;
        EXPECT_NEAR(mesh.building->ground, 0, exact) << name;
    }
}

TEST(BuildingFloors, TerrainThatRunsThroughACellarHidesNone) {
    const Building building =
        buildingIn(box({-20, -20, -1.5}, {20, 20, -1}) + slabUnder(-2.3) + slabUnder(0) + fourWalls(-2.3, 3));
    EXPECT_THAT(floorsIn(building), are({-2.3, 0}));
    EXPECT_NEAR(building.ground, -1, exact);
    EXPECT_EQ(building.entrance, 1U);
}

TEST(BuildingFloors, TheUndersideOfASolidTerrainIsNone) {
    const Soup house = slabUnder(0) + fourWalls(0, 3) + slabUnder(3.2);
    const Mesh mesh = recognised({{"a", house}, {"Terrain", box({-20, -20, -5}, {20, 20, -0.1})}});
    EXPECT_THAT(floorsIn(*mesh.building), are({0}));
}

TEST(BuildingFloors, APorchAFewStepsDownIsNoSplitLevel) {
    const Soup porch = box({6, 0, -1.1}, {11, 4, -0.9}) + box({10.8, 0, -0.9}, {11, 0.2, 3}) +
                       box({10.8, 3.8, -0.9}, {11, 4, 3});
    EXPECT_THAT(floorsIn(buildingIn(slabUnder(0) + fourWalls(0, 3) + box({0, 0, 3}, {11, 4, 3.2}) + porch)),
                are({0}));
}

TEST(BuildingFloors, TreesFencesAndADriveAreSite) {
    const Soup tree = box({-6.2, 1.8, 0}, {-5.8, 2.2, 2.3}) + box({-8, 0, 2.3}, {-4, 4, 7});
    const Mesh mesh = recognised({{"a", slabUnder(0) + fourWalls(0, 3) + slabUnder(3.2)},
                                  {"b", tree},
                                  {"Wall", box({-15, 20, 0}, {20, 20.2, 1.8})},
                                  {"Slab", box({1, 4, -0.1}, {4, 20, 0})}});
    EXPECT_THAT(floorsIn(*mesh.building), are({0}));
    EXPECT_TRUE(mesh.building->bounds.isApprox(Box3(Vec3(0, 0, -0.2), Vec3(6, 4, 3.2))));
}

TEST(BuildingFloors, TheLawnIsNoneAndCountsInNoBounds) {
    const Soup lawn{{{-50, -50, 0}, {50, -50, 0}, {50, 50, 0}, {-50, 50, 0}}};
    for (const char* name : {"Lawn", "Floor", "b"}) {
        const Mesh mesh =
            recognised({{"a", slabUnder(0.3) + slabUnder(3.3) + fourWalls(0.3, 6)}, {name, lawn}});
        EXPECT_THAT(floorsIn(*mesh.building), are({0.3, 3.3})) << name;
        EXPECT_TRUE(mesh.building->bounds.isApprox(Box3(Vec3(0, 0, 0.1), Vec3(6, 4, 6)))) << name;
        EXPECT_NEAR(mesh.building->ground, 0, exact) << name;
    }
}

TEST(BuildingFloors, AWideHallInOneSkinIsNotTheGroundOfWhatStandsInIt) {
    Soup inside = box({0.3, 0.3, 0}, {39.7, 29.7, 3});
    for (Polygon& face : inside)
        std::reverse(face.begin(), face.end());
    const Mesh mesh = recognised(
        {{"a", box({0, 0, -0.3}, {40, 30, 3.3}) + inside}, {"b", moved(fourWalls(0, 2.5), {15, 12, 0})}});
    EXPECT_EQ(mesh.parts.size(), 2U);
    EXPECT_EQ(mesh.parts[0].kind, PartKind::Wall);
    EXPECT_THAT(floorsIn(*mesh.building), are({0}));
    EXPECT_NEAR(areaOf(mesh.building->floors[0].outline), 40 * 30, exact);
}

TEST(BuildingFloors, ThePlanIsCutClearOfLevelFacesAndLowerUnderALowRoof) {
    const Building shelved = buildingIn(slabUnder(0) + fourWalls(0, 3) + box({1, 1, 0}, {2, 2, 1.2}));
    EXPECT_GT(std::abs(shelved.floors[0].cutHeight - 1.2), 0.002);
    EXPECT_NEAR(shelved.floors[0].cutHeight, 1.2, 0.05);
    const Named loft{{"a", slabUnder(0) + slabUnder(3) + fourWalls(0, 4.1) + slabUnder(4.3)}};
    const Mesh mesh = recognised(loft, {{}, {3, 0}, {}});
    ASSERT_THAT(floorsIn(*mesh.building), are({0, 3}));
    EXPECT_THAT(mesh.building->floors[1].cutHeight, testing::AllOf(testing::Gt(3.5), testing::Lt(4.1)));
}

TEST(BuildingFloors, TheTurnIsThatOfTheWallsInAnyUnitAndEitherWayUp) {
    const Soup house = slabUnder(0) + fourWalls(0, 3);
    const Soup road = box({-60, -60, -0.5}, {60, 60, -0.2});
    Mat4 turn = Mat4::Identity();
    turn.topLeftCorner<3, 3>() = Eigen::AngleAxisd(radians(20), Vec3::UnitZ()).toRotationMatrix();
    EXPECT_EQ(buildingIn(house + transformed(road, turn)).turn, 0);

    Mat4 standing = Mat4::Zero(); // To millimetres with y up.
    standing(0, 0) = standing(1, 2) = 1000;
    standing(2, 1) = -1000;
    standing(3, 3) = 1;
    Progress progress;
    const Mesh mesh =
        recogniseBuilding(meshOfNamed({{"a", transformed(transformed(house, turn) + road, standing)}}),
                          UpAxis::Y, 1, {}, progress);
    EXPECT_NEAR(mesh.building->turn, 20, 1e-4);
    EXPECT_NEAR(mesh.building->ground, -200, exact);
    ASSERT_EQ(mesh.building->rooms.size(), 1U);
    EXPECT_NEAR(mesh.building->rooms[0].area, 5600 * 3600, 20);
    EXPECT_LT((mesh.building->rooms[0].point - project(standing * turn, {3, 2, 0})).norm(), 1);
}

} // namespace
} // namespace epura::test::houses
