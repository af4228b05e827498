#include "tests/ui/everyday_fixture.hpp"
#include "ui/panes/view_cube.hpp"

#include <QMenu>
#include <QToolButton>

namespace epura::test {
namespace {

TEST_F(Everyday, MeasuringShowsTheValueBeforeTheLastClickAndKeepsIt) {
    rest();
    trigger("measure");
    pointAt(Isometric, {1002, 2, 3});
    EXPECT_THAT(textOf("hint"), testing::StartsWith("Edge 4 mm"));
    clickAt(Isometric, {1002, 2, 3});
    pointAt(Top, {1001, 2, 0});
    EXPECT_THAT(textOf("hint"), testing::StartsWith("Distance 3 mm"));
    EXPECT_TRUE(window.session().measurements().empty());
    clickAt(Top, {1001, 2, 0});

    clickAt(Front, {1002, 1, 3});
    clickAt(Front, {1002.5, 1, 3}); // The same face again keeps its own size.
    EXPECT_THAT(textOf("hint"), testing::StartsWith("Face of 8 mm²"));

    trigger("escape");
    trigger("multiview");
    ASSERT_EQ(window.session().measurements().size(), 2);
    EXPECT_NEAR(window.session().measurements()[0].measurement.value, 3, 1e-9);
    QTest::mouseClick(&find<QToolButton>("clear"), Qt::LeftButton);
    EXPECT_TRUE(window.session().measurements().empty());
}

TEST_F(Everyday, ShiftMeasuresToAnyPointAndControlTakesAVertex) {
    rest();
    trigger("measure");
    const auto clickWith = [&](Qt::KeyboardModifiers modifiers, const Vec3& point) {
        QTest::mouseClick(&pane(Front), Qt::LeftButton, modifiers, placeOf(Front, point));
    };
    clickWith(Qt::ShiftModifier, {1001, 1, 3});
    clickWith(Qt::ShiftModifier, {1003, 1, 3});
    EXPECT_NEAR(window.session().measurements().at(0).measurement.value, 2, 0.04);
    clickWith({}, {1004, 0, 3});
    clickWith(Qt::ControlModifier, {1000, 0, 3});
    clickWith({}, {1004, 2, 3});
    EXPECT_THAT(textOf("hint"), testing::StartsWith("Angle 26.565°"));
}

TEST_F(Everyday, ThePartUnderThePointerLightsUpAndGoesOutAgain) {
    openTwoParts();
    for (const char* style : {"shaded", "hidden-line"}) {
        trigger(style);
        const auto seen = [&](const Vec3& point) {
            return window.grab().toImage().pixelColor(pane(Front).mapTo(&window, placeOf(Front, point)));
        };
        const QColor plainA = seen({2, 0.5, 3});
        const QColor plainB = seen({7, 0.5, 3});
        pointAt(Front, {2, 1.5, 3});
        EXPECT_LT(seen({2, 0.5, 3}).red(), plainA.red() - 20) << style;
        EXPECT_EQ(seen({7, 0.5, 3}), plainB);
        pointAt(Front, {7, 1.5, 3});
        EXPECT_EQ(seen({2, 0.5, 3}), plainA);
        EXPECT_LT(seen({7, 0.5, 3}).red(), plainB.red() - 20);
        pointAt(Front, {5, 1, 3});
        EXPECT_EQ(seen({7, 0.5, 3}), plainB);
    }
}

TEST_F(Everyday, AtRestAnInnerCornerIsDarkerThanOpenFloor) {
    open(folder.write("corner.obj", toObj(box({0, 0, 0}, {10, 1, 10}) + box({0, 1, 0}, {2, 6, 10}))));
    trigger("single");
    for (const char* view : {"isometric", "cabinet", "three-point"}) {
        trigger(view);
        const int open = colourAt(0, {7, 1, 6}).lightness();
        EXPECT_LT(colourAt(0, {2.15, 1, 6}).lightness(), open - 12) << view;
        EXPECT_NEAR(colourAt(0, {9, 1, 8}).lightness(), open, 1) << view;
        EXPECT_GT(colourAt(0, {2, 4.5, 6}).lightness(), 150)
            << view; // A wall away from the light is no charcoal.
    }
}

TEST_F(Everyday, TheCubesArrowsLeadRoundFromAPrincipalViewAndItsHouseLeadsBack) {
    enum Arrow { Left, RightArrow, Up, Down };
    trigger("single");
    const auto cube = [&] {
        const Picture& picture = pane(0).picture();
        return ViewCube(picture.view(), picture.scene.context(1), picture.size);
    };
    const auto clickOn = [&](const QRectF& box) {
        QTest::mouseClick(&pane(0), Qt::LeftButton, {}, box.center().toPoint());
        comeToRest();
        return pane(0).title().toStdString();
    };
    const auto follow = [&](Arrow arrow) {
        return clickOn(cube().arrows().at(arrow).outline.boundingRect());
    };
    trigger("front");
    EXPECT_EQ(follow(RightArrow), "Right");
    EXPECT_EQ(follow(Left), "Front");
    EXPECT_EQ(follow(Up), "Top");
    EXPECT_EQ(follow(Down), "Front");
    EXPECT_EQ(follow(Down), "Bottom");
    EXPECT_EQ(clickOn(cube().home()), "Isometric");
    EXPECT_EQ(follow(Left), "Isometric");
    EXPECT_CLOSE(pane(0).picture().view().vpn.normalized(), Vec3(-1, 1, 1).normalized(), 1e-9);
}

TEST_F(Everyday, APartsContextMenuHidesIsolatesAndZooms) {
    openTwoParts();
    const auto choose = [&](const Vec3& point, const QString& text) {
        QTest::mouseClick(&pane(Front), Qt::RightButton, {}, placeOf(Front, point));
        QMenu& menu = find<QMenu>("pane-menu");
        const QList<QAction*> actions = menu.actions();
        const auto found =
            std::ranges::find_if(actions, [&](QAction* action) { return action->text().contains(text); });
        ASSERT_NE(found, actions.end());
        (*found)->trigger();
        delete &menu;
        rest();
        comeToRest();
    };
    choose({7, 1, 3}, "Zoom");
    EXPECT_NEAR(pixelOf(Front, {7, 1, 3}).x(), pane(Front).width() / 2.0, 1);
    choose({7, 1, 3}, "Isolate");
    EXPECT_EQ(window.session().model()->prepared->hull.bounds().min().x(), 6);
    choose({7, 1, 3}, "All Parts");
    choose({7, 1, 3}, "Hide");
    EXPECT_EQ(window.session().model()->prepared->hull.bounds().max().x(), 4);
}

} // namespace
} // namespace epura::test
