#include "core/document/laid_out.hpp"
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

    Progress progress;
    const auto exploded = laidOut(mesh, {{}, {}, 1}, progress);
    EXPECT_EQ(boundsOf(*exploded).sizes().x(), 12 + 10);
    EXPECT_EQ(exploded->parts[1].transform, translation({15, 7, 0}));
    EXPECT_EQ(boundsOf(*laidOut(mesh, {{}, {mesh->parts[0].id}, 0}, progress)).min().x(), 10);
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

TEST_F(Formats, BambusHelpersAndNegativePartsAreNoSolids) {
    const Mesh blocked = readFixture("slicer-modifier.3mf");
    EXPECT_EQ(blocked.triangles.size(), 4);
    EXPECT_EQ(boundsOf(blocked).max(), Vec3(10, 10, 10));
    EXPECT_THAT(onlyWarningOf(blocked, false), HasSubstr("support blocker"));

    // One mesh serves as the solid and as the part to subtract.
    const std::string pair = "<object id='2'><components><component objectid='1'/><component objectid='1' "
                             "transform='1 0 0 0 1 0 0 0 1 1 0 0'/></components></object>";
    const Mesh bored = read(
        "a.3mf",
        zipped({{"3D/3dmodel.model", threeMf("millimeter", threeMfBox() + pair, "<item objectid='2'/>")},
                {"Metadata/model_settings.config",
                 "<config><object id='2'><part id='1' subtype='normal_part'/><part id='1' "
                 "subtype='negative_part'><metadata key='name' value='Bore'/></part></object></config>"}}));
    EXPECT_EQ(boundsOf(bored).max(), Vec3(2, 3, 4));
    EXPECT_THAT(onlyWarningOf(bored, true), HasSubstr("not subtracted: Bore"));
}

TEST_F(Formats, PrusasVolumesAreRangesOfTriangles) {
    const auto withSecondVolume = [&](const std::string& key, const std::string& value) {
        return read("a.3mf",
                    zipped({{"3D/3dmodel.model", threeMf("millimeter", threeMfBox(), "<item objectid='1'/>")},
                            {"Metadata/Slic3r_PE_model.config",
                             "<config><object id='1'><volume firstid='0' lastid='7'/><volume firstid='8' "
                             "lastid='11'><metadata type='volume' key='" +
                                 key + "' value='" + value + "'/></volume></object></config>"}}));
    };
    EXPECT_EQ(withSecondVolume("volume_type", "ModelPart").triangles.size(), 12);
    for (const char* helper : {"ParameterModifier", "SupportBlocker", "SupportEnforcer"})
        EXPECT_EQ(withSecondVolume("volume_type", helper).triangles.size(), 8);
    EXPECT_EQ(withSecondVolume("modifier", "1").triangles.size(), 8);
    EXPECT_THAT(onlyWarningOf(withSecondVolume("volume_type", "NegativeVolume"), true),
                HasSubstr("not subtracted"));
}

TEST_F(Formats, CurasSupportBlockerIsNoSolid) {
    std::string blocker = threeMfBox().substr(threeMfBox().find("<mesh>"));
    blocker = "<object id='2'><metadatagroup><metadata name='cura:anti_overhang_mesh'>True</metadata>"
              "</metadatagroup>" +
              blocker;
    const Mesh mesh =
        read("a.3mf", zipped({{"3D/3dmodel.model", threeMf("millimeter", threeMfBox() + blocker,
                                                           "<item objectid='1'/><item objectid='2'/>")}}));
    EXPECT_EQ(mesh.parts.size(), 1);
}

TEST_F(Formats, ThreeMfNamesTheExtensionThatEpuraLacks) {
    const Mesh mesh = readFixture("beam.3mf");
    ASSERT_EQ(mesh.warnings.size(), 2);
    EXPECT_THAT(mesh.warnings[0].message, HasSubstr("beamlattice/2017/02"));
    EXPECT_TRUE(mesh.warnings[0].geometryLeftOut && mesh.warnings[1].geometryLeftOut);

    std::string known = threeMf("millimeter", threeMfBox(), "<item objectid='1'/>");
    known.replace(known.find("'x'"), 3,
                  "'http://schemas.microsoft.com/3dmanufacturing/production/2015/06' requiredextensions='p'");
    EXPECT_TRUE(read("a.3mf", zipped({{"3D/3dmodel.model", known}})).warnings.empty());
}

TEST_F(Formats, AColourGroupsAlphaLeavesTheBaseLayerOpaque) {
    EXPECT_EQ(readFixture("alpha.3mf").materials.at(0).opacity, 1);
}

TEST_F(Formats, ThreeMfWarnsOfColoursThatItCannotRead) {
    const auto boxIn = [&](const std::string& material) {
        std::string box = threeMfBox();
        box.replace(0, box.find("<object"), material);
        return read("a.3mf", zipped({{"3D/3dmodel.model", threeMf("inch", box, "<item objectid='1'/>")}}));
    };
    const Mesh textured = boxIn("<p:texture2dgroup id='9'><p:tex2coord u='0' v='0'/></p:texture2dgroup>");
    EXPECT_EQ(textured.triangles.size(), 12);
    EXPECT_THAT(onlyWarningOf(textured, false), HasSubstr("texture2dgroup"));
    EXPECT_THAT(onlyWarningOf(boxIn("<p:multiproperties id='9'><p:multi/></p:multiproperties>"), false),
                HasSubstr("multiproperties"));
    EXPECT_TRUE(boxIn("").warnings.empty());
}

} // namespace
} // namespace epura::test
