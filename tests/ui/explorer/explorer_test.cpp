#ifdef EPURA_EXPLORER

#include "core/geometry/angles.hpp"
#include "tests/ui/explorer/explorer_fixture.hpp"
#include "ui/explorer/depth_plot.hpp"
#include "ui/explorer/lens_view.hpp"
#include "ui/panes/pane_overlay.hpp"
#include "ui/widgets/colours.hpp"
#include "ui/widgets/number_slider.hpp"
#include "ui/widgets/words.hpp"

#include <QComboBox>
#include <QTreeWidget>

namespace epura::test {
namespace {

TEST_F(Exploring, TheLensFollowsItsApertureItsFocusAndTheChosenPoint) {
    openExample("example-inside");
    find<QTabWidget>("explored").setCurrentIndex(1);
    const auto blurWith = [&](double fNumber, double focus) {
        window.session().edit([&](Document& next) {
            next.units = Unit::Metre;
            next.still.fNumber = fNumber;
            next.still.focus = focus;
        });
        const Interval blur = find<LensView>().fan().blur.value();
        return blur.to - blur.from;
    };
    emit qobject_cast<NumberSlider*>(find<QWidget>("point-distance").parentWidget())->edited(2);
    emit qobject_cast<NumberSlider*>(find<QWidget>("point-angle").parentWidget())->edited(0);
    EXPECT_LT(blurWith(8, 2), 0.01);
    EXPECT_NEAR(blurWith(8, 1000), 50.358 * 50.358 / 8 / 2000, 0.01);
    EXPECT_NEAR(blurWith(16, 1000), 50.358 * 50.358 / 16 / 2000, 0.005);

    // A point above the axis is imaged below it.
    LensView& view = find<LensView>();
    QTest::mouseClick(&view, Qt::LeftButton, {}, QPoint(40, view.height() / 2 - 40));
    EXPECT_LT(view.fan().blur.value().to, -3);
}

TEST_F(Exploring, TheLastStageIsThePanesPicture) {
    openExample("example-inside");
    EXPECT_LT(disagreementWithThePane(), 0.04);
    for (const char* view : {"cabinet", "isometric", "two-point"}) {
        trigger(view);
        EXPECT_LT(disagreementWithThePane(), 0.04) << view;
    }
}

TEST_F(Exploring, ClippingRemovesTheWorkedExamples) {
    for (const char* example : {"example-cube", "example-pyramid"}) {
        openExample(example);
        onPage<QSlider>("stage").setValue(0);
        EXPECT_GT(facePixelsOf(outside()), 50) << example;
        toLastStage();
        EXPECT_FALSE(onPage<OutsideView>().placeOf({1, 0, 0}));
        EXPECT_THAT(find<QLabel>("vertex").text().toStdString(), HasSubstr("is clipped"));
        EXPECT_THAT(pane(0).findChild<PaneOverlay*>()->notice().toStdString(),
                    HasSubstr("front clipping plane"));
    }
}

TEST_F(Exploring, PlayCarriesTheModelOnAndPauses) {
    openExample("example-inside");
    const QImage start = outside();
    onPage<QPushButton>("play").click();
    ASSERT_TRUE(eventually([&] { return onPage<StageBar>().position() >= 1; }));
    onPage<QPushButton>("play").click();
    const double paused = onPage<StageBar>().position();
    EXPECT_NE(outside(), start);
    settle();
    EXPECT_EQ(onPage<StageBar>().position(), paused);
}

TEST_F(Exploring, PlayRestsAtEachStageAtTheChosenSpeed) {
    openExample("example-inside");
    onPage<QPushButton>("play").click();
    // Nine stages and the eight rests between them take equal times.
    const int usual = onPage<QVariantAnimation>("playing").duration();
    for (const double spell : {3.1, 3.9}) {
        windPlayTo(spell / 17);
        EXPECT_EQ(onPage<StageBar>().position(), 2);
    }
    QComboBox& speed = onPage<QComboBox>("speed");
    speed.setCurrentText("4×");
    emit speed.activated(speed.currentIndex());
    EXPECT_EQ(onPage<StageBar>().position(), 2);
    EXPECT_NEAR(onPage<QVariantAnimation>("playing").duration(), usual * (17 - 3.9) / 17 / 4, 2);

    openExample("example-first-angle");
    EXPECT_EQ(onPage<QComboBox>("speed").currentText(), "4×");
}

TEST_F(Exploring, PlayEndsFacingTheViewportFromAnySide) {
    openExample("example-inside");
    for (const char* side : {"Outside", "Top"}) {
        onPage<QToolButton>(side).click();
        const Vec3 stand = onPage<OutsideView>().toWatcher();
        EXPECT_LT(stand.z(), 0.9);
        onPage<QPushButton>("play").click();
        windPlayTo(1);
        EXPECT_EQ(onPage<StageBar>().position(), onPage<StageBar>().lastStage());
        EXPECT_CLOSE(onPage<OutsideView>().toWatcher(), Vec3::UnitZ(), 1e-12);
        EXPECT_TRUE(onPage<QToolButton>("Front").isChecked());
        EXPECT_EQ(onPage<QPushButton>("play").text(), "Play");
        toPosition(0);
        EXPECT_CLOSE(onPage<OutsideView>().toWatcher(), stand, 1e-12);
    }

    // The user turns it on from there, and the next run starts outside again.
    toLastStage();
    QTest::keyClick(&onPage<OutsideView>(), Qt::Key_Left);
    EXPECT_CLOSE(onPage<OutsideView>().toWatcher(), Vec3(sinDegrees(5), 0, cosDegrees(5)), 1e-12);
    onPage<QPushButton>("play").click();
    EXPECT_LT(onPage<OutsideView>().toWatcher().z(), 0.9);
}

TEST_F(Exploring, SaysHowTheDocksMatrixDiffers) {
    openExample("example-cube"); // Its window is 4 by 6, so the pane has room beside it.
    toPosition(6);
    const QString text = find<QLabel>("difference").text();
    EXPECT_THAT(text.toStdString(), HasSubstr("is this product, but with −2 × row 3 − row 4 as row 3"));
    const double factor = 4.0 / 6 / window.session().paneAspect();
    EXPECT_THAT(text.toStdString(), HasSubstr("row 1 is " + Words::number(factor).toStdString()));
    toLastStage();
    EXPECT_THAT(find<QLabel>("difference").text().toStdString(), HasSubstr("stops before Flatten"));
    trigger("two-point"); // Its window is the pane.
    EXPECT_FALSE(find<QLabel>("difference").text().contains("the pane is"));
}

TEST_F(Exploring, EachExampleOpensAtItsStartAndSaysWhatItIs) {
    for (const auto& [example, words] :
         {std::pair("example-isometric", "(0.8165, 0.8165, 0.8165)"),
          {"example-dimetric", "(0.9428, 0.9428, 0.4714)"},
          {"example-trimetric", "(0.8827, 0.9397, 0.5811)"},
          {"example-cavalier", "at 45°, so x, y and z are drawn at (1, 1, 1)"},
          {"example-cabinet", "at 63.4°, so x, y and z are drawn at (1, 1, 0.5)"},
          {"example-military", "at 45°"}}) {
        openExample(example);
        EXPECT_THAT(onPage<QLabel>("purpose").text().toStdString(), HasSubstr(words));
        toLastStage();
    }
    for (const auto& [example, count] :
         {std::pair("example-one-point", 1), {"example-two-point", 2}, {"example-three-point", 3}}) {
        openExample(example);
        const auto labels = placedLabels();
        EXPECT_EQ(labels.count("VP x") + labels.count("VP y") + labels.count("VP z"), count) << example;
    }
}

TEST_F(Exploring, FitsASmallWindow) {
    openExample("example-inside");
    const QSize least = find<Explorer>().minimumSizeHint();
    EXPECT_LE(least.width(), 910 - 320);
    EXPECT_LE(least.height(), 480 - 100);
}

TEST_F(Exploring, FollowsTheTheme) {
    openExample("example-inside");
    for (const bool dark : {true, false}) {
        trigger(dark ? "theme-2" : "theme-0");
        const QColor paper = (dark ? darkColours : lightColours).paper;
        find<QTabWidget>("explored").setCurrentIndex(0);
        EXPECT_EQ(outside().pixelColor(1, 1), paper);
        EXPECT_EQ(find<QLabel>("vertex").palette().color(QPalette::WindowText).lightness() > 150, dark);
        const QImage plot = find<DepthPlot>().grab().toImage();
        EXPECT_EQ(plot.pixelColor(26, 8), paper);
        EXPECT_EQ(find<LensView>().grab().toImage().pixelColor(1, 1), paper);
    }
}

TEST_F(Exploring, AClickPicksAVertex) {
    openExample("example-inside");
    outside();
    QTest::mouseClick(&onPage<OutsideView>(), Qt::LeftButton, {},
                      onPage<OutsideView>().placeOf({-1, 0, 1})->toPoint());
    onPage<QSlider>("stage").setValue(onPage<QSlider>("stage").pageStep());
    EXPECT_EQ(find<QLabel>("vertex").text(), "P (-1, 0, 1) → (-3, -2, -2)");
}

TEST_F(Exploring, TheDepthPlotAnswersToTheNearPlane) {
    openExample("example-inside");
    for (const int steps : {60, 5}) {
        find<QSlider>("near").setValue(steps);
        const View view = pane(0).picture().view();
        const double eye = view.vpn.normalized().dot(view.prp - view.vrp);
        // Halfway between the planes, depth has run far / (near + far) of its way.
        EXPECT_NEAR(find<DepthPlot>().warped(0.5), (eye - view.back) / (2 * eye - view.front - view.back),
                    1e-9);
    }
    EXPECT_GT(find<DepthPlot>().warped(0.5), 0.95);
}

TEST_F(Exploring, TheFamilyTreeSetsTheActivePane) {
    trigger("explorer");
    auto& tree = find<QTreeWidget>();
    emit tree.itemClicked(tree.findItems("Dimetric", Qt::MatchRecursive).at(0), 0);
    EXPECT_EQ(pane(0).title(), "Dimetric");
    trigger("explorer");
    EXPECT_EQ(window.grid().panes().size(), 9);
    EXPECT_EQ(pane(0).title(), "Dimetric");
}

TEST_F(Exploring, IdlesWithoutAnEvent) {
    openExample("example-inside");
    outside();
    EXPECT_EQ(eventsWhileIdle(), 0);
}

} // namespace
} // namespace epura::test

#endif
