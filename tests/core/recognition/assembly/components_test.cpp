#include "core/model/part_layout.hpp"
#include "tests/core/recognition/assembly/assemblies.hpp"

#include <regex>

namespace epura::test::assemblies {
namespace {

std::size_t countIn(const Mesh& mesh) {
    return componentsOf(mesh).all.size();
}

Soup soupOf(const Mesh& mesh) {
    Soup soup;
    for (const auto& [a, b, c] : mesh.triangles)
        soup.push_back({mesh.positions[a], mesh.positions[b], mesh.positions[c]});
    return soup;
}

TEST(Components, AreListedWithOrWithoutNamesAndSharedVertices) {
    const Mesh mesh = readPath(boltedBlocks);
    EXPECT_EQ(listOf(mesh), (PartsList{{"base", 1}, {"lid", 1}, {"bolt", 2}}));
    const PartsList bodies{{"Body 1", 1}, {"Body 2", 1}, {"Body 3", 2}};
    EXPECT_EQ(
        listOf(readText("a.obj", std::regex_replace(Input(boltedBlocks).all(), std::regex("o .*\n"), ""))),
        bodies);
    for (const Soup& soup : {soupOf(mesh), insideOut(soupOf(mesh)), transformed(soupOf(mesh), askew())}) {
        std::string stl = "solid\n";
        for (const Polygon& facet : soup) {
            stl += "facet normal 0 0 0\nouter loop\n";
            for (const Vec3& corner : facet)
                stl += fmt::format("vertex {:e} {:e} {:e}\n", corner.x(), corner.y(), corner.z());
            stl += "endloop\nendfacet\n";
        }
        EXPECT_EQ(listOf(readText("a.stl", stl + "endsolid\n")), bodies);
    }
}

TEST(Components, TakeInGroupsOfFacesAndCavities) {
    const Soup block = box({0, 0, 0}, {9, 9, 9});
    const Soup hollow = insideOut(box({1, 1, 1}, {8, 8, 8}));
    EXPECT_EQ(countIn(named({{"end", {block[0]}}, {"rest", {block.begin() + 1, block.end()}}})), 1);
    EXPECT_EQ(countIn(named({{"outside", block}, {"inside", hollow}})), 1);
    EXPECT_EQ(countIn(unnamed(block + hollow + box({3, 3, 3}, {4, 4, 4}))), 2);
    EXPECT_EQ(countIn(unnamed(block + insideOut(block))), 1);
}

TEST(Components, JoinUnnamedBodiesThatOverlap) {
    const Soup bar = box({0, 4, 0}, {50, 5, 1});
    const Soup across = box({7, -30, 0}, {8, 50, 1});
    EXPECT_EQ(countIn(unnamed(bar + across)), 1);
    EXPECT_EQ(countIn(unnamed(transformed(bar + across, askew()))), 1);
    EXPECT_EQ(countIn(unnamed(bar + box({1, 4.2, 0.2}, {2, 4.8, 0.8}))), 1);
    EXPECT_EQ(countIn(unnamed(bar + moved(across, {0, 0, 0.99}))), 1);
    EXPECT_EQ(countIn(unnamed(plateWithHole({10, 10}) + boltAt({10, 10}, 3.5))), 1);
    EXPECT_EQ(countIn(named({{"bar", bar}, {"across", across}})), 2);
}

TEST(Components, KeepBodiesApartThatOnlyTouch) {
    for (const Vec3& by : {Vec3(1, 0, 0), Vec3(1, 1, 0), Vec3(1, 1, 1), Vec3(1, 0.5, 0)})
        EXPECT_EQ(listOf(unnamed(unitCube() + moved(unitCube(), by))), (PartsList{{"Body 1", 2}}));
    for (const int hole : {12, 24, 64})
        for (const int bolt : {8, 17, 24, 90})
            EXPECT_EQ(countIn(unnamed(plateWithHole({10, 10}, hole) + boltAt({10, 10}, 3, bolt))), 2)
                << hole << " " << bolt;
}

TEST(Components, TakeALoneBossAsPartOfItsBase) {
    const Soup base = box({0, 0, 0}, {30, 30, 5});
    const Soup boss = box({10, 10, 5}, {20, 20, 15});
    EXPECT_EQ(countIn(readPath(boltedBlocks.parent_path() / "flange-and-block.stl")), 1);
    EXPECT_EQ(countIn(unnamed(transformed(base + boss, askew()))), 1);
    EXPECT_EQ(countIn(unnamed(base + moved(boss, {10, 0, 0}))), 2);
    EXPECT_EQ(countIn(named({{"base", base}, {"boss", boss}})), 2);
}

TEST(Components, SplitANamedPartOnlyIntoCopies) {
    const Mesh screws = named({{"M3x12", boltAt({0, 0}) + boltAt({20, 0})}});
    EXPECT_EQ(listOf(screws), (PartsList{{"M3x12", 2}}));
    EXPECT_EQ(componentsOf(screws).all.at(1).id, "/M3x12~2");
    EXPECT_EQ(countIn(named({{"set", boltAt({20, 0}) + unitCube()}})), 1);
}

TEST(Components, AreSolidsEvenWithAFaceMissingButNeverSheets) {
    Soup open = box({5, 0, 0}, {7, 2, 2});
    open.pop_back();
    EXPECT_EQ(countIn(unnamed(unitCube() + open)), 2);
    const Soup folded = walls(arcOf({20, 0}, 5, 0, 180, 12), 0, 10);
    const Soup sheet(folded.begin(), folded.end() - 1);
    const Components found = componentsOf(unnamed(unitCube() + sheet + Soup{open[0]}));
    EXPECT_EQ(found.all.size(), 1);
    EXPECT_EQ(found.ofTriangle.back(), noIndex);
    EXPECT_EQ(countIn(unnamed(unitCube() + sheet + insideOut(sheet))), 1);
    EXPECT_EQ(countIn(Mesh()), 0);
}

TEST(Components, LeaveOutHiddenPartsAndMakeMeshesOfTheirOwn) {
    const Mesh mesh = onlyParts(readPath(boltedBlocks), {0, 1, 0, 1, 1});
    const Components found = componentsOf(mesh);
    ASSERT_EQ(found.all.size(), 2);
    const Mesh lid = meshOfComponent(mesh, found.all[0]);
    EXPECT_TRUE(isWellFormed(lid));
    EXPECT_TRUE(boundsOf(lid).isApprox(Box3(Vec3(0, 0, 10), Vec3(60, 30, 15))));
}

TEST(Copies, AreTheSameSolidTurnedHoweverItIsTriangulated) {
    const Soup block = extruded({{0, 0}, {9, 0}, {7, 3}, {0, 5}}, 2);
    Soup recut;
    for (const Polygon& facet : soupOf(unnamed(block))) {
        const Vec3 middle = (facet[0] + facet[1] + facet[2]) / 3;
        for (std::size_t side = 0; side < 3; ++side)
            recut.insert(recut.begin(), {middle, facet[side], facet[(side + 1) % 3]});
    }
    EXPECT_EQ(listOf(unnamed(roundedTo(block + transformed(recut, askew()), 6))), (PartsList{{"Body 1", 2}}));
    Soup bolt = transformed(boltAt({0, 0}), askew());
    std::reverse(bolt.begin(), bolt.end());
    EXPECT_EQ(listOf(unnamed(roundedTo(boltAt({0, 0}) + bolt, 0))), (PartsList{{"Body 1", 2}}));
}

TEST(Copies, AreNeitherMirrorImagesNorPlatesWithAHoleElsewhere) {
    const Soup hand = drilledPlate(rectangle({0, 0}, {40, 20}), 5, {{{8, 6}, {{3, 5}, {3, 2}, {0, 2}}}});
    const auto withMirrored = [](const Soup& soup) {
        return unnamed(soup + moved(insideOut(transformed(soup, scaling(-1, 1, 1))), {-5, 0, 0}));
    };
    EXPECT_EQ(listOf(withMirrored(hand)).size(), 2);
    EXPECT_EQ(listOf(withMirrored(plateWithHole({8, 6}))).size(), 1);
    EXPECT_EQ(listOf(unnamed(plateWithHole({15, 10}) + moved(plateWithHole({20, 15}), {0, 0, 9}))).size(), 2);
    EXPECT_EQ(listOf(unnamed(plateWithHole({15, 10}) + moved(plateWithHole({15, 10.2}), {0, 0, 9}))).size(),
              2);
}

TEST(Copies, OfStatedDefinitionsNeedNamesThatAgree) {
    NamedSoups parts;
    for (const char* name : {"pin:1", "pin:2 (1)", "dowel"})
        parts.emplace_back(name, moved(unitCube(), {2.0 * countOf(parts), 0, 0}));
    Mesh mesh = named(parts);
    EXPECT_EQ(listOf(mesh), (PartsList{{"pin", 3}}));
    for (Index part = 0; part < mesh.parts.size(); ++part)
        mesh.parts[part].transform = translation({2.0 * part, 0, 0});
    EXPECT_EQ(listOf(mesh), (PartsList{{"pin", 2}, {"dowel", 1}}));
    mesh.parts[2].definition = mesh.parts[0].definition;
    EXPECT_EQ(listOf(mesh), (PartsList{{"pin", 3}}));
}

TEST(Copies, OfStatedFacesMayBeTessellatedDifferently) {
    const auto pin = [](int sides, double x) {
        return revolved({{0, 0}, {3, 0}, {3, 20}, {0, 20}}, sides, {x, 0});
    };
    Mesh mesh = named({{"pin:1", pin(48, 0)}, {"pin:2", pin(61, 10)}});
    EXPECT_EQ(listOf(mesh).size(), 2);
    mesh.faces = {{Primitive::Plane}, {Primitive::Cylinder}, {Primitive::Plane}};
    for (const Polygon& facet : soupOf(mesh))
        mesh.faceOf.push_back(static_cast<Index>(std::ceil((facet[0] + facet[1] + facet[2]).z() / 59)));
    EXPECT_EQ(listOf(mesh), (PartsList{{"pin", 2}}));
}

TEST(Copies, AreNamedWithoutNumberingUnlessThatTellsThemApart) {
    NamedSoups parts;
    for (const char* name :
         {"DIN 912", "M3x12", "X Carriage:1", "spacer:1 (2)", "Cube.001", "rail-1", "rail-2", "a:1", "a:2"})
        parts.emplace_back(
            name, box({2.0 * countOf(parts), 0, 0}, {2.0 * countOf(parts) + 1, 1, 1.0 + countOf(parts)}));
    std::vector<std::string> names;
    for (const auto& [name, count] : listOf(named(parts)))
        names.push_back(name);
    EXPECT_THAT(names, testing::ElementsAre("DIN 912", "M3x12", "X Carriage", "spacer", "Cube", "rail-1",
                                            "rail-2", "a:1", "a:2"));
}

TEST(Components, OfRealPartsAreOneEach) {
    if (!std::filesystem::exists(sharedParts))
        GTEST_SKIP() << "there is no folder " << sharedParts;
    for (const auto& entry : std::filesystem::directory_iterator(sharedParts)) {
        if (entry.path().extension() == ".stl") {
            EXPECT_EQ(countIn(readPath(entry.path())), 1) << entry.path();
        }
    }
}

} // namespace
} // namespace epura::test::assemblies
