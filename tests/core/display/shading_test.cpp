#include "core/display/shaded_mesh.hpp"
#include "core/import/read_mesh.hpp"
#include "tests/support/documents.hpp"
#include "tests/support/folder.hpp"

namespace epura::test {
namespace {

ShadedMesh shaded(const std::string& text, double crease = 30) {
    Progress progress;
    return shade(readObjText(text), crease, progress);
}

TEST(Shading, ASketchHasTheFilesOwnVerticesAboutTheirMiddle) {
    const ShadedMesh sketch =
        sketchOf(readObjText("v 10 0 0 1 0 0\nv 14 0 0 0 1 0\nv 10 2 0 0 0 1\nv 99 9 9 0 0 0\nf 1 2 3\n"));
    ASSERT_EQ(sketch.triangles, (std::vector<Triangle>{{0, 1, 2}}));
    EXPECT_EQ(sketch.vertices[1].position, Vec3f(2, -1, 0));
    EXPECT_EQ(sketch.vertices[1].colour, (std::array<std::uint8_t, 4>{0, 255, 0, 255}));
}

TEST(Shading, IsSmoothAroundACylinderAndSharpAtItsRim) {
    for (const ShadedVertex& vertex : shaded(toObj(tube(1, 0, 2, 24))).vertices) {
        const Vec3f radial(vertex.position.x(), 0, vertex.position.z());
        const Vec3f axial(0, vertex.position.y(), 0);
        EXPECT_LT(std::min((vertex.normal - radial).norm(), (vertex.normal - axial).norm()), 1e-5);
    }
}

TEST(Shading, FollowsTheCreaseAngleAndSmoothingGroups) {
    const std::string octagon = toObj(tube(1, 0, 2, 8));
    const auto leastRadial = [](const ShadedMesh& mesh) {
        float least = 1;
        for (const ShadedVertex& vertex : mesh.vertices)
            if (std::abs(vertex.normal.y()) < 0.5F)
                least = std::min(least, vertex.normal.dot(vertex.position));
        return least;
    };
    const double flat = std::cos(std::numbers::pi / 8);
    EXPECT_NEAR(leastRadial(shaded(octagon)), flat, 1e-5);
    EXPECT_NEAR(leastRadial(shaded(octagon, 50)), 1, 1e-5);
    EXPECT_NEAR(leastRadial(shaded("s 1\n" + octagon)), 1, 1e-5);
    EXPECT_NEAR(leastRadial(shaded("s off\n" + octagon, 50)), flat, 1e-5);
}

TEST(Shading, TakesTheFilesNormalsAndColours) {
    const ShadedMesh mesh =
        shaded("v 0 0 0 1 0 0\nv 1 0 0 1 0 0\nv 0 1 0 1 0 0\nvn 0 -3 -4\nf 1//1 2//1 3//1\n");
    EXPECT_CLOSE(mesh.vertices[0].normal, Vec3f(0, 0.6F, 0.8F), 1e-6);
    EXPECT_THAT(mesh.vertices[0].colour, testing::ElementsAre(255, 0, 0, 255));
}

} // namespace
} // namespace epura::test
