#include "core/geometry/angles.hpp"
#include "core/linework/view_volume.hpp"
#include "tests/support/documents.hpp"
#include "tests/support/ray_oracle.hpp"

#include <fmt/core.h>

namespace epura::test {
namespace {

constexpr double close = 1e-4;
constexpr LineOptions seamsHidden{true, 30, false};

void expectLengths(const Soup& soup, const char* view, double visible, double hidden,
                   const LineOptions& options = {true}) {
    SCOPED_TRACE(view);
    const Drawn drawn(prepared(soup), namedView(view), options);
    EXPECT_NEAR(drawn.visible(), visible, close);
    EXPECT_NEAR(drawn.hidden(), hidden, close);
}

void expectCube(const Soup& soup) {
    expectLengths(soup, "front", 4, 0);
    expectLengths(soup, "isometric", 9 * std::sqrt(2.0 / 3), 3 * std::sqrt(2.0 / 3));
    expectLengths(soup, "cabinet", 7.5, 2.5);
}

/// A part of the unit cube's front.
Polygon frontPatch(double left, double right, double bottom, double top) {
    return box({left, bottom, 0}, {right, top, 1})[5];
}

Soup cubeWithSplitFront() {
    Soup soup = unitCube();
    soup.pop_back();
    return soup + Soup{frontPatch(0, 0.3, 0, 1), frontPatch(0.3, 1, 0, 0.6), frontPatch(0.3, 1, 0.6, 1)};
}

TEST(Cube, Clean) {
    expectCube(unitCube());
}

TEST(Cube, WithSomeFacesFlipped) {
    Soup soup = unitCube();
    for (const std::size_t face : {1, 2, 5})
        soup[face] = insideOut({soup[face]})[0];
    expectCube(soup);
    expectCube(insideOut(unitCube()));
}

TEST(Cube, WithEveryFaceDoubled) {
    expectCube(unitCube() + unitCube());
    expectCube(unitCube() + insideOut(unitCube())); // These quads are cut along their other diagonal.
}

TEST(Cube, WithOneSideSplitAtTJunctions) {
    expectCube(cubeWithSplitFront());
}

TEST(Cube, WithZeroAreaFaces) {
    expectCube(unitCube() + Soup{{{0, 0, 1}, {0.5, 0.5, 1}, {1, 1, 1}},
                                 {{0, 1, 1}, {0.25, 1, 1}, {1, 1, 1}},
                                 {{0.2, 0.1, 1}, {0.2, 0.5, 1}, {0.2, 0.9, 1}},
                                 {{1, 1, 1}, {1, 1, 1}, {0, 0, 0}}});
}

TEST(Cube, MovedByMillionsOfUnits) {
    expectCube(moved(unitCube(), {4.1e6, -7.3e6, 2.9e6}));
    expectCube(moved(cubeWithSplitFront(), {4.1e6, -7.3e6, 2.9e6}));
}

TEST(Cube, TurnedAndRoundedToSixDecimalsKeepsItsCracksShut) {
    Mat4 turn = Mat4::Identity();
    turn.topLeftCorner<3, 3>() = Eigen::AngleAxisd(radians(25), Vec3::UnitY()).matrix();
    Soup soup = transformed(cubeWithSplitFront(), turn);
    for (Polygon& face : soup)
        for (Vec3& corner : face)
            corner = (corner * 1e6).array().round() / 1e6;
    ViewSpec spec = namedView("front");
    spec.azimuth = 25;
    const Drawn drawn(prepared(soup), spec);
    EXPECT_NEAR(drawn.visible(), 4, close);
    EXPECT_NEAR(drawn.hidden(), 0, close);
}

TEST(Cube, IsOneClosedPathOfFourCornersFromTheFront) {
    const Paths paths = Drawn(prepared(cubeWithSplitFront()), namedView("front")).lines.visible;
    ASSERT_EQ(paths.size(), 1);
    EXPECT_TRUE(isClosed(paths[0]));
    EXPECT_EQ(paths[0].size(), 5);
}

TEST(Linework, TubeFromTheSide) {
    for (const int sides : {24, 48, 4000})
        expectLengths(tube(2, 1, 3, sides), "front", 14, 6);
}

TEST(Linework, AFineCylinderKeepsItsSilhouetteFromEverySide) {
    const PreparedMesh mesh = prepared(tube(1, 0, 3, 20000));
    ViewSpec spec = namedView("front");
    for (spec.azimuth = 0; spec.azimuth < 0.02; spec.azimuth += 0.003)
        EXPECT_NEAR(Drawn(mesh, spec).visible(), 10, close);
}

TEST(Linework, TwelveSidesAreSmoothAndElevenAreNot) {
    expectLengths(tube(1, 0, 3, 12), "front", 10, 0);
    EXPECT_GT(Drawn(prepared(tube(1, 0, 3, 11)), namedView("front")).visible(), 20);
    expectLengths(tube(1, 0, 3, 12), "front", 10 + 5 * 3, 0, {true, 29.8, true});
}

TEST(Linework, ABoxShowsThroughAGapOfAThousandth) {
    const Soup soup = unitCube() + moved(unitCube(), {1.001, 0, 0}) + box({0.5, 0.25, -2}, {1.5, 0.75, -1});
    const Drawn drawn(prepared(soup), namedView("front"));
    EXPECT_NEAR(drawn.visible(), 8.002, 1e-7);
    EXPECT_NEAR(drawn.hidden(), 2.998, 1e-7);
}

TEST(Linework, APostPushedIntoASlabLooksLikeOneStandingOnIt) {
    const Soup slab = box({-2, -1, -2}, {2, 0, 2});
    for (const auto& post : {box({-0.5, 0, -0.5}, {0.5, 2, 0.5}), tube(0.5, 0, 2, 24)}) {
        const PreparedMesh standing = prepared(slab + post);
        const PreparedMesh pushed =
            prepared(slab + transformed(post, translation({0, -0.5, 0}) * scaling(1, 1.25, 1)));
        for (const char* view : {"top", "isometric", "trimetric", "cabinet", "military"})
            for (const LineOptions& options : {LineOptions(), seamsHidden})
                EXPECT_NEAR(Drawn(pushed, namedView(view), options).visible(),
                            Drawn(standing, namedView(view)).visible(), close)
                    << view;
    }
    EXPECT_NEAR(Drawn(prepared(slab + box({-0.5, -0.5, -0.5}, {0.5, 2, 0.5})), namedView("front")).visible(),
                10 + 5, close);
}

TEST(Seams, AreDrawnOnceOrLeftOut) {
    const Soup soup = unitCube() + box({1, 0, 0}, {3, 1, 1});
    expectLengths(soup, "front", 9, 0);
    expectLengths(soup, "front", 8, 0, seamsHidden);
    const Vec3 factors(std::hypot(cosDegrees(30), sinDegrees(30) * sinDegrees(20)), cosDegrees(20),
                       std::hypot(sinDegrees(30), cosDegrees(30) * sinDegrees(20)));
    expectLengths(soup, "trimetric", factors.dot(Vec3(9, 4, 4)), factors.dot(Vec3(3, 2, 2)));
    expectLengths(soup, "trimetric", factors.dot(Vec3(9, 3, 3)), factors.dot(Vec3(3, 1, 1)), seamsHidden);
}

TEST(Seams, NeedNoSharedVertices) {
    const Soup soup = unitCube() + box({1, 0, 0}, {3, 2, 1});
    expectLengths(soup, "front", 11, 0);
    expectLengths(soup, "front", 10, 0, seamsHidden);
}

TEST(Seams, OfOverlappingBoxesGoToo) {
    const Soup soup = box({0, 0, 0}, {2, 1, 1}) + box({1, 0, 0}, {3, 1, 1});
    expectLengths(soup, "front", 10, 0);
    EXPECT_NEAR(Drawn(prepared(soup), namedView("front"), seamsHidden).visible(), 8, close);
}

TEST(Seams, AFilletLeavingAFlushWallHasNone) {
    // One facet of the cylinder lies in the plate's front, and its neighbours curve away behind it.
    Mat4 turn = Mat4::Identity();
    turn.topLeftCorner<3, 3>() = Eigen::AngleAxisd(radians(7.5), Vec3::UnitY()).matrix();
    const Soup soup = transformed(tube(1, 0, 1, 24), turn) + box({-2, -1, -2}, {2, 2, cosDegrees(7.5)});
    EXPECT_NEAR(Drawn(prepared(soup), namedView("front")).visible(), 14 + 4 * sinDegrees(7.5), close);
}

TEST(Linework, OpenSheetsHideFromBothSidesAndShowTheirBorders) {
    const Soup soup{frontPatch(0, 2, 0, 2), moved({frontPatch(1, 3, 0.5, 1.5)}, {0, 0, -1})[0]};
    for (const Soup& sheets : {soup, insideOut(soup)})
        expectLengths(sheets, "front", 8 + 3, 3);
    expectLengths({frontPatch(0, 2, 0, 2), frontPatch(0.5, 1.5, 0.25, 1.25)}, "front", 8 + 4, 0);
}

TEST(Linework, OverlappingTrianglesOfOneSheetShowOnlyItsOutline) {
    const Vec3 a(0, 0, 1), b(4, 0, 1), c(4, 3, 1), d(0, 3, 1);
    expectLengths({{a, b, c}, {b, c, d}, {c, d, a}}, "front", 14, 0);
    expectLengths({{a, b, c}, {b, a, d}}, "front", 4 + 2 * 3 + 2 * 2.5, 0);
    expectCube(unitCube() + Soup{{{0, 0, 1}, {1, 0, 1}, {0, 1, 1}}, {{1, 0, 1}, {1, 1, 1}, {0.2, 0.6, 1}}});
    // A plinth shares two corners with its wall, and keeps its top edge.
    expectLengths({frontPatch(0, 4, 0, 3), frontPatch(0, 4, 0, 1)}, "front", 14 + 4, 0);
}

TEST(Linework, ABentPolygonHasNoCreaseAlongItsDiagonal) {
    expectLengths({{{0, 0, 0}, {1, 0, 1}, {1, 1, 0}, {0, 1, 1}}}, "front", 4, 0);
}

TEST(Linework, TheFilesOwnLinesAreDrawnAndHidden) {
    const Drawn drawn(prepared(toObj(unitCube()) + "v -1 0.5 -1\nv 2 0.5 -1\nl -1 -2\n"), namedView("front"));
    EXPECT_NEAR(drawn.visible(), 4 + 2, close);
    EXPECT_NEAR(drawn.hidden(), 1, close);
    EXPECT_NEAR(Drawn(prepared("v 0 0 0\nv 3 4 0\nl 1 2\n"), namedView("front")).visible(), 5, close);
}

TEST(Linework, AFaceHidesOnlyWhatLiesMoreThanEpsilonBehindItAtAnyAngle) {
    const double epsilon = 2e-6 * std::sqrt(3.0);
    for (const double elevation : {2.0, 30.0, 80.0}) {
        ViewSpec view = namedView("front");
        view.elevation = elevation;
        const auto visibleWithLineAt = [&](double height) {
            const std::string line = fmt::format("v 0.25 {0} 0.5\nv 0.75 {0} 0.5\nl -1 -2\n", height);
            return Drawn(prepared(toObj(unitCube()) + line), view).visible();
        };
        const double bare = Drawn(prepared(unitCube()), view).visible();
        EXPECT_NEAR(visibleWithLineAt(1 - 0.7 * epsilon), bare + 0.5, close) << elevation;
        EXPECT_NEAR(visibleWithLineAt(1 - 1.5 * epsilon), bare, close) << elevation;
    }
}

TEST(Linework, AnEyeInsideSeesTheFarWallAndNothingBeyondIt) {
    const PreparedMesh mesh = prepared(box({-1, -1, -3}, {1, 1, 3}) + box({-0.5, -0.5, -6}, {0.5, 0.5, -5}));
    ViewSpec spec = placedCamera(namedView("one-point"), {0, 0, 0}, {0, 0, -3}, {mesh.hull});
    spec.fov = 90;
    // On the far wall the picture reaches 3 up and down; four edges run from its corners to there.
    EXPECT_NEAR(Drawn(mesh, spec).visible(), 8 + 4 * 2 * std::sqrt(2), close);
}

TEST(Linework, ASmallPartOnAHugeGroundKeepsItsDetail) {
    const Soup part = unitCube() + moved(unitCube(), {1.01, 0, 0});
    const PreparedMesh mesh = prepared(part + Soup{box({-1e5, -1, -1e5}, {1e5, -0.5, 1e5})[3]});
    ViewSpec spec = namedView("top");
    spec.target = Vec3(1, 0, 0.5);
    spec.frameHeight = 4;
    EXPECT_NEAR(Drawn(mesh, spec).visible(), 8, close);
}

TEST(Linework, ThousandsOfCoincidingEdgesAreDrawnOnce) {
    Soup row;
    for (int i = 0; i < 2000; ++i)
        append(row, box({0, 0, 0.01 * i}, {1, 1, 0.01 * i + 0.005}));
    expectLengths(row, "front", 4, 0);
}

TEST(Linework, CanBeCancelled) {
    const PreparedMesh mesh = prepared(unitCube());
    Progress progress;
    progress.cancel();
    EXPECT_THROW(drawLines(mesh, makeView(namedView("front"), {mesh.hull}), {100, 100}, {}, progress),
                 Cancelled);
}

TEST(Linework, SaysWhereAnUnseenModelIs) {
    const PreparedMesh mesh = prepared(unitCube());
    const auto reason = [&](const Vec3& target) {
        const ViewSpec spec = placedCamera(namedView("three-point"), {0, 0, 10}, target, {mesh.hull});
        return whyNothingIsSeen(mesh.surface, makeView(spec, {mesh.hull})).value_or("");
    };
    EXPECT_EQ(reason({0, 0, 0}), "");
    EXPECT_EQ(reason({0, 0, 20}), "the model lies behind the eye");
    EXPECT_EQ(reason({10, 0, 0}), "the model lies outside the picture");
}

} // namespace
} // namespace epura::test
