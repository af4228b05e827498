#include "tests/core/import/format_fixture.hpp"

namespace epura::test {
namespace {

TEST_F(Formats, FbxKeepsItsCoordinatesUnitAndUpAxis) {
    const std::string indices = each(solid().triangles, [](const Triangle& at) {
        return fmt::format(",{},{},-{}", at[0], at[1], at[2] + 1);
    });
    const std::string text = R"(; FBX 7.4.0 project file
FBXHeaderExtension: {
 FBXVersion: 7400
}
GlobalSettings: {
 Properties70: {
  P: "UpAxis", "int", "Integer", "",2
  P: "UnitScaleFactor", "double", "Number", "",30.48
 }
}
Objects: {
 Geometry: 1, "Geometry::", "Mesh" {
  Vertices: *72 {
   a: )" + eachAs(solid().positions, ",{},{},{}").substr(1) +
                             R"(
  }
  PolygonVertexIndex: *36 {
   a: )" + indices.substr(1) +
                             R"(
  }
 }
 Model: 2, "Model::Lid", "Mesh" {
  Properties70: {
   P: "Lcl Translation", "Lcl Translation", "", "A",1,2,3
  }
 }
}
Connections: {
 C: "OO",2,0
 C: "OO",1,2
}
)";
    const Mesh mesh = read("a.fbx", text);
    expectSolid(mesh, UpAxis::Z, Unit::Foot, {1, 2, 3});
    EXPECT_EQ(mesh.parts.at(0).name, "Lid");

    // Floats are half a unit apart there, and the box is 4 long.
    const std::string_view near = R"("A",1,2,3)";
    std::string far = text;
    far.replace(far.find(near), near.size(), R"("A",500000.1,5400000.1,3)");
    EXPECT_THAT(onlyWarningOf(read("a.fbx", far), false), HasSubstr("precision is lost"));
}

} // namespace
} // namespace epura::test
