#include "core/model/stated_building.hpp"
#include "tests/core/recognition/building/houses.hpp"

#include <random>

namespace epura::test::houses {
namespace {

const std::vector<double> twoRooms{2.7 * 3.6, 2.8 * 3.6};

TEST(BuildingRooms, AreWhatTheWallsEncloseOnceADoorwayIsClosed) {
    const Building building = buildingIn(slabUnder(0) + fourWalls(0, 3) + partitionWithDoorway());
    EXPECT_THAT(roomAreasIn(building), are(twoRooms));
    ASSERT_EQ(building.floors[0].outline.size(), 1U);
    EXPECT_EQ(building.floors[0].outline[0].size(), 4U);
    EXPECT_NEAR(areaOf(building.floors[0].outline), 6 * 4, exact);
    EXPECT_NEAR(areaOf(building.floors[0].walls), 6 * 4 - 5.5 * 3.6, exact);
    for (const Room& room : building.rooms)
        EXPECT_EQ(room.outline[0].size(), 4U);

    ASSERT_EQ(building.openings.size(), 1U);
    const Opening& doorway = building.openings[0];
    EXPECT_EQ(doorway.kind, PartKind::Other);
    EXPECT_FALSE(doorway.isOuter);
    EXPECT_NEAR(doorway.thickness, 0.1, exact);
    EXPECT_LT(((doorway.span.from + doorway.span.to) / 2 - Vec2(3.05, 1.45)).norm(), exact);
    EXPECT_NEAR(std::abs(doorway.span.from.y() - doorway.span.to.y()), 0.9, exact);
}

TEST(BuildingRooms, ADoorwayNeedsNoLintel) {
    const Soup walls = fourWalls(0, 3) + box({3, 0.2, 0}, {3.1, 1, 3}) + box({3, 1.9, 0}, {3.1, 3.8, 3});
    EXPECT_THAT(roomAreasIn(buildingIn(walls)), are(twoRooms));
}

TEST(BuildingRooms, ABeamDividesNone) {
    const Box3 beam(Vec3(3, 0.2, 2.6), Vec3(3.2, 3.8, 3));
    const Mesh mesh = recognised({{"a", slabUnder(0) + fourWalls(0, 3) + box(beam.min(), beam.max())}});
    EXPECT_EQ(kindOfPartAt(mesh, beam), PartKind::Beam);
    EXPECT_THAT(roomAreasIn(*mesh.building), are({5.6 * 3.6}));
}

TEST(BuildingRooms, ALeafThatStandsOpenIsADoorAndTakesNoArea) {
    const Box3 leaf(Vec3(3.1, 1, 0), Vec3(4, 1.04, 2.1));
    const Mesh mesh = recognised(
        {{"a", slabUnder(0) + fourWalls(0, 3) + partitionWithDoorway() + box(leaf.min(), leaf.max())}});
    EXPECT_EQ(kindOfPartAt(mesh, leaf), PartKind::Door);
    EXPECT_THAT(roomAreasIn(*mesh.building), are(twoRooms));
}

TEST(BuildingRooms, BothLeavesOfACavityWallHaveOneWindow) {
    const auto leafOfWall = [](double y) {
        return box({0, y, 0}, {2, y + 0.1, 3}) + box({4, y, 0}, {6, y + 0.1, 3}) +
               box({2, y, 0}, {4, y + 0.1, 0.9}) + box({2, y, 2.2}, {4, y + 0.1, 3});
    };
    const Box3 pane(Vec3(2, 0.04, 0.9), Vec3(4, 0.06, 2.2));
    const Soup others =
        box({0, 3.8, 0}, {6, 4, 3}) + box({0, 0.1, 0}, {0.2, 3.8, 3}) + box({5.8, 0.1, 0}, {6, 3.8, 3});
    const Mesh mesh = recognised(
        {{"a", slabUnder(0) + leafOfWall(0) + leafOfWall(0.2) + others + box(pane.min(), pane.max())}});
    EXPECT_EQ(kindOfPartAt(mesh, pane), PartKind::Window);
    EXPECT_THAT(roomAreasIn(*mesh.building), are({5.6 * 3.5}));
    ASSERT_EQ(mesh.building->openings.size(), 1U);
    EXPECT_EQ(mesh.building->openings[0].kind, PartKind::Window);
    EXPECT_TRUE(mesh.building->openings[0].isOuter);
    EXPECT_NEAR(mesh.building->openings[0].thickness, 0.3, exact);
}

TEST(BuildingRooms, ACurtainWallOfNamelessPanelsClosesOne) {
    Soup soup = slabUnder(0) + box({0, 3.8, 0}, {6, 4, 3}) + box({0, 0, 0}, {0.2, 3.8, 3}) +
                box({5.8, 0, 0}, {6, 3.8, 3});
    for (int bay = 0; bay < 4; ++bay) {
        const double left = 0.225 + 1.4 * bay;
        soup =
            soup + box({left, 0, 0}, {left + 1.35, 0.02, 2}) + box({left, 0, 2.05}, {left + 1.35, 0.02, 3});
    }
    const Building building = buildingIn(soup);
    EXPECT_THAT(roomAreasIn(building), are({5.6 * 3.78}));
    EXPECT_NEAR(areaOf(building.floors[0].outline), 6 * 4, exact);
}

TEST(BuildingRooms, WallsMayBeSheets) {
    const auto sheet = [](const Vec2& from, const Vec2& to, double foot) {
        return Soup{{{from.x(), from.y(), foot},
                     {to.x(), to.y(), foot},
                     {to.x(), to.y(), 3},
                     {from.x(), from.y(), 3}}};
    };
    const Building building =
        buildingIn(sheet({0, 0}, {6, 0}, 0) + sheet({6, 0}, {6, 4}, 0) + sheet({6, 4}, {0, 4}, 0) +
                   sheet({0, 4}, {0, 0}, 0) + sheet({2, 0}, {2, 1}, 0) + sheet({2, 1}, {2, 2}, 2.1) +
                   sheet({2, 2}, {2, 4}, 0));
    EXPECT_THAT(roomAreasIn(building), are({2 * 4, 4 * 4}));
    EXPECT_NEAR(areaOf(building.floors[0].outline), 6 * 4, exact);
}

TEST(BuildingRooms, AShaftIsNoneAndAStairWellIsNoPartOfOne) {
    const Soup shaft = box({0.2, 1.2, 0}, {1.3, 1.3, 6}) + box({1.2, 0.2, 0}, {1.3, 1.2, 6});
    const Soup upper = box({0, 0, 2.8}, {6, 2.8, 3}) + box({0, 2.8, 2.8}, {2.8, 4, 3});
    const double whole = 5.6 * 3.6 - 1.1 * 1.1;
    EXPECT_THAT(roomAreasIn(buildingIn(slabUnder(0) + fourWalls(0, 6) + shaft + upper)),
                are({whole - 3 * 1, whole}));
}

TEST(BuildingRooms, ASpaceWithNoShapeNamesTheRoomThatHoldsItsFurniture) {
    Mesh source =
        meshOfNamed({{"a", fourWalls(0, 3) + partitionWithDoorway()}, {"b", box({4, 2, 0}, {5, 3, 1})}});
    source.parts[0].kind = PartKind::Wall;
    source.parts[1].kind = PartKind::Furniture;
    auto stated = std::make_shared<StatedBuilding>();
    stated->storeys = {{"Ground floor", 0}};
    stated->elements = {{"", "IfcWall", "", 0}, {"", "IfcFurniture", "", 0}};
    stated->unshapedSpaces = {{"1", "Hall", 0, {}, {}}, {"2", "Study", 0, {}, {1}}};
    source.stated = stated;
    const Mesh mesh = recognised(source);
    ASSERT_EQ(mesh.building->rooms.size(), 2U);
    for (const Room& room : mesh.building->rooms)
        EXPECT_EQ(room.name, room.point.x() > 3 ? "Study" : "Hall");
}

TEST(BuildingRooms, AFlatThatHoldsThemIsNone) {
    const Mesh mesh = recognised({{"Walls", slabUnder(0) + fourWalls(0, 3) + partitionWithDoorway()},
                                  {"Space 1", box({0.2, 0.2, 0}, {3, 3.8, 3})},
                                  {"Space 2", box({3.1, 0.2, 0}, {5.8, 3.8, 3})},
                                  {"Space 3", box({0.1, 0.1, 0}, {5.9, 3.9, 2.9})}});
    EXPECT_THAT(roomAreasIn(*mesh.building), are({2.7 * 3.6, 2.8 * 3.6}));
}

TEST(BuildingRooms, AreFoundWhateverTheOrderOfTheTriangles) {
    const Box3 leaf(Vec3(3, 1, 0), Vec3(3.04, 1.9, 2.1));
    const Soup storey =
        fourWalls(0, 3) + partitionWithDoorway() + box(leaf.min(), leaf.max()) + slabUnder(3.2);
    Mesh mesh = meshOfNamed({{"a", slabUnder(0) + storey + moved(storey, {0, 0, 3.2})}});
    std::shuffle(mesh.triangles.begin(), mesh.triangles.end(), std::mt19937(1));
    mesh = recognised(mesh);
    EXPECT_THAT(roomAreasIn(*mesh.building), are({2.7 * 3.6, 2.7 * 3.6, 2.8 * 3.6, 2.8 * 3.6}));
    EXPECT_EQ(kindOfPartAt(mesh, leaf), PartKind::Door);
}

} // namespace
} // namespace epura::test::houses
