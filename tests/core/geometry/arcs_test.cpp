#include "core/drawing/pens.hpp"
#include "core/geometry/angles.hpp"
#include "core/geometry/box_grid.hpp"
#include "core/import/read_mesh.hpp"
#include "core/sheet/dimensions/snaps.hpp"
#include "core/sheet/sheet_frame.hpp"
#include "tests/support/documents.hpp"
#include "tests/support/folder.hpp"

namespace epura::test {
namespace {

using testing::IsSupersetOf;
using testing::UnorderedElementsAre;

Paths regularPolygon(int sides, const Vec2& radii) {
    std::vector<Vec2> corners;
    for (int corner = 0; corner <= sides; ++corner)
        corners.emplace_back(Vec2(100, 50) +
                             radii.cwiseProduct(pageDirection(7 + 360.0 * (corner % sides) / sides)));
    Paths paths;
    paths.add(corners);
    return paths;
}

TEST(Arcs, ACircleComesBackThroughItsCornersAndAPolygonStays) {
    for (const int sides : {12, 13, 48, 360}) {
        const FittedLines fitted = fitArcs(regularPolygon(sides, {30, 30}));
        ASSERT_EQ(fitted.curves.size(), 1) << sides;
        const Arc arc = fitted.curves[0].asArc().value();
        EXPECT_NEAR(arc.radius, 30, 1e-9);
        EXPECT_NEAR(std::abs(arc.sweep), radians(360), 1e-9);
        EXPECT_CLOSE(arc.centre, Vec2(100, 50), 1e-9);
    }
    for (const int sides : {4, 6, 8, 10})
        EXPECT_TRUE(fitArcs(regularPolygon(sides, {30, 30})).arcs.empty()) << sides;
    for (const Arc& arc : fitArcs(regularPolygon(48, {30, 18})).arcs)
        EXPECT_LT(std::abs(arc.sweep), radians(60));
}

TEST(Arcs, AFlatBetweenTinyFilletsStaysFlat) {
    Paths paths;
    paths.add({{-0.1, 0.016}, {-0.05, 0.006}, {0, 0}, {26, 0}, {26.05, 0.006}, {26.1, 0.016}});
    EXPECT_TRUE(fitArcs(paths).arcs.empty());
}

TEST(Arcs, ASlotIsOneClosedCurveOfTwoHalfCircles) {
    std::vector<Vec2> corners;
    for (int step = 3; step < 21; ++step)
        corners.emplace_back(Vec2(step % 18 < 9 ? 20 : 0, 0) +
                             5 * pageDirection(-90 + 22.5 * (step % 18 - (step % 18 < 9 ? 0 : 1))));
    corners.push_back(corners.front());
    Paths paths;
    paths.add(corners);
    const FittedLines fitted = fitArcs(paths);
    ASSERT_EQ(fitted.curves.size(), 1);
    ASSERT_EQ(fitted.arcs.size(), 2);
    EXPECT_TRUE(isClosed(fitted.curves[0].points));
    for (const Arc& arc : fitted.arcs)
        EXPECT_CLOSE(Vec2(arc.radius, std::abs(arc.sweep)), Vec2(5, radians(180)), 1e-9);
}

} // namespace
} // namespace epura::test
