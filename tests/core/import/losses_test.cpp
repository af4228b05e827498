// What a reader leaves out or cannot follow, it must say.

#include "core/base/files.hpp"
#include "core/import/helper_programs.hpp"
#include "tests/core/import/format_fixture.hpp"

namespace epura::test {
namespace {

std::string messagesOf(const Mesh& mesh) {
    std::string all;
    for (const Warning& warning : mesh.warnings)
        all += warning.message + "\n";
    return all;
}

const std::string threeCornersAndAFace =
    "element vertex 3\nproperty uchar x\nproperty uchar y\nproperty uchar z\n"
    "element face 1\nproperty list uchar uchar vertex_indices\nend_header\n";

TEST_F(Formats, AUnitThatEpuraLacksIsNamed) {
    EXPECT_THAT(messagesOf(read("a.ply", "ply\nformat ascii 1.0\ncomment File units = microns\n" +
                                             threeCornersAndAFace + "0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n")),
                HasSubstr("microns"));
    EXPECT_THAT(messagesOf(read("a.obj", "# 1 unit = 0.1 m\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n")),
                HasSubstr("0.1 m"));
}

TEST_F(Formats, ABinaryPlyMayBePaddedButNotLongerThanItSays) {
    const std::string whole =
        "ply\nformat binary_little_endian 1.0\n" + threeCornersAndAFace + "\0\0\0\1\0\0\0\1\0\3\0\1\2"s;
    EXPECT_EQ(messagesOf(read("a.ply", whole + "\r\n")), "");
    EXPECT_EQ(read("a.ply", whole + "\3\2\1\0"s).warnings.size(), 1);
}

TEST_F(Formats, ADamagedTexturePointIsReported) {
    const Mesh mesh =
        read("a.ply",
             "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\nproperty float z\n"
             "property double s\nproperty double t\nelement face 1\nproperty list uchar int "
             "vertex_indices\nend_header\n"
             "0 0 0 0 0\n1 0 0 1e300 0\n0 1 0 0 1\n3 0 1 2\n");
    EXPECT_THAT(messagesOf(mesh), HasSubstr("texture"));
}

TEST_F(Formats, AStepShapeThatIsOnlyTrianglesIsReported) {
    if (!findHelperProgram("epura-read-step"))
        GTEST_SKIP() << "this build does not read STEP";
    const auto messagesWith = [&](const std::string& link) {
        std::string step = Input(sourceFolder / "tests/packaging/tube.step").all();
        step.insert(
            step.rfind("ENDSEC;"),
            "#9001=COORDINATES_LIST('',3,((0.,0.,0.),(1.,0.,0.),(0.,1.,0.)));\n"
            "#9002=TRIANGULATED_FACE('',#9001,3,(),$,(),((1,2,3)));\n#9003=TESSELLATED_SOLID('',(#9002)," +
                link + ");\n");
        return messagesOf(read("a.step", step));
    };
    EXPECT_THAT(messagesWith("$"), HasSubstr("stored as triangles"));
    EXPECT_THAT(messagesWith("#9"), testing::Not(HasSubstr("stored as triangles")));
}

} // namespace
} // namespace epura::test
