#include "core/model/part_layout.hpp"
#include "tests/core/import/format_fixture.hpp"

namespace epura::test {
namespace {

std::string threeMf(const std::string& unit, const std::string& resources, const std::string& items) {
    return "<?xml version='1.0'?><model unit='" + unit + "' xmlns:p='x'><resources>" + resources +
           "</resources><build>" + items + "</build></model>";
}

std::string threeMfBox() {
    return "<basematerials id='9'><base name='PLA' displaycolor='#FF003380'/></basematerials>"
           "<object id='1' name='Lid &amp; rim' pid='9' pindex='0'><mesh><vertices>" +
           eachAs(solid().positions, "<vertex x='{}' y='{}' z='{}'/>") + "</vertices><triangles>" +
           eachAs(solid().triangles, "<triangle v1='{}' v2='{}' v3='{}'/>") + "</triangles></mesh></object>";
}

TEST_F(Formats, ThreeMfInMetresWithATranslatedPart) {
    const Mesh mesh =
        read("a.3mf", zipped({{"3D/3dmodel.model",
                               threeMf("meter", threeMfBox(),
                                       "<item objectid='1' transform='1 0 0 0 1 0 0 0 1 10 20 30'/>")}}));
    expectSolid(mesh, UpAxis::Z, Unit::Metre, {10, 20, 30});
    EXPECT_EQ(mesh.parts.at(0).name, "Lid & rim");
    EXPECT_CLOSE(*mesh.materials.at(0).colour, Vec3f(1, 0, 0.2F), 1e-6);
    EXPECT_NEAR(mesh.materials.at(0).opacity, 0.5, 0.01);
}

TEST_F(Formats, ThreeMfWithItsMeshesInOtherFiles) {
    const std::string holder =
        "<object id='1'><components><component p:path='/3D/Objects/a%20b.model' objectid='1' "
        "transform='-1 0 0 0 -1 0 0 0 1 0 0 5'/></components></object>";
    const Mesh mesh = read(
        "a.3mf",
        zipped({{"_rels/.rels",
                 "<Relationships><Relationship Target='/3D/main.model' Type='x/3dmodel'/></Relationships>"},
                {"3D/main.model",
                 threeMf("millimeter", holder, "<item objectid='1' transform='1 0 0 0 1 0 0 0 1 100 0 0'/>")},
                {"3D/Objects/a b.model", threeMf("millimeter", threeMfBox(), "")}}));
    expectSolid(mesh, UpAxis::Z, Unit::Millimetre, {98, -3, 5});
}

TEST_F(Formats, CopiesOfAThreeMfObjectArePartsThatExplodeApart) {
    const std::string pair =
        "<object id='2' name='Pair'><components><component objectid='1'/>"
        "<component objectid='1' transform='1 0 0 0 1 0 0 0 1 10 0 0'/></components></object>";
    const auto mesh = std::make_shared<Mesh>(read(
        "a.3mf",
        zipped({{"3D/3dmodel.model", threeMf("millimeter", threeMfBox() + pair,
                                             "<item objectid='2' transform='1 0 0 0 1 0 0 0 1 0 7 0'/>")}})));
    ASSERT_EQ(mesh->parts.size(), 2);
    EXPECT_EQ(mesh->parts[1].id, "/Pair/Lid & rim#2");
    EXPECT_EQ(mesh->definitions, std::vector<std::string>{"Lid & rim"});
    EXPECT_EQ(mesh->parts[1].transform, translation({10, 7, 0}));

    const auto exploded = laidOut(mesh, {{}, {}, 1});
    EXPECT_EQ(boundsOf(*exploded).sizes().x(), 12 + 10);
    EXPECT_EQ(exploded->parts[1].transform, translation({15, 7, 0}));
    EXPECT_EQ(boundsOf(*laidOut(mesh, {{}, {mesh->parts[0].id}, 0})).min().x(), 10);
}

TEST_F(Formats, ThreeMfInMicronsIsConverted) {
    const Mesh mesh = read(
        "a.3mf", zipped({{"3D/3dmodel.model", threeMf("micron", threeMfBox(), "<item objectid='1'/>")}}));
    EXPECT_CLOSE(boundsOf(mesh).sizes(), Vec3(0.002, 0.003, 0.004), 1e-15);
    EXPECT_THAT(mesh.warnings.at(0).message, HasSubstr("converted to mm"));
}

TEST_F(Formats, DamagedThreeMf) {
    const auto refusalWith = [&](const std::string& resources, const std::string& id) {
        return refusalOf("a.3mf", zipped({{"3D/3dmodel.model",
                                           threeMf("inch", resources, "<item objectid='" + id + "'/>")}}));
    };
    EXPECT_THAT(
        refusalWith("<object id='2'><components><component objectid='2'/></components></object>", "2"),
        HasSubstr("contains itself"));
    EXPECT_THAT(refusalWith(threeMfBox(), "7"), HasSubstr("object \"7\""));
    std::string doubling = threeMfBox();
    for (int id = 10; id < 60; ++id)
        doubling += fmt::format("<object id='{0}'><components><component objectid='{1}'/><component "
                                "objectid='{1}'/></components></object>",
                                id, id == 10 ? 1 : id - 1);
    EXPECT_THAT(refusalWith(doubling, "59"), HasSubstr("limit"));
    EXPECT_THAT(refusalOf("a.3mf", folder.read("a.3mf").substr(0, 100)), HasSubstr("cut short"));
}

} // namespace
} // namespace epura::test
