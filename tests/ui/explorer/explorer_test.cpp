#include "tests/ui/window_fixture.hpp"

#ifdef EPURA_EXPLORER

#include "ui/explorer/depth_plot.hpp"
#include "ui/explorer/explorer.hpp"
#include "ui/explorer/lens_view.hpp"
#include "ui/explorer/outside_view.hpp"
#include "ui/explorer/stage_bar.hpp"
#include "ui/panes/pane_overlay.hpp"
#include "ui/widgets/number_slider.hpp"

#include <QLabel>
#include <QPushButton>
#include <QSlider>
#include <QTabWidget>
#include <QToolButton>
#include <QTreeWidget>

namespace epura::test {
namespace {

class Exploring : public WindowTest {
protected:
    void openExample(const QString& name) {
        trigger(name);
        finishLoading();
    }

    QImage outside() {
        EXPECT_TRUE(
            eventually([&] { return !find<Explorer>().isPreparing() && !find<OutsideView>().isBehind(); }));
        return find<OutsideView>().grabFramebuffer();
    }

    void toLastStage() { find<QSlider>("stage").setValue(find<QSlider>("stage").maximum()); }

    /// Which of the cube's red, green and blue faces a pixel shows; 3 for none.
    static int faceOf(const QColor& colour) {
        return colour.hsvSaturation() > 50 ? (colour.hue() + 60) / 120 % 3 : 3;
    }

    static int facePixelsOf(const QImage& image) {
        int count = 0;
        for (int y = 0; y < image.height(); ++y)
            for (int x = 0; x < image.width(); ++x)
                count += faceOf(image.pixelColor(x, y)) == 1 ? 1 : 0;
        return count;
    }

    /// The share of the pane's coloured pixels that the explorer, seen from the front, shows otherwise.
    double disagreementWithThePane() {
        toLastStage();
        find<QToolButton>("Front").click();
        const QImage last = outside();
        const QImage seen = pane(0).grabFramebuffer();
        // Two corners fix the offset and the one scale between the two pictures.
        const auto inExplorer = [&](const Vec3& point) {
            const QPointF place = *find<OutsideView>().placeOf(point);
            return Vec2(place.x(), place.y());
        };
        const Vec3 one(-1, 0, 1);
        const Vec3 other(1, 2, -1);
        const double scale =
            (inExplorer(one) - inExplorer(other)).norm() / (pixelOf(0, one) - pixelOf(0, other)).norm();
        int coloured = 0;
        int differing = 0;
        for (int y = 0; y < seen.height(); ++y) {
            for (int x = 0; x < seen.width(); ++x) {
                const Vec2 there = inExplorer(one) + scale * (Vec2(x + 0.5, y + 0.5) - pixelOf(0, one));
                if (const int face = faceOf(seen.pixelColor(x, y)); face < 3) {
                    ++coloured;
                    differing += faceOf(last.pixelColor(static_cast<int>(there.x()),
                                                        static_cast<int>(there.y()))) != face
                                     ? 1
                                     : 0;
                }
            }
        }
        EXPECT_GT(coloured, 1000);
        return static_cast<double>(differing) / coloured;
    }
};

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
        find<QSlider>("stage").setValue(0);
        EXPECT_GT(facePixelsOf(outside()), 50) << example;
        toLastStage();
        EXPECT_FALSE(find<OutsideView>().placeOf({1, 0, 0}));
        EXPECT_THAT(find<QLabel>("vertex").text().toStdString(), HasSubstr("is clipped"));
        EXPECT_THAT(pane(0).findChild<PaneOverlay*>()->notice().toStdString(),
                    HasSubstr("front clipping plane"));
    }
}

TEST_F(Exploring, PlayCarriesTheModelOnAndPauses) {
    openExample("example-inside");
    const QImage start = outside();
    find<QPushButton>("play").click();
    ASSERT_TRUE(eventually([&] { return find<StageBar>().position() >= 1; }));
    find<QPushButton>("play").click();
    const double paused = find<StageBar>().position();
    EXPECT_NE(outside(), start);
    settle();
    EXPECT_EQ(find<StageBar>().position(), paused);
}

TEST_F(Exploring, AClickPicksAVertex) {
    openExample("example-inside");
    outside();
    QTest::mouseClick(&find<OutsideView>(), Qt::LeftButton, {},
                      find<OutsideView>().placeOf({-1, 0, 1})->toPoint());
    find<QSlider>("stage").setValue(find<QSlider>("stage").pageStep());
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
