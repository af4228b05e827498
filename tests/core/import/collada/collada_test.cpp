#include "core/base/text.hpp"
#include "tests/core/import/format_fixture.hpp"

namespace epura::test {
namespace {

TEST_F(Formats, ColladaKeepsItsCoordinatesUnitAndUpAxis) {
    const std::string text = R"(<?xml version="1.0"?><COLLADA version="1.4.1">
        <asset><unit meter="0.0254" name="inch"/><up_axis>Z_UP</up_axis></asset>
        <library_geometries><geometry id="g"><mesh><source id="s"><float_array id="a" count="72">)" +
                             eachAs(solid().positions, "{} {} {} ") + R"(</float_array>
        <technique_common><accessor source="#a" count="24" stride="3"><param name="X" type="float"/><param name="Y" type="float"/>
        <param name="Z" type="float"/></accessor></technique_common></source><vertices id="v"><input semantic="POSITION" source="#s"/></vertices>
        <triangles count="12"><input semantic="VERTEX" source="#v" offset="0"/><p>)" +
                             eachAs(solid().triangles, "{} {} {} ") + R"(</p></triangles>
        </mesh></geometry></library_geometries><library_visual_scenes><visual_scene id="w"><node id="n1" name="Lid"><translate>1 2 3</translate>
        <instance_geometry url="#g"/></node></visual_scene></library_visual_scenes><scene><instance_visual_scene url="#w"/></scene></COLLADA>)";
    const Mesh mesh = read("a.dae", text);
    expectSolid(mesh, UpAxis::Z, Unit::Inch, {1, 2, 3});
    EXPECT_EQ(mesh.parts.at(0).name, "Lid");
}

std::string collada(const std::string& positions, const std::string& faces,
                    const std::string& transforms = "") {
    return R"(<COLLADA version="1.4.1"><asset><unit meter=" 1 "/><up_axis> Z_UP </up_axis></asset>
        <library_effects><effect id="e"><profile_COMMON><technique sid="t"><lambert><diffuse>
        <color> 1 0 0 1 </color></diffuse></lambert></technique></profile_COMMON></effect></library_effects>
        <library_geometries><geometry id="g"><mesh><source id="s"><float_array id="a" count=" )" +
           std::to_string(split(positions, ' ').size()) + R"( "> )" + positions + R"( </float_array>
        <technique_common><accessor source="#a" count=")" +
           std::to_string(split(positions, ' ').size() / 3) +
           R"(" stride="3"><param name="X" type="float"/><param name="Y" type="float"/><param name="Z" type="float"/>
        </accessor></technique_common></source><vertices id="v"><input semantic="POSITION" source="#s"/></vertices>
        <polygons count="1"><input semantic="VERTEX" source="#v" offset="0"/>)" +
           faces + R"(</polygons>
        </mesh></geometry></library_geometries><library_visual_scenes><visual_scene id="w"><node name="Wall">)" +
           transforms + R"(<instance_geometry url="#g"/></node></visual_scene></library_visual_scenes>
        <scene><instance_visual_scene url="#w"/></scene></COLLADA>)";
}

TEST_F(Formats, ColladaPolygonWithHoles) {
    const std::string wall = "0 0 0 5 0 0 5 0 3 0 0 3 1 0 1 1 0 2 2 0 2 2 0 1 3 0 1 4 0 1 4 0 2";
    const Mesh mesh = read("a.dae", collada(wall, "<ph><p>0 1 2 3</p><h>4 5 6 7</h><h>8 9 10</h></ph>"));
    EXPECT_NEAR(areaOf(mesh), 15 - 1 - 0.5, 1e-12);
    for (const auto& [a, b, c] : mesh.triangles)
        EXPECT_LE(areaNormal(mesh.positions[a], mesh.positions[b], mesh.positions[c]).y(), 0);
    EXPECT_THAT(refusalOf("a.dae", collada(wall, "<ph><p>0 1 2 3</p><h>4 5 60</h></ph>")),
                HasSubstr("a.dae:7: a polygon names a vertex"));
}

TEST_F(Formats, ColladaSkewLeansOneVectorTowardsAnother) {
    const Mesh mesh =
        read("a.dae", collada("0 0 0 1 0 0 0 2 0", "<p>0 1 2</p>", "<skew>45 0 1 0 1 0 0</skew>"));
    EXPECT_CLOSE(boundsOf(mesh).max(), Vec3(2, 2, 0), 1e-12);
}

TEST_F(Formats, ColladaKeepsFarCoordinatesAndTransformsInDoubles) {
    const Mesh far = read(
        "a.dae", collada("500000.1 5400000.1 0 500000.3 5400000.1 0 500000.1 5400000.7 0", "<p> 0 1 2 </p>"));
    EXPECT_CLOSE(boundsOf(far).sizes(), Vec3(0.2, 0.6, 0), 1e-8);
    EXPECT_TRUE(far.warnings.empty());
    const Mesh placed =
        read("a.dae", collada("0 0 0 1 0 0 0 2 0", "<p>0 1 2</p>",
                              "<matrix> 1 0 0 500000.1 0 1 0 5400000.1 0 0 1 0 0 0 0 1 </matrix>"
                              "<rotate>0 0 1 90</rotate><scale>3 1 1</scale>"));
    EXPECT_CLOSE(boundsOf(placed).min(), Vec3(499998.1, 5400000.1, 0), 1e-8);
    EXPECT_CLOSE(boundsOf(placed).sizes(), Vec3(2, 3, 0), 1e-8);
}

} // namespace
} // namespace epura::test
