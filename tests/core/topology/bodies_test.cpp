#include "core/model/mesh_parts.hpp"
#include "core/topology/bodies.hpp"
#include "tests/support/shapes.hpp"

#include <gmock/gmock.h>
#include <random>

namespace epura::test {
namespace {

using testing::DoubleNear;
using testing::Pointwise;

Mesh inBodies(const std::string& objText) {
    Mesh mesh = readObjText(objText);
    splitIntoBodies(mesh);
    return mesh;
}

/// Of the parts, in order.
void expectAreas(const Soup& soup, const std::vector<double>& expected) {
    std::vector<double> areas;
    for (const PartExtent& extent : partExtentsOf(inBodies(toObj(soup))))
        areas.push_back(extent.area);
    EXPECT_EQ(areas.back(), 0) << "some faces belong to no part";
    areas.pop_back();
    EXPECT_THAT(areas, Pointwise(DoubleNear(1e-9), expected));
}

Soup cubeOf(double low, double high) {
    return box(Vec3::Constant(low), Vec3::Constant(high));
}

TEST(Bodies, AreFoundAmongUnweldedFacesInAnyOrder) {
    Soup mixed;
    for (std::size_t face = 0; face < 6; ++face)
        mixed.insert(mixed.end(), {cubeOf(0, 1)[face], cubeOf(5, 7)[face]});
    expectAreas(mixed, {6, 24});
    EXPECT_EQ(inBodies(toObj(mixed)).parts.at(1).id, "/Body 2");
    EXPECT_EQ(inBodies(toObj(mixed)).triangles, readObjText(toObj(mixed)).triangles);
}

TEST(Bodies, ThatTheFileClosesStayApartWhereTheyTouch) {
    const std::string faces = "f -4 -2 -3\nf -4 -3 -1\nf -3 -2 -1\nf -2 -4 -1\n";
    const std::string base = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";
    EXPECT_EQ(inBodies(base + "v 0 0 1\n" + faces + base + "v 0 0 -1\n" + faces).parts.size(), 2);
}

TEST(Bodies, ACavityBelongsToTheBodyAroundItAndABallInItDoesNot) {
    const Soup hollow = insideOut(cubeOf(1, 9)) + cubeOf(0, 10);
    expectAreas(hollow, {600 + 384});
    expectAreas(insideOut(hollow), {600 + 384});
    expectAreas(hollow + cubeOf(4, 6), {600 + 384, 24});
    expectAreas(hollow + cubeOf(3, 7) + insideOut(cubeOf(4, 6)), {600 + 384, 96 + 24});
}

TEST(Bodies, AMirroredPinInABoreIsNoCavity) {
    const Mesh mesh = inBodies(toObj(tube(10, 5, 20, 16) + insideOut(box({-1, 5, -1}, {1, 15, 1}))));
    EXPECT_EQ(mesh.parts.size(), 2);
}

TEST(Bodies, ASoupIsOnePartBesideABody) {
    std::mt19937 random(1);
    std::uniform_real_distribution<double> place(0, 100);
    Soup soup;
    for (int face = 0; face < 3000; ++face) {
        const Vec3 corner{place(random), place(random), place(random)};
        soup.push_back({corner, corner + Vec3::UnitX(), corner + Vec3::UnitY()});
    }
    expectAreas(soup, {1500});
    Soup tray = cubeOf(200, 201); // Open, and so small that here it counts as loose.
    tray.pop_back();
    expectAreas(soup + tray + cubeOf(300, 302), {24, 1500 + 5});
    expectAreas(tray + cubeOf(300, 302), {5, 24});
}

TEST(Bodies, LinesGoWithTheBodyThatTheyHangOn) {
    const Mesh mesh = inBodies(toObj(cubeOf(0, 1)) + "v -3 0 0\nv 9 9 9\nv 9 9 8\nl 1 25\nl 26 27\n");
    ASSERT_EQ(mesh.parts.size(), 2);
    EXPECT_EQ(partExtentsOf(mesh)[0].bounds.min().x(), -3);
    EXPECT_EQ(partExtentsOf(mesh)[1].bounds.min(), Vec3(9, 9, 8));
}

} // namespace

} // namespace epura::test
