#ifdef EPURA_EXPLORER

#include "tests/ui/explorer/explorer_fixture.hpp"

namespace epura::test {
namespace {

TEST_F(Exploring, TheGlassBoxUnfoldsIntoTheDocumentsMethodAndEndsFacingIt) {
    openExample("example-third-angle");
    EXPECT_EQ(window.session().document().method, Method::ThirdAngle);
    onPage<QPushButton>("play").click();
    windPlayTo(1);
    EXPECT_CLOSE(onPage<OutsideView>().toWatcher(), Vec3::UnitZ(), 1e-12);
    const auto fromFront = [&](const char* view) -> Vec2 {
        const auto labels = placedLabels();
        return (labels.at(view).anchor - labels.at("front").anchor).normalized();
    };
    EXPECT_CLOSE(fromFront("top"), Vec2(0, -1), 1e-9); // The screen's y runs down.
    EXPECT_CLOSE(fromFront("right"), Vec2(1, 0), 1e-9);

    onPage<QToolButton>("First angle").click();
    EXPECT_EQ(window.session().document().method, Method::FirstAngle);
    EXPECT_CLOSE(fromFront("top"), Vec2(0, 1), 1e-9);
    EXPECT_CLOSE(fromFront("right"), Vec2(-1, 0), 1e-9);
    EXPECT_THAT(onPage<QLabel>("unfolding").text().toStdString(), HasSubstr("épura"));
    EXPECT_EQ(eventsWhileIdle(), 0);
}

TEST_F(Exploring, TheGlassBoxSharesItsPointWithTheCameraAndFollowsTheModel) {
    trigger("explorer");
    find<QTabWidget>("explored").setCurrentIndex(2);
    const QImage ofBox = outside();
    QTest::mouseClick(&onPage<OutsideView>(), Qt::LeftButton, {},
                      onPage<OutsideView>().placeOf({1000, 0, 3})->toPoint());
    find<QTabWidget>("explored").setCurrentIndex(0);
    EXPECT_THAT(find<QLabel>("vertex").text().toStdString(), HasSubstr(", 0, 3)"));

    open(folder.write("tube.obj", toObj(tube(2, 1, 3, 24))));
    find<QTabWidget>("explored").setCurrentIndex(2);
    EXPECT_NE(outside(), ofBox);
    EXPECT_EQ(onPage<DiagramOverlay>().notice(), "");
    EXPECT_TRUE(placedLabels().contains("front"));
}

TEST_F(Exploring, SaysWhenASectionLeavesNothing) {
    trigger("explorer");
    for (const int tab : {0, 2}) {
        find<QTabWidget>("explored").setCurrentIndex(tab);
        window.session().edit([](Document& document) { document.section = Section{Vec3::UnitX(), 0}; });
        ASSERT_TRUE(eventually([&] { return !window.session().isBusy(); }));
        outside();
        EXPECT_EQ(onPage<DiagramOverlay>().notice(), "Nothing of the model is left to show.");
    }
}

} // namespace
} // namespace epura::test

#endif
