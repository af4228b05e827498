#include "core/geometry/angles.hpp"
#include "core/sheet/placing/lanes.hpp"
#include "tests/support/machined.hpp"
#include "tests/support/sheets.hpp"

#include <fmt/core.h>

namespace epura::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::IsSupersetOf;

Made sheetOfSoup(const Soup& soup, const SheetSpec& spec = openSheet()) {
    Made made(std::make_shared<Mesh>(readObjText(toObj(soup))), spec, {UpAxis::Z});
    expectClean(made);
    return made;
}

Drilling plainHole(const Vec2& centre, double diameter, double thickness) {
    return {centre, {{diameter / 2, thickness}, {diameter / 2, 0}}};
}

/// Scattered over a plate of 200 × 120, no two in line.
std::vector<Drilling> fieldOfHoles(int count) {
    std::vector<Drilling> holes;
    holes.reserve(static_cast<std::size_t>(count));
    for (int i = 0; i < count; ++i)
        holes.push_back(
            plainHole({10 + 180.0 * i / count, 10 + (i * i * 7 + i * 37) % 101}, i % 2 == 0 ? 3 : 4, 5));
    return holes;
}

TEST(Definition, ACountersinkAndACounterboreOnTheOtherEndAreCalledOut) {
    const Made made =
        sheetOfSoup(drilledPlate(rectangle({0, 0}, {80, 50}), 20,
                                 {{{20, 20}, {{6, 20}, {3, 17}, {3, 0}}},
                                  {{55, 20}, {{6, 20}, {6, 14}, {3, 14}, {3, 3}, {5, 3}, {5, 0}}}}));
    EXPECT_THAT(made.texts(),
                IsSupersetOf({"Ø6 THRU\n⌵ Ø12 × 90°", "Ø6 THRU\n⌴ Ø12 ↧ 6\n⌴ Ø10 ↧ 3 OTHER END"}));
}

TEST(Definition, ABlindHoleIsAsDeepAsItsShoulder) {
    const Drilling hole{{20, 15}, {{3, 20}, {3, 8}, {0, 8 - 3 / tanDegrees(59)}}};
    EXPECT_THAT(sheetOfSoup(drilledPlate(rectangle({0, 0}, {60, 40}), 20, {hole})).texts(),
                Contains("Ø6 ↧ 12"));
}

TEST(Definition, AHoleIsMeasuredFromItsFaceThoughItsChamferGoesOnlyPartWayRound) {
    // A ring 10 high for 210°, with a chamfer of 1 in its bore, and 9 high for the rest.
    const auto at = [](int sector, const Vec2& place) {
        return Vec3(place.x() * cosDegrees(15 * sector), place.x() * sinDegrees(15 * sector), place.y());
    };
    constexpr int highSectors = 14;
    const Outline high{{5, 0}, {20, 0}, {20, 9}, {20, 10}, {6, 10}, {5, 9}, {5, 0}};
    const Outline low{{5, 0}, {20, 0}, {20, 9}, {5, 9}, {5, 0}};
    Soup ring{{at(0, {5, 9}), at(0, {20, 9}), at(0, {20, 10}), at(0, {6, 10})},
              {at(highSectors, {6, 10}), at(highSectors, {20, 10}), at(highSectors, {20, 9}),
               at(highSectors, {5, 9})}};
    for (int sector = 0; sector < 24; ++sector) {
        const Outline& profile = sector < highSectors ? high : low;
        for (std::size_t i = 1; i < profile.size(); ++i)
            ring.push_back({at(sector, profile[i - 1]), at(sector + 1, profile[i - 1]),
                            at(sector + 1, profile[i]), at(sector, profile[i])});
    }
    const std::vector<Hole> holes = Recognised(ring).features.holes;
    ASSERT_EQ(holes.size(), 1);
    EXPECT_NEAR(holes[0].depth, 10, 1e-6);
}

TEST(Definition, ARowOfHolesHasOnePitch) {
    std::vector<Drilling> holes;
    holes.reserve(6);
    for (int i = 0; i < 6; ++i)
        holes.push_back(plainHole({15 + 20 * i, 12}, 5, 4));
    const Made made = sheetOfSoup(drilledPlate(rectangle({0, 0}, {140, 40}), 4, holes));
    EXPECT_THAT(made.texts(),
                testing::UnorderedElementsAre("140", "40", "4", "15", "12", "5 × 20 (= 100)", "6× Ø5 THRU"));
}

TEST(Definition, MirroredHolesAreMeasuredAcrossTheCentreLine) {
    const Made made = sheetOfSoup(drilledPlate(roundedRectangle({0, 0}, {100, 60}, 8, 6), 4,
                                               {plainHole({15, 10}, 5, 4), plainHole({85, 10}, 5, 4),
                                                plainHole({15, 50}, 5, 4), plainHole({85, 50}, 5, 4)}));
    EXPECT_THAT(made.texts(),
                testing::UnorderedElementsAre("100", "60", "4", "70", "40", "4× Ø5 THRU", "4× R8"));
    expectTrees(made);
}

TEST(Definition, ACircleOfHolesThatIsTurnedOrHasAGapSaysSo) {
    for (const int count : {6, 5}) {
        std::vector<Drilling> holes{plainHole({0, 0}, 20, 5)};
        for (int i = 0; i < count; ++i)
            holes.push_back(plainHole(25 * Vec2(cosDegrees(10 + 60 * i), sinDegrees(10 + 60 * i)), 4, 5));
        EXPECT_THAT(sheetOfSoup(drilledPlate(rectangle({-40, -35}, {40, 35}), 5, holes)).texts(),
                    IsSupersetOf({count == 6 ? "6× Ø4 THRU\nEQUALLY SPACED ON Ø50"
                                             : "5× Ø4 THRU\nON Ø50, IN STEPS OF 60°",
                                  "10°"}));
    }
}

TEST(Definition, AFieldOfHolesGetsATableWithEachHolesOwnPlace) {
    const std::vector<Drilling> holes = fieldOfHoles(20);
    const Made made = sheetOfSoup(drilledPlate(rectangle({0, 0}, {200, 120}), 5, holes));
    const std::vector<std::string> rows = made.factsOfKind("table");
    EXPECT_EQ(rows.size(), holes.size());
    for (const Drilling& hole : holes)
        EXPECT_THAT(rows, Contains(testing::EndsWith(fmt::format(" {} {} Ø{} THRU", hole.centre.x(),
                                                                 hole.centre.y(), 2 * hole.profile[0].x()))));
    EXPECT_TRUE(made.sheet.undefined.empty());
}

TEST(Definition, WhatFindsNoRoomIsListedAndALargerPaperIsChosenForIt) {
    const Soup plate = drilledPlate(rectangle({0, 0}, {200, 120}), 5, fieldOfHoles(30));
    SheetSpec spec = openSheet();
    spec.scheme = Scheme::Baseline;
    spec.paper = parsePaper("A4");
    const Made small = sheetOfSoup(plate, spec);
    EXPECT_FALSE(small.sheet.undefined.empty());
    EXPECT_THAT(small.factsOfKind("note"), ElementsAre(HasSubstr("3D model governs")));
    spec.paper.name = automaticPaper;
    const Made large = sheetOfSoup(plate, spec);
    EXPECT_LT(large.sheet.undefined.size(), small.sheet.undefined.size());
    EXPECT_EQ(sheetOfSoup(box({0, 0, 0}, {40, 20, 10}), spec).spec.paper.name, "A4");
}

TEST(Definition, AFreeFormFaceIsLeftToTheModel) {
    Outline wavy{{0, 0}, {60, 0}};
    for (int x = 60; x >= 0; --x)
        wavy.emplace_back(x, 30 + 5 * std::sin(x * x / 400.0));
    const Made made = sheetOfSoup(extruded(wavy, 10));
    ASSERT_FALSE(made.sheet.undefined.empty());
    EXPECT_GT(made.sheet.undefined.back().point.y(), 24);
    EXPECT_THAT(made.texts(), IsSupersetOf({"60", "10"}));
    EXPECT_THAT(made.factsOfKind("note"), Contains(HasSubstr("3D model governs")));
}

TEST(Definition, EngravedLetteringGetsANoteAndNoDimensions) {
    const Outline plate = rectangle({0, 0}, {100, 60});
    const auto letterAt = [](double x, Outline corners) {
        for (Vec2& corner : corners)
            corner += Vec2(x, 25);
        return corners;
    };
    const std::vector<Outline> letters{
        letterAt(
            30,
            {{0, 0}, {6, 0}, {6, 1}, {1, 1}, {1, 4}, {5, 4}, {5, 5}, {1, 5}, {1, 8}, {6, 8}, {6, 9}, {0, 9}}),
        letterAt(39, {{0, 0}, {6, 0}, {6, 1}, {1, 1}, {1, 9}, {0, 9}}),
        letterAt(48, {{0, 0}, {1, 0}, {1, 4}, {5, 4}, {5, 5}, {1, 5}, {1, 8}, {6, 8}, {6, 9}, {0, 9}})};
    Soup soup =
        walls(plate, 0, 8) + insideOut(flat({plate}, 0)) + flat(concatenate<Outline>({{plate}, letters}), 8);
    for (const Outline& letter : letters)
        soup = soup + insideOut(walls(letter, 7.5, 8)) + flat({letter}, 7.5);
    const Made made = sheetOfSoup(soup);
    EXPECT_THAT(made.texts(), testing::UnorderedElementsAre("100", "60", "8"));
    EXPECT_THAT(made.factsOfKind("note"), ElementsAre("Lettering is engraved 0.5 deep, as in the 3D model."));
}

TEST(Definition, TheCommonestChamferGoesIntoANote) {
    const Made made = sheetOfSoup(
        revolved({{0, 50}, {4, 50}, {5, 49}, {5, 30}, {9, 30}, {10, 29}, {10, 1}, {9, 0}, {0, 0}}, 32));
    EXPECT_THAT(made.factsOfKind("note"), ElementsAre("Chamfers without a size are 1 × 45°."));
    EXPECT_THAT(made.texts(), testing::UnorderedElementsAre("50", "20", "Ø10", "Ø20"));
}

TEST(Definition, ATaperHasItsLengthAndItsAngle) {
    const Made made =
        sheetOfSoup(revolved({{0, 60}, {20 - 20 * tanDegrees(35), 60}, {20, 40}, {20, 0}, {0, 0}}, 48));
    EXPECT_THAT(made.texts(), testing::UnorderedElementsAre("60", "40", "Ø40", "35°"));
}

TEST(Definition, ARoundGrooveHasItsRadiusAndItsPlaceIsSaidToBeMissing) {
    const Made made = sheetOfSoup(
        revolved(joined({{{0, 50}, {10, 50}}, arcOf({10, 20}, 3, 90, 270, 12), {{10, 0}, {0, 0}}}), 48));
    EXPECT_THAT(made.texts(), Contains("R3"));
    ASSERT_EQ(made.sheet.undefined.size(), 1);
    EXPECT_THAT(made.sheet.undefined[0].what, HasSubstr("round groove"));
}

TEST(Definition, WhatIsTooSmallGetsADetail) {
    const Made made = sheetOfSoup(
        extruded({{0, 0}, {200, 0}, {200, 80}, {50.8, 80}, {50.8, 79.4}, {50, 79.4}, {50, 80}, {0, 80}}, 10));
    EXPECT_TRUE(made.viewWith("0.8").spec.detail);
    EXPECT_TRUE(made.viewWith("0.6").spec.detail);
}

TEST(Definition, HolesInASlantedFaceGetAViewSquareToIt) {
    // A plate of 60 × 30 × 4 with two holes, which rises at 30° from a large block.
    Mat4 tilt = translation({95, 10, 20});
    const Eigen::AngleAxisd turn(radians(-30), Vec3::UnitY());
    tilt.topLeftCorner<3, 3>() = turn.matrix();
    const Soup lug =
        drilledPlate(rectangle({0, 0}, {60, 30}), 4, {plainHole({30, 15}, 6, 4), plainHole({48, 15}, 6, 4)});
    const Made made = sheetOfSoup(box({0, 0, 0}, {100, 50, 30}) + transformed(lug, tilt));
    for (const char* text : {"2× Ø6 THRU", "18"})
        EXPECT_NEAR(std::abs(made.viewWith(text).toViewer().dot(turn * Vec3::UnitZ())), 1, 1e-6) << text;
}

TEST(Definition, EditingOneAutomaticDimensionLeavesTheOthersWhereTheyAre) {
    const Soup plate = drilledPlate(rectangle({0, 0}, {100, 60}), 5, {plainHole({20, 15}, 6, 5)});
    const Made before = sheetOfSoup(plate);
    SheetSpec spec = before.spec;
    for (const SheetDimension& dimension : before.sheet.dimensions) {
        if (dimension.drawn.words == "Ø6 THRU")
            spec.dimensions.at(adoptDimension(dimension, spec)).tolerance = "H7";
        if (dimension.drawn.words == "15")
            deleteDimension(dimension, spec);
    }
    const Sheet after = finishSheet(before.views, spec);
    std::vector<std::string> texts;
    for (const SheetDimension& dimension : after.dimensions) {
        texts.push_back(dimension.drawn.words);
        EXPECT_TRUE(std::any_of(
            before.sheet.dimensions.begin(), before.sheet.dimensions.end(),
            [&](const SheetDimension& old) { return old.drawn.linePlace == dimension.drawn.linePlace; }));
    }
    EXPECT_THAT(texts, testing::UnorderedElementsAre("100", "60", "5", "20", "Ø6 H7 THRU"));
    ASSERT_EQ(after.undefined.size(), 1);
    EXPECT_EQ(after.undefined[0].what, "the place of a hole along y");
}

TEST(Definition, OrdinatesAreSpreadAsLittleAsKeepsThemApart) {
    EXPECT_THAT(spreadOut({0, 20, 21, 22, 50}, 5), ElementsAre(0, 16, 21, 26, 50));
    EXPECT_THAT(spreadOut({0, 6, 6, 6}, 4), ElementsAre(-1.5, 2.5, 6.5, 10.5));
}

} // namespace
} // namespace epura::test
