#include "tests/core/import/format_fixture.hpp"

namespace epura::test {
namespace {

std::string binaryStl(std::string header, std::uint32_t count = 12, std::uint16_t colour = 0) {
    header.resize(80, ' ');
    return header + packed(count) + each(solid().triangles, [&](const Triangle& corners) {
               const std::vector<Vec3>& at = solid().positions;
               return floatsOf({0, 0, 0}) + floatsOf(at[corners[0]]) + floatsOf(at[corners[1]]) +
                      floatsOf(at[corners[2]]) + packed(colour);
           });
}

std::string textStl() {
    return "solid Left bracket\r\n" +
           each(solid().triangles,
                [](const Triangle& corners) {
                    const std::vector<Vec3> points{solid().positions[corners[0]],
                                                   solid().positions[corners[1]],
                                                   solid().positions[corners[2]]};
                    return " FACET NORMAL -nan(ind) 0 0\r\n  outer loop\r\n" +
                           eachAs(points, "   vertex {:e} {:e} {:e}\r\n") + "  endloop\r\n endfacet\r\n";
                }) +
           "endsolid";
}

TEST_F(Formats, Stl) {
    for (const std::string& bytes : {binaryStl("made by hand"), binaryStl("solid with a facet"),
                                     binaryStl("solid x") + "\r\n", binaryStl("", 0), textStl()})
        expectSolid(read("a.STL", bytes), UpAxis::Z, Unit::Millimetre);
    EXPECT_EQ(read("misnamed.obj", textStl()).parts.at(0).name, "Left bracket");
    EXPECT_EQ(read("a.stl", binaryStl("", 12, 0x8000 | 31 << 10)).colours.at(0), Vec3f(1, 0, 0));
}

TEST_F(Formats, DamagedStl) {
    EXPECT_THAT(refusalOf("a.stl", binaryStl("", 4'000'000'000)),
                HasSubstr("states 4000000000 triangles and holds 12"));
    const Mesh cut = read("a.stl", textStl().substr(0, textStl().rfind("vertex")));
    EXPECT_EQ(cut.triangles.size(), 11);
    EXPECT_TRUE(cut.warnings.at(0).geometryLeftOut);
    std::string word = textStl();
    EXPECT_EQ(read("a.stl", word.replace(word.find("e+00"), 1, "x")).warnings.at(0).line, 4);
}

TEST_F(Formats, AFaceWhoseAreaIsTooSmallToDivideByStaysAFan) {
    const Mesh mesh =
        read("a.stl", "solid\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 0 0\nvertex 1 0 0\n"
                      "vertex 5e-324 0 0\nvertex 1 -1 1\nendloop\nendsolid\n");
    EXPECT_EQ(mesh.triangles.size(), 6 - 2);
}

} // namespace
} // namespace epura::test
