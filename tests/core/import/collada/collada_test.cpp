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

} // namespace
} // namespace epura::test
