#include "core/recognition/building/floor_levels.hpp"

#include "tests/support/documents.hpp"

#include <rapidcheck.h>

#include <set>

namespace epura::test {
namespace {

ModelGeometry cutOf(const std::vector<Soup>& parts, const std::string& plane, double unitMillimetres = 1) {
    Progress progress;
    return cutGeometry(meshOf(parts), parseSection(plane, Vec4::Zero()), unitMillimetres, progress);
}

double cutArea(const std::vector<Soup>& parts, const std::string& plane, double unitMillimetres = 1) {
    return cutOf(parts, plane, unitMillimetres).cut->area();
}

const Soup bush = tube(30, 12.5, 40, 48);

TEST(Section, CutsATubeAcrossAndAlongItsAxis) {
    EXPECT_NEAR(cutArea({bush}, "y=20"), 2329.89, 0.005);
    EXPECT_NEAR(cutArea({bush}, "z=0"), 1400, 1e-4);
    EXPECT_NEAR(cutArea({bush}, "x=0:-"), 1400, 1e-4);
}

TEST(Section, HolesStayClearHoweverTheFacesAreWound) {
    Soup innerFlipped = bush;
    for (Polygon& face : innerFlipped)
        if (std::all_of(face.begin(), face.end(),
                        [](const Vec3& corner) { return std::hypot(corner.x(), corner.z()) < 13; }))
            std::reverse(face.begin(), face.end());
    for (const Soup& untidy :
         {insideOut(bush), innerFlipped, bush + bush, bush + insideOut(bush), moved(bush, {4e6, 0, -3e6})})
        EXPECT_NEAR(cutArea({untidy}, "y=20"), 2329.89, 0.005);
    EXPECT_NEAR(cutArea({box({0, 0, 0}, {3, 3, 3}) + insideOut(box({1, 1, 1}, {2, 2, 2}))}, "y=1.5"), 8,
                1e-6);
}

TEST(Section, APlaneAlongAFaceShowsWhatLiesBehindIt) {
    const Soup step = box({0, 0, 0}, {2, 1, 1}) + box({0, 1, 0}, {1, 2, 1});
    EXPECT_NEAR(cutArea({step}, "y=1:+"), 2, 1e-6);
    EXPECT_NEAR(cutArea({step}, "y=1:-"), 1, 1e-6);
    EXPECT_EQ(cutArea({step}, "y=5"), 0);
    EXPECT_TRUE(cutOf({step}, "y=0").mesh->triangles.empty());
}

TEST(Section, OverlappingOpenWallsFillAsOne) {
    const Soup one = openWall({0, 0, 0}, {6, 3, 0.2});
    const Soup other = openWall({0, 0, 0}, {0.2, 3, 4});
    for (const double unit : {1.0, 1000.0}) {
        EXPECT_NEAR(cutArea({one + other}, "y=1.2", unit), 1.96, 1e-6);
        EXPECT_NEAR(cutArea({one, insideOut(other)}, "y=1.2", unit), 1.96, 1e-6);
    }
    Document plan = documentShowing("top");
    plan.section = Section{Vec3::UnitY(), 1.2, CutFill::Solid};
    const Plotted drawn({one, other}, plan);
    EXPECT_NEAR(drawn.length(LineClass::Cut), 20, 1e-3);
    EXPECT_NEAR(drawn.area(LineClass::Hatch), 1.96, 1e-4);
}

TEST(Section, BridgesSmallGapsAndNeverFloodsARoom) {
    Soup cracked = openWall({0, 0, 0}, {6, 3, 0.2});
    cracked[0] = moved({cracked[0]}, {-0.002, 0, 0})[0];
    EXPECT_NEAR(cutArea({cracked}, "y=1", 1000), 1.2, 1e-3);

    Soup room = openWall({0, 0, 0}, {5, 2.7, 4});
    EXPECT_EQ(cutArea({room}, "y=1", 1000), 0);
    room.pop_back();
    const ModelGeometry three = cutOf({room}, "y=1", 1000);
    double length = 0;
    for (const Segment3& cut : three.prepared->edges.cuts)
        length += (cut.to - cut.from).norm();
    EXPECT_EQ(three.cut->area(), 0);
    EXPECT_NEAR(length, 4 + 5 + 4, 1e-6);
}

TEST(Section, WhatIsLeftOfASolidIsCapped) {
    EXPECT_NEAR(areaOf(*cutOf({box({0, 0, 0}, {4, 2, 3})}, "x=1").mesh), 2 * (2 + 3 + 6), 1e-6);
}

TEST(Section, NeighboursAreHatchedApartAndAnUncutPartNotAtAll) {
    Document document = documentShowing("front");
    document.section = Section{Vec3::UnitZ(), 0};
    const std::vector<Soup> parts{bush, moved(tube(12.5, 0, 60, 48), {0, -10, 0})};
    const std::vector<Area> areas = Plotted(parts, document).layer(LineClass::Hatch).areas;
    ASSERT_EQ(areas.size(), 2);
    EXPECT_NE(areas[0].hatch.value().degrees, areas[1].hatch.value().degrees);

    document.section->uncut = {"b"};
    const Plotted drawn(parts, document);
    EXPECT_NEAR(drawn.area(LineClass::Hatch), 1400, 0.01);
    EXPECT_NEAR(drawn.length(LineClass::Visible), 2 * (25 + 2 * 10), 0.01); // The shaft's two ends.
    EXPECT_NEAR(drawn.length(LineClass::Hatch) * drawn.pagePerUnit *
                    drawn.layer(LineClass::Hatch).areas[0].hatch->spacing,
                1400 * drawn.pagePerUnit * drawn.pagePerUnit,
                0.02 * 1400 * drawn.pagePerUnit * drawn.pagePerUnit);
}

TEST(Section, AViewDepthLeavesOutWhatLiesBelow) {
    Document plan = documentShowing("top");
    plan.section = Section{Vec3::UnitY(), 4};
    const std::vector<Soup> parts{box({0, 0, 0}, {1, 5, 1}), box({2, 0, 0}, {3, 1, 1})};
    EXPECT_NEAR(Plotted(parts, plan).length(LineClass::Visible), 4, 1e-3);
    plan.section->depth = 2;
    EXPECT_NEAR(Plotted(parts, plan).length(LineClass::Visible), 0, 1e-3);
}

TEST(Section, RemovesTheViewersSideUnlessTold) {
    EXPECT_EQ(parseSection("x=2", {-1, 0, 0, 0}).normal, -Vec3::UnitX());
    EXPECT_EQ(parseSection("x=2", {1, 0, 0, 1}).normal, -Vec3::UnitX());
    EXPECT_EQ(parseSection("x=2", {0, 1, 0, 0}).normal, Vec3::UnitX());
    EXPECT_EQ(parseSection("X=-2:-", {1, 0, 0, 0}).offset, 2);
    for (const char* bad : {"w=1", "x", "x=", "x=1:up", "=1", "x=nan"})
        EXPECT_EQ(refusedParameter([&] { parseSection(bad, Vec4::Zero()); }), "section") << bad;
}

TEST(Section, BoxesOnAGridCutAsTheirCellsCount) {
    EXPECT_TRUE(rc::check([] {
        std::vector<Soup> parts(3);
        std::set<std::pair<int, int>> cells;
        const int level = *rc::gen::inRange(1, 4);
        for (int count = *rc::gen::inRange(1, 7); count > 0; --count) {
            const auto any = [](int from, int to) {
                return *rc::gen::resize(100, rc::gen::inRange(from, to));
            };
            const Eigen::Vector3i low(any(0, 4), any(0, 3), any(0, 4));
            const Eigen::Vector3i high = low + Eigen::Vector3i(any(1, 4), any(1, 3), any(1, 4));
            Soup& part = parts[static_cast<std::size_t>(any(0, 3))];
            part = part + box(low.cast<double>(), high.cast<double>());
            for (int x = low.x(); x < high.x() && low.y() < level && level <= high.y(); ++x)
                for (int z = low.z(); z < high.z(); ++z)
                    cells.emplace(x, z);
        }
        RC_ASSERT(std::abs(cutArea(parts, "y=" + std::to_string(level)) - static_cast<double>(cells.size())) <
                  1e-5);
    }));
}

TEST(Section, CutsTheFilesLinesAndTextureCoordinates) {
    const auto mesh = std::make_shared<Mesh>(readObjText(
        "v 0 0 0\nv 4 0 0\nv 0 4 0\nv 0 0 1\nv 4 0 1\nvt 0 0\nvt 1 0\nvt 0 1\nf 1/1 2/2 3/3\nl 5 4\n"));
    Progress progress;
    const ModelGeometry geometry = cutGeometry(mesh, parseSection("x=1:+", Vec4::Zero()), 1, progress);
    const Mesh& kept = *geometry.mesh;
    EXPECT_NEAR(areaOf(kept), 8 - 4.5, 1e-9);
    ASSERT_EQ(kept.lines.size(), 1);
    EXPECT_NEAR((kept.positions[kept.lines[0][0]] - kept.positions[kept.lines[0][1]]).norm(), 1, 1e-9);
    for (std::size_t corner = 0; corner < 3 * kept.triangles.size(); ++corner) {
        const Vec2 uv = kept.uvs.at(kept.uvCorners.at(corner / 3)[corner % 3]).cast<double>();
        EXPECT_LT((4 * uv - kept.positions[kept.triangles[corner / 3][corner % 3]].head<2>()).norm(), 1e-6);
    }
}

} // namespace
} // namespace epura::test
