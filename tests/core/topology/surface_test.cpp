#include "core/display/shaded_mesh.hpp"
#include "core/import/read_mesh.hpp"
#include "tests/support/documents.hpp"
#include "tests/support/folder.hpp"

namespace epura::test {
namespace {

double volumeOr(const Soup& soup, double ifOpen) {
    Progress progress;
    return volumeOf(makeSurface(readObjText(toObj(soup)), progress)).value_or(ifOpen);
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

TEST(Volume, LeavesOutTheCavitiesOfAnyNumberOfSolids) {
    constexpr int count = 1100;
    const Soup hollow = box({-1, -1, -1}, {2, 2, 2}) + insideOut(unitCube());
    Soup stack;
    for (int i = 0; i < count; ++i)
        append(stack, moved(hollow, Vec3(0, 0, 4 * i)));
    EXPECT_NEAR(volumeOr(stack, -1), 26 * count, 1e-6);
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
    EXPECT_TRUE(mesh.edges.lines.empty());
}

} // namespace
} // namespace epura::test
