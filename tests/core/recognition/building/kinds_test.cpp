#include "core/model/stated_building.hpp"
#include "core/recognition/building/kind_names.hpp"
#include "tests/core/recognition/building/houses.hpp"

#include <set>

namespace epura::test::houses {
namespace {

PartKind kindNamed(std::string_view name) {
    const std::vector<PartKind> kinds = surveying::namingOf(name).kinds;
    return kinds.empty() ? PartKind::Other : kinds.front();
}

TEST(BuildingKinds, AreReadFromWholeWordsInSeveralLanguages) {
    for (const char* name :
         {"IfcDoor", "IFCDOOR", "Door_12", "Tür", "TÜREN", "porta", "frontDoor.001", "dør"})
        EXPECT_EQ(kindNamed(name), PartKind::Door) << name;
    for (const char* name : {"IfcWallStandardCase", "Außenwand 3", "ściana", "floor_01_walls"})
        EXPECT_EQ(kindNamed(name), PartKind::Wall) << name;
    for (const char* name : {"outdoor", "Wallace", "portal", "model.step", "2Door$t4X7Zf8NOew3FNtn"})
        EXPECT_EQ(kindNamed(name), PartKind::Other) << name;
    EXPECT_EQ(kindNamed("Wall lamp"), PartKind::Furniture);
    EXPECT_EQ(kindNamed("Ground floor"), PartKind::Slab);
    EXPECT_EQ(kindNamed("Geländer"), PartKind::Railing);
    EXPECT_EQ(kindNamed("Gelände"), PartKind::Site);
    EXPECT_TRUE(surveying::namingOfMaterial("wall paint").kinds.empty());
}

TEST(BuildingKinds, AWallIsLostToNoName) {
    for (const char* name : {"Living room", "Ground", "Floor 1", "Sofa", "Stair wall"}) {
        const Mesh mesh = recognised({{"a", slabUnder(0)}, {name, fourWalls(0, 3)}});
        EXPECT_EQ(mesh.parts[1].kind, PartKind::Wall) << name;
    }
}

TEST(BuildingKinds, ABlockIsASpaceOnlyWhereWallsLineIt) {
    const Soup air = box({0.2, 0.2, 0}, {5.8, 3.8, 2.6});
    const Mesh lined = recognised({{"a", slabUnder(0)}, {"b", fourWalls(0, 3)}, {"Study", air}});
    EXPECT_EQ(lined.parts[2].kind, PartKind::Space);
    ASSERT_THAT(roomAreasIn(*lined.building), are({5.6 * 3.6}));
    EXPECT_EQ(lined.building->rooms[0].name, "Study");
    for (const char* name : {"a", "Room"}) {
        const Mesh alone = recognised({{name, air}});
        EXPECT_EQ(alone.parts[0].kind, PartKind::Wall);
        EXPECT_TRUE(alone.building->rooms.empty());
    }
}

TEST(BuildingKinds, ASoupIsSplitByBodiesThatTouch) {
    const Box3 leaf(Vec3(3, 1, 0), Vec3(3.04, 1.9, 2.1)); // It shares three edges with the walls.
    const Box3 wardrobe(Vec3(0.2, 3.2, 0), Vec3(1.4, 3.8, 2));
    const Box3 lawn(Vec3(-20, -20, -0.5), Vec3(20, 20, -0.2));
    Soup soup = slabUnder(0) + fourWalls(0, 3) + partitionWithDoorway();
    for (const Box3& thing : {leaf, wardrobe, lawn})
        soup = soup + box(thing.min(), thing.max());
    const Mesh source = meshOfNamed({{"a", soup}});
    const Mesh mesh = recognised(source);
    EXPECT_TRUE(isWellFormed(mesh));
    EXPECT_EQ(mesh.triangles, source.triangles);
    EXPECT_EQ(mesh.parts[0].kind, PartKind::Wall);
    EXPECT_EQ(kindOfPartAt(mesh, leaf), PartKind::Door);
    EXPECT_EQ(kindOfPartAt(mesh, wardrobe), PartKind::Furniture);
    EXPECT_EQ(kindOfPartAt(mesh, lawn), PartKind::Site);
    EXPECT_EQ(kindOfPartAt(mesh, {Vec3(0, 0, -0.2), Vec3(6, 4, 0)}), PartKind::Slab);
    std::set<std::string> ids;
    for (Index part = 0; part < mesh.parts.size(); ++part) {
        ids.insert(mesh.parts[part].id);
        EXPECT_EQ(mesh.building->floorOfPart[part], mesh.parts[part].kind == PartKind::Site ? noIndex : 0);
    }
    EXPECT_EQ(ids.size(), 5U);
}

TEST(BuildingKinds, TheFacesOfOneSolidStayTogetherInAnyPartsAndWinding) {
    Named faces;
    for (Polygon face : box({0, 0, 0}, {6, 4, 3})) {
        if (faces.size() % 2 == 0)
            std::reverse(face.begin(), face.end());
        faces.push_back({"n" + std::to_string(faces.size()), {face}});
    }
    const Mesh mesh = recognised(faces);
    ASSERT_EQ(mesh.parts.size(), 6U);
    for (const Part& part : mesh.parts)
        EXPECT_EQ(part.kind, PartKind::Wall);
}

TEST(BuildingKinds, OverrulesFeedTheRoomsAndLeaveThePartsAsTheyAre) {
    const Named parts{{"a", slabUnder(0) + fourWalls(0, 3)}, {"b", partitionWithDoorway()}};
    const Mesh guessed = recognised(parts);
    const Mesh told =
        recognised(parts, {{{"b", PartKind::Furniture}, {"kind:slab", PartKind::Site}}, {}, -1});
    EXPECT_EQ(guessed.building->rooms.size(), 2U);
    EXPECT_THAT(roomAreasIn(*told.building), are({5.6 * 3.6}));
    EXPECT_EQ(told.building->ground, -1);
    EXPECT_EQ(told.building->bounds.min().z(), 0);
    ASSERT_EQ(told.parts.size(), guessed.parts.size());
    for (std::size_t part = 0; part < told.parts.size(); ++part)
        EXPECT_EQ(told.parts[part].id, guessed.parts[part].id);
}

TEST(BuildingKinds, WhatAFileStatesIsKeptAndOnlyProxiesAreRefined) {
    Mesh source = meshOfNamed({{"a", slabUnder(0) + fourWalls(0, 3)},
                               {"1.02", box({0.2, 0.2, 0}, {3, 3.8, 3})},
                               {"c", box({-40, -40, 0}, {-39, -39, 1})},
                               {"d", box({40, 40, 0}, {41, 41, 1})},
                               {"e", box({4, 1, 0}, {5, 2, 0.5})}});
    source.parts[0].kind = PartKind::Wall;
    source.parts[1].kind = PartKind::Space;
    source.parts[4].kind = PartKind::Furniture;
    auto stated = std::make_shared<StatedBuilding>();
    stated->storeys = {{"Footings", -1}, {"Ground floor", 0}, {"Roof", 3}};
    stated->elements = {{"", "IfcWall", "", 1},
                        {"", "IfcSpace", "Kitchen", 1},
                        {"", "IfcBuildingElementProxy", "", 1},
                        {"", "IfcTank", "", 1},
                        {"", "IfcFurniture", "", 1}};
    source.stated = stated;
    const Mesh mesh = recognised(source);
    ASSERT_EQ(mesh.parts.size(), 5U);
    EXPECT_EQ(mesh.parts[2].kind, PartKind::Site);
    EXPECT_EQ(mesh.parts[3].kind, PartKind::Other);
    ASSERT_THAT(floorsIn(*mesh.building), are({0}));
    EXPECT_EQ(mesh.building->floors[0].name, "Ground floor");
    ASSERT_THAT(roomAreasIn(*mesh.building), are({2.8 * 3.6}));
    EXPECT_EQ(mesh.building->rooms[0].name, "Kitchen");
    EXPECT_EQ(mesh.building->rooms[0].number, "1.02");
}

TEST(BuildingKinds, AStoreyThatStepsUpASlopeHasAFloorAtEachStep) {
    Named parts;
    auto stated = std::make_shared<StatedBuilding>();
    stated->storeys = {{"Ground floor", 0}};
    std::vector<PartKind> kinds;
    for (const Vec3& shift : {Vec3(0, 0, 0), Vec3(6, 0, 1)}) {
        for (const auto& [kind, soup] : {std::pair(PartKind::Wall, fourWalls(0, 3) + partitionWithDoorway()),
                                         {PartKind::Door, box({3, 1, 0}, {3.04, 1.9, 2.1})},
                                         {PartKind::Space, box({0.2, 0.2, 0}, {3, 3.8, 3})},
                                         {PartKind::Space, box({3.1, 0.2, 0}, {5.8, 3.8, 3})}}) {
            parts.emplace_back(std::to_string(parts.size()), moved(soup, shift));
            kinds.push_back(kind);
            stated->elements.push_back({"", "", "", 0});
        }
    }
    Mesh source = meshOfNamed(parts);
    for (std::size_t part = 0; part < kinds.size(); ++part)
        source.parts[part].kind = kinds[part];
    source.stated = stated;
    const Building building = *recognised(source).building;
    EXPECT_THAT(floorsIn(building), are({0, 1}));
    ASSERT_EQ(building.rooms.size(), 4U);
    for (const Room& room : building.rooms)
        EXPECT_EQ(room.floor, room.point.x() < 6 ? 0U : 1U);
}

TEST(BuildingKinds, WhatIsNoBuildingStillHasAFloor) {
    for (const char* text : {"v 0 0 1\nv 1 1 4\nl 1 2\n", "v 0 0 1\nv 1 0 1\nv 0 1 1\nf 1 2 3\n",
                             "v 0 0 1\nv 1e14 0 1\nv 0 1e14 1\nv 0 0 9\nf 1 2 3\nf 1 2 4\nl 3 4\n"}) {
        const Mesh mesh = recognised(readObjText(text));
        EXPECT_TRUE(isWellFormed(mesh)) << text;
        EXPECT_THAT(floorsIn(*mesh.building), are({1})) << text;
        EXPECT_FALSE(mesh.building->bounds.isEmpty()) << text;
    }
}

} // namespace
} // namespace epura::test::houses
