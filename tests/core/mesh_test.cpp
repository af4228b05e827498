#include "core/import/read_mesh.hpp"
#include "core/render/shaded_mesh.hpp"
#include "tests/support/figures.hpp"
#include "tests/support/folder.hpp"

namespace epura::test {
namespace {

double volumeOr(const Soup& soup, double ifOpen) {
    Progress progress;
    return volumeOf(makeSurface(readObjText(toObj(soup)), progress)).value_or(ifOpen);
}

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

TEST(Surface, WeldsCornersAndDropsRepeatedTriangles) {
    const Surface surface = prepared(unitCube() + moved(unitCube(), {1e-7, 0, 0})).surface;
    EXPECT_EQ(surface.points.size(), 8);
    EXPECT_EQ(surface.triangles.size(), 12);
}

TEST(Surface, ToleranceFollowsSizeAndNotPosition) {
    const double epsilon = prepared(unitCube()).surface.epsilon;
    EXPECT_DOUBLE_EQ(prepared(moved(unitCube(), {1e6, 0, 0})).surface.epsilon, epsilon);
    EXPECT_DOUBLE_EQ(prepared(transformed(unitCube(), scaling(1024, 1024, 1024))).surface.epsilon,
                     1024 * epsilon);
}

TEST(Volume, IsNoneForAnOpenSurface) {
    Soup soup = unitCube();
    soup.pop_back();
    EXPECT_EQ(volumeOr(soup, -1), -1);
}

TEST(Volume, DoesNotDependOnWindingOrPosition) {
    Soup soup = box({0, 0, 0}, {1, 2, 3});
    std::reverse(soup[0].begin(), soup[0].end());
    EXPECT_NEAR(volumeOr(moved(soup, {1e7, 1e7, 0}), -1), 6, 1e-9);
    EXPECT_NEAR(volumeOr(unitCube() + moved(insideOut(unitCube()), {2, 0, 0}), -1), 2, 1e-12);
}

TEST(Volume, LeavesOutCavitiesAndAddsNeighbours) {
    EXPECT_NEAR(volumeOr(box({-1, -1, -1}, {2, 2, 2}) + insideOut(unitCube()), -1), 26, 1e-12);
    EXPECT_NEAR(volumeOr(unitCube() + moved(unitCube(), {1, 0, 0}), -1), 2, 1e-12);
    EXPECT_NEAR(volumeOr(unitCube() + moved(unitCube(), {1, 1, 0}), -1), 2, 1e-12);
}

TEST(Solids, AreOnlyClosedShellsThatDoNotTouchThemselves) {
    EXPECT_EQ(prepared(unitCube() + moved(unitCube(), {0.5, 0.5, 0.5})).solids.size(), 2);
    Soup folded = unitCube();
    for (Polygon& face : folded) // One corner is pushed out through the far side.
        std::replace(face.begin(), face.end(), Vec3(1, 1, 1), Vec3(0.3, 0.4, -1));
    EXPECT_EQ(prepared(folded).solids.size(), 0);
}

TEST(Samples, TheBracketIsOneSolid) {
    Progress progress;
    const PreparedMesh mesh =
        prepare(readMesh(sourceFolder / "resources/samples/bracket.obj", progress), progress);
    EXPECT_EQ(mesh.solids.size(), 1);
    EXPECT_TRUE(mesh.features.lines.empty());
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
