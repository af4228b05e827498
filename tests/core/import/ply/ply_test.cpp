#include "tests/core/import/format_fixture.hpp"

namespace epura::test {
namespace {

std::string reversed(const std::string& bytes) {
    return {bytes.rbegin(), bytes.rend()};
}

std::string plyHeader(const char* format, const char* real, const char* lineEnd = "\n",
                      const char* faces = "12") {
    return fmt::format("ply{2}format {0} 1.0{2}comment by hand{2}element vertex 24{2}property {1} "
                       "x{2}property {1} y{2}property {1} z{2}"
                       "property uchar red{2}property uchar green{2}property uchar blue{2}element face {3}{2}"
                       "property list uchar int vertex_indices{2}end_header{2}",
                       format, real, lineEnd, faces);
}

std::string littlePly() {
    return each(solid().positions, [](const Vec3& point) { return floatsOf(point) + "\xFF\0\x33"s; }) +
           each(solid().triangles, [](const Triangle& corners) { return "\3" + packed(corners); });
}

TEST_F(Formats, Ply) {
    const std::string text =
        eachAs(solid().positions, "{} {} {} 255 0 51\n") + eachAs(solid().triangles, "3 {} {} {}\n");
    const auto big = [](const auto& triple) { return reversed(packed(triple[2], triple[1], triple[0])); };
    for (const std::string& bytes :
         {plyHeader("ascii", "float") + text, plyHeader("binary_little_endian", "float") + littlePly(),
          plyHeader("binary_little_endian", "float", "\r\n") + littlePly(),
          plyHeader("binary_big_endian", "double") + each(solid().positions, [&](const Vec3& point) {
              return big(point) + "\xFF\0\x33"s;
          }) + each(solid().triangles, [&](const Triangle& corners) { return "\3" + big(corners); })}) {
        const Mesh mesh = read("a.ply", bytes);
        expectSolid(mesh, UpAxis::Y, Unit::Millimetre);
        EXPECT_CLOSE(mesh.colours.at(5), Vec3f(1, 0, 0.2F), 1e-6);
    }
    // The first byte of the data is a line feed.
    expectSolid(read("a.ply", plyHeader("binary_little_endian", "float") + "\n" + littlePly().substr(1)),
                UpAxis::Y, Unit::Millimetre);
}

TEST_F(Formats, DamagedPly) {
    EXPECT_THAT(
        refusalOf("a.ply", plyHeader("binary_little_endian", "float", "\n", "99999999999") + littlePly()),
        HasSubstr("holds 12"));
    EXPECT_THAT(refusalOf("a.ply", plyHeader("ascii", "real")), HasSubstr("a.ply:5:"));
    const std::string points = eachAs(solid().positions, "{} {} {} 0 0 0\n");
    const Mesh mesh = read("a.ply", plyHeader("ascii", "float", "\n", "4") + points +
                                        "3 0 1 2\n3 0 1 24\n3 0 1\n4000000000 1 2 3\n");
    EXPECT_EQ(mesh.triangles.size(), 1);
    ASSERT_EQ(mesh.warnings.size(), 2);
    EXPECT_EQ(mesh.warnings[0].count, 2);
    EXPECT_EQ(mesh.warnings[1].line, 39);
}

TEST_F(Formats, PlyStripsEdgesAndVertexAttributes) {
    const std::string properties =
        each(std::vector<std::string>{"x", "y", "z", "nx", "ny", "nz", "s", "t"},
             [](const std::string& name) { return "property float " + name + "\n"; });
    const Mesh mesh =
        read("a.ply",
             "ply\nformat ascii 1.0\nelement vertex 4\n" + properties +
                 "element tristrips 1\nproperty list int int vertex_indices\n"
                 "element edge 1\nproperty int vertex1\nproperty int vertex2\nend_header\n"
                 "0 0 0 0 0 1 0 0\n2 0 0 0 0 1 1 0\n0 3 0 0 0 1 0 1\n2 3 0 0 1 0 1 1\n5 0 1 2 3 -1\n0 3\n");
    EXPECT_EQ(mesh.triangles, (std::vector<Triangle>{{0, 1, 2}, {2, 1, 3}}));
    EXPECT_EQ(mesh.lines, (std::vector<Edge>{{0, 3}}));
    EXPECT_EQ(mesh.normals.at(mesh.normalCorners.at(1)[2]), Vec3f(0, 1, 0));
    EXPECT_EQ(mesh.uvs.at(mesh.uvCorners.at(1)[0]), Vec2f(0, 1));
}

TEST_F(Formats, PlyFaceColoursAndCornerUvs) {
    const Mesh mesh = read(
        "a.ply",
        "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\n"
        "property float z\nelement face 1\nproperty list uchar int vertex_indices\n"
        "property list uchar float texcoord\nproperty uchar red\nproperty uchar green\nproperty uchar blue\n"
        "end_header\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2 6 0 0 0.5 0 0 0.25 255 0 0\n");
    EXPECT_EQ(mesh.materials.at(mesh.runs.back().material).colour, Vec3f(1, 0, 0));
    EXPECT_EQ(mesh.uvs.at(mesh.uvCorners.at(0)[2]), Vec2f(0, 0.25));
}

} // namespace
} // namespace epura::test
