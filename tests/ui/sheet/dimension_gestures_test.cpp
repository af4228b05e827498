#include "core/sheet/placing/lanes.hpp"
#include "tests/ui/sheet_fixture.hpp"
#include "ui/widgets/colours.hpp"

#include <QListWidget>

namespace epura::test {
namespace {

using testing::ElementsAre;

TEST_F(Finishing, OneToolMeasuresEdgesCornersAndCircles) {
    begin(plate());
    take("dimension");
    clicks({front(0, 20), front(116, 20), front(58, -10)});        // Two edges.
    clicks({front(0.6, 59.4), front(115.4, 59.4), front(58, 70)}); // Two rounded corners.
    clicks({front(2, 60), front(114, 60), front(58, 77)});         // The same, where their edge ends.
    clicks({front(0, 30), front(-10, 30)}); // One edge, which is shorter than the side.
    clicks({front(115.4, 0.6), front(125, -8)});
    clicks({front(94, 30), front(104, 45)});
    clicks({front(20, 15), front(35, 28)});
    clicks({front(20, 15), front(50, 45), front(-20, 30)});
    clicks({front(70, 0), front(90, 34), front(126, 15)});
    EXPECT_THAT(words(), ElementsAre("116", "116", "116", "56", "R2", "Ø8 THRU", "2× Ø2.5 ↧ 6", "30", "30"));
    EXPECT_EQ(undoText(), "Undo Add Dimension");
    EXPECT_THAT(drawn().sheet.warnings, testing::IsEmpty());
}

TEST_F(Finishing, TwoEdgesGiveTheAngleThatTheLabelLiesIn) {
    begin(extruded({{0, 0}, {60, 0}, {60, 10}, {30, 40}, {0, 40}}, 10));
    take("dimension");
    clicks({front(15, 40), front(45, 25), front(26, 28)});
    clicks({front(15, 40), front(45, 25), front(52, 33)});
    clicks({front(45, 25), front(62, 42)});
    EXPECT_THAT(words(), ElementsAre("135°", "45°", "42.43"));
}

TEST_F(Finishing, ACylindersSideOrItsCircleGivesItsDiameter) {
    begin(revolved({{0, 0}, {20, 0}, {20, 30}, {8, 30}, {8, 50}, {0, 50}}, 36));
    take("dimension");
    clicks({view("top").onPaper({8, 0, 40}), view("top").onPaper({0, 0, 62})});
    clicks({front(14.14, 14.14), front(28, 28)});
    clicks({view("top").onPaper({20, 0, 15})}, Qt::ShiftModifier); // Its midpoint.
    clicks({view("top").onPaper({4, 0, 50}), view("top").onPaper({32, 0, 30})});
    EXPECT_THAT(words(), testing::UnorderedElementsAre("Ø16", "Ø40", "35"));
}

TEST_F(Finishing, WhatIsUnderThePointerLightsUpAndTheValueShowsBeforeTheLastClick) {
    begin(plate());
    take("dimension");
    EXPECT_EQ(pixelsOf(lightColours.pointer, front(100, 60), 2), 0);
    hover(front(30, 60.5));
    EXPECT_GT(pixelsOf(lightColours.pointer, front(100, 60), 2), 5); // All of the edge.
    clicks({front(30, 60)});
    hover(front(58, 68.5));
    const int lettered = pixelsOf(lightColours.accent, front(58, 71.5), 2);
    EXPECT_GT(lettered, 3);
    EXPECT_THAT(words(), testing::IsEmpty());
}

TEST_F(Finishing, DimensionsSnapIntoRows) {
    begin(plate());
    take("dimension");
    clicks({front(0, 20), front(20, 15), front(10, -9.5)});
    clicks({front(50, 45), front(90, 30), front(69, -7)});
    clicks({front(0, 20), front(116, 20), front(50, -17)});
    const double edge = view("front").box.max().y();
    EXPECT_NEAR(reading("20").drawn.linePlace.y(), edge + firstRow, 1e-6);
    EXPECT_NEAR(reading("40").drawn.linePlace.y(), edge + firstRow, 1e-6);
    EXPECT_NEAR(reading("116").drawn.linePlace.y(), edge + firstRow + rowPitch, 1e-6);
    EXPECT_NEAR(textOf("40").x(), front(70, 0).x(), 1e-6);

    trigger("escape");
    dragOnSheet(textOf("40"), {0, 15});
    EXPECT_NEAR(reading("40").drawn.linePlace.y(), edge + firstRow + 2 * rowPitch, 1e-6);
    EXPECT_EQ(undoText(), "Undo Move Dimension");
}

TEST_F(Finishing, OrdinatesRunFromOneZeroInOneRow) {
    begin(plate());
    take("ordinates");
    clicks({front(0, 30), front(0, 72), front(20, 15), front(90, 34), front(116, 30)});
    EXPECT_THAT(words(), ElementsAre("0", "20", "90", "116"));
    for (const SheetDimension& ordinate : drawn().sheet.dimensions)
        EXPECT_NEAR(ordinate.drawn.linePlace.y(), reading("0").drawn.linePlace.y(), 1e-6);
}

TEST_F(Finishing, EditingOneAutomaticDimensionLeavesTheOthersAutomaticAndInPlace) {
    begin(plate(), With);
    const auto before = window.editor().result();
    doubleClick(textOf("116"));
    type("tolerance", "0.1");
    enter();
    EXPECT_EQ(undoText(), "Undo Edit Dimension");
    ASSERT_EQ(spec().dimensions.size(), 1);
    EXPECT_THAT(words(), testing::AllOf(testing::Contains("116 ±0.1"),
                                        testing::SizeIs(before->sheet.dimensions.size())));
    for (const SheetDimension& old : before->sheet.dimensions)
        EXPECT_CLOSE(drawn().dimensionOf(SheetItem::of(old))->drawn.linePlace, old.drawn.linePlace, 1e-6);

    doubleClick(textOf("60"));
    type("tolerance", "h7");
    trigger("escape");
    rest();
    EXPECT_EQ(spec().dimensions.size(), 1);
}

TEST_F(Finishing, ADimensionThatOutgrowsItsPlaceStepsAside) {
    begin(plate(), With);
    doubleClick(textOf("10"));
    type("tolerance", "+0.15/-0.05");
    enter();
    const Ink& ink = reading("10 +0.15/−0.05").drawn.ink;
    EXPECT_FALSE(obscure({.texts = ink.texts}, {.paths = ink.paths}));
    for (const SheetDimension& other : drawn().sheet.dimensions)
        EXPECT_TRUE(&other.drawn.ink == &ink || !obscure(ink, other.drawn.ink)) << other.drawn.words;
}

TEST_F(Finishing, TheMiddleOfAHolePicksItThroughHiddenLines) {
    begin(drilledPlate(rectangle({0, 0}, {60, 40}), 10, {{{20, 20}, {{3, 10}, {3, 6}, {0, 6}}}}) +
          box({20, 0, -5}, {40, 40, 0}));
    take("dimension");
    clicks({front(20, 20), front(30, 50)});
    EXPECT_THAT(words(), ElementsAre("Ø6 ↧ 4"));
}

TEST_F(Finishing, SeveralAreSelectedMovedAndDeletedInOneStepEach) {
    begin(plate(), With);
    const std::vector<std::string> all = words();
    const Vec2 length = textOf("116");
    const Vec2 width = textOf("60");
    clicks({length});
    clicks({width}, Qt::ControlModifier);
    dragOnSheet(length, {3, 4});
    EXPECT_EQ(undoText(), "Undo Move 2 Items");
    EXPECT_CLOSE(textOf("60"), Vec2(width + Vec2(3, 4)), pixel);
    QTest::keyClick(&canvas(), Qt::Key_Delete);
    rest();
    EXPECT_EQ(words().size(), all.size() - 2);
    EXPECT_EQ(undoText(), "Undo Delete 2 Items");
    trigger("undo");
    EXPECT_EQ(find<QAction>("redo").text(), "&Redo Delete 2 Items");
    trigger("undo");
    rest();
    EXPECT_EQ(words(), all);

    dragOnSheet({2, 2}, {415, 290});
    EXPECT_GE(window.editor().selection().size(), all.size() + spec().views.size());
}

TEST_F(Finishing, TheKeysAloneSelectMoveAndEdit) {
    begin(plate(), With);
    QTest::keyClick(&canvas(), Qt::Key_PageUp);
    const SheetItem last = window.editor().selection().at(0);
    const Vec2 label =
        labelOf(drawn().dimensionOf(last)->dimension, view(drawn().dimensionOf(last)->dimension.view));
    QTest::keyClick(&canvas(), Qt::Key_Right);
    rest();
    EXPECT_CLOSE(labelOf(spec().dimensions.at(0), view(spec().dimensions[0].view)), Vec2(label + Vec2(1, 0)),
                 1e-6);
    QTest::keyClick(&canvas(), Qt::Key_F2);
    type("text", "SEE NOTE");
    enter();
    EXPECT_THAT(words(), testing::Contains(HasSubstr("SEE NOTE")));
    QTest::keyClick(&canvas(), Qt::Key_D);
    EXPECT_EQ(window.editor().tool(), "dimension");
}

TEST_F(Finishing, AClickShowsWhatIsUndefinedAndAnotherDimensionsIt) {
    begin(plate(), With);
    auto& list = find<QListWidget>("undefined-list");
    EXPECT_FALSE(list.isVisible());
    clicks({textOf("Ø8 THRU")});
    QTest::keyClick(&canvas(), Qt::Key_Delete);
    rest();
    ASSERT_EQ(list.count(), 1);
    EXPECT_EQ(list.item(0)->text(), "The size of Ø8");

    const int ring = pixelsOf(lightColours.flaw, front(90, 30), 9);
    EXPECT_GT(ring, 0);
    QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualItemRect(list.item(0)).center());
    EXPECT_GT(pixelsOf(lightColours.flaw, front(90, 30), 9), 2 * ring);
    QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualItemRect(list.item(0)).center());
    rest();
    EXPECT_THAT(words(), testing::Contains("Ø8 THRU"));
    EXPECT_FALSE(list.isVisible());
}

TEST_F(Finishing, ADimensionByHandDefinesWhatADeletedOneDid) {
    begin(plate(), With);
    clicks({textOf("10")});
    QTest::keyClick(&canvas(), Qt::Key_Delete);
    rest();
    ASSERT_EQ(drawn().sheet.undefined.size(), 1);
    take("dimension");
    clicks({view("top").onPaper({70, 60, 0}), view("top").onPaper({70, 60, 10}),
            view("top").onPaper({128, 60, 5})});
    EXPECT_THAT(drawn().sheet.undefined, testing::IsEmpty());
}

} // namespace
} // namespace epura::test
