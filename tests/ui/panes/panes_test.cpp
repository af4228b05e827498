#include "tests/ui/window_fixture.hpp"
#include "ui/panes/renderer.hpp"

namespace epura::test {
namespace {

using Panes = WindowTest;

TEST_F(Panes, OpenOnTheGalleryOfNine) {
    std::vector<std::string> titles;
    for (const Pane* shown : window.grid().panes())
        titles.push_back(shown->title().toStdString());
    EXPECT_THAT(titles, testing::ElementsAre("Front", "Top", "Right", "Isometric", "Cavalier oblique",
                                             "Cabinet oblique", "One-point perspective",
                                             "Two-point perspective", "Three-point perspective"));
}

TEST_F(Panes, PixelsAgreeWithTheEnginesProjection) {
    window.session().edit([](Document& document) {
        for (PaneState& state : document.panes)
            state.guides = false;
    });
    for (std::size_t cell = Front; cell <= ThreePoint; ++cell) {
        SCOPED_TRACE(cell);
        const QImage image = pane(cell).grabFramebuffer();
        Box2 expected;
        for (int corner = 0; corner < 8; ++corner)
            expected.extend(pixelOf(cell, bounds.corner(static_cast<Box3::CornerType>(corner))));
        Box2 drawn;
        for (int y = 0; y < image.height(); ++y)
            for (int x = 0; x < image.width(); ++x)
                if (qGray(image.pixel(x, y)) < 200)
                    drawn.extend(Vec2(x + 0.5, y + 0.5));
        EXPECT_CLOSE(drawn.min(), expected.min(), 1.5);
        EXPECT_CLOSE(drawn.max(), expected.max(), 1.5);
        EXPECT_GT(inkNear(image, pixelOf(cell, {1002, 2, 3})), 0.5); // The top edge of the front.
    }
}

TEST_F(Panes, StylesShowOrHideAnEdgeAtTheBack) {
    const auto inkOnBackEdge = [&](const QImage& image) {
        double sum = 0;
        for (int i = 0; i < 50; ++i)
            sum += inkNear(image, pixelOf(Cabinet, {1000.3 + 0.04 * i, 0, 0}));
        return sum / 50;
    };
    trigger("wireframe");
    const double full = inkOnBackEdge(pane(Cabinet).grabFramebuffer());
    EXPECT_GT(full, 0.45);
    for (const bool dashed : {false, true}) {
        find<QAction>(dashed ? "dashed" : "hidden-line").trigger();
        const double byDepthBuffer = inkOnBackEdge(Renderer().toImage(pane(Cabinet).picture(), 1, nullptr));
        ASSERT_TRUE(eventually([&] { return pane(Cabinet).showsExactLines(); }));
        for (const double ink : {byDepthBuffer, inkOnBackEdge(pane(Cabinet).grabFramebuffer())})
            EXPECT_TRUE(dashed ? ink > 0.15 && ink < full : ink == 0) << ink;
        EXPECT_GT(inkNear(pane(Cabinet).grabFramebuffer(), pixelOf(Cabinet, {1002, 2, 3})), 0.5);
    }
}

TEST_F(Panes, EveryFrameOfADragHasExactLinesInTheHiddenLineStyles) {
    trigger("hidden-line");
    Pane& dragged = pane(Isometric);
    QTest::mousePress(&dragged, Qt::LeftButton, {}, {5, 100});
    for (int step = 1; step <= 4; ++step) {
        const View before = dragged.picture().view();
        QTest::mouseMove(&dragged, {5 + 20 * step, 100});
        ASSERT_FALSE(dragged.picture().view() == before);
        dragged.grabFramebuffer();
        EXPECT_TRUE(dragged.showsExactLines()) << step;
    }
    QTest::mouseRelease(&dragged, Qt::LeftButton, {}, {85, 100});
}

TEST_F(Panes, AShadedPanesExactLinesAreDroppedWhenTheViewMovesAndReturnAtRest) {
    ASSERT_TRUE(
        eventually([&] { return pane(Isometric).showsExactLines() && pane(Front).showsExactLines(); }));
    QTest::keyClick(&pane(Isometric), Qt::Key_Left);
    EXPECT_FALSE(pane(Isometric).showsExactLines());
    EXPECT_TRUE(pane(Front).showsExactLines());
    EXPECT_TRUE(eventually([&] { return pane(Isometric).showsExactLines(); }));
}

TEST_F(Panes, LinesHaveTheirWidthAtEveryAngle) {
    open(folder.write("star.obj",
                      "v 0 0 0\nv 10 0 0\nv 0 1 0\nv 10 4 0\nv 0 2 0\nv 10 12 0\nl 1 2\nl 3 4\nl 5 6\n"));
    trigger("hidden-line");
    const QImage image = pane(Front).grabFramebuffer();
    for (const auto& [height, slope] : {std::pair(0.0, 0.0), {2.5, 0.3}, {7.0, 1.0}}) {
        const Vec2 middle = pixelOf(Front, {5, height, 0});
        double ink = 0;
        for (int x = -5; x < 5; ++x)
            for (int y = -12; y <= 12; ++y)
                ink += (255 - qGray(image.pixel(static_cast<int>(middle.x()) + x,
                                                static_cast<int>(middle.y()) + y))) /
                       (255.0 - 33);
        EXPECT_NEAR(ink / 10 / std::hypot(1, slope) / pane(Front).devicePixelRatioF(), 1.4, 0.15) << slope;
    }
}

TEST_F(Panes, ShowColoursTexturesVertexColoursAndGlassFromBothSides) {
    QImage picture(2, 2, QImage::Format_RGB32);
    picture.fill(Qt::blue);
    picture.setPixelColor(0, 0, Qt::green);
    ASSERT_TRUE(picture.scaled(64, 64).save((folder / "map.png").c_str()));
    folder.write("a.mtl",
                 "newmtl red\nKd 1 0 0\nnewmtl map\nmap_Kd map.png\nnewmtl glass\nKd 0 0 1\nd 0.5\n");
    open(folder.write("a.obj", "mtllib a.mtl\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\n"
                               "usemtl red\nv 0 0 0\nv 0 2 0\nv 1 2 0\nv 1 0 0\nf -4 -3 -2 -1\n"
                               "v 1 0 0 0 1 0\nv 2 0 0 0 1 0\nv 2 2 0 0 1 0\nv 1 2 0 0 1 0\nf -4 -3 -2 -1\n"
                               "usemtl map\nv 2 0 0\nv 4 0 0\nv 4 2 0\nv 2 2 0\nf -4/1 -3/2 -2/3 -1/4\n"
                               "usemtl glass\nv 0 1 1\nv 1 1 1\nv 1 2 1\nv 0 2 1\nf -4 -3 -2 -1\n"));
    for (const auto& [point, hue] : std::vector<std::pair<Vec3, int>>{{{0.5, 0.5, 0}, 0},
                                                                      {{1.5, 1, 0}, 120},
                                                                      {{2.5, 1.5, 0}, 120},
                                                                      {{2.5, 0.5, 0}, 240},
                                                                      {{0.5, 1.5, 0}, 300}}) {
        EXPECT_NEAR(colourAt(Front, point).hue(), hue, 3) << point;
        EXPECT_GT(colourAt(Front, point).value(), 120) << point;
    }
}

TEST_F(Panes, ShowAGltfTextureTimesItsFactorAndByItsOwnSetOfPoints) {
    constexpr int green = 120;
    constexpr int blue = 240;
    for (const auto& [name, hue] : {std::pair("tex_factor.gltf", green), {"tex_uv1.gltf", blue}}) {
        open(sourceFolder / "tests/core/fixtures/files" / name);
        EXPECT_NEAR(colourAt(Front, {0.25, 0.25, 0}).hue(), hue, 3) << name;
    }
}

TEST_F(Panes, ADoubleClickEnlargesAndRestores) {
    const QSize small = pane(Cabinet).size();
    QTest::mouseDClick(&pane(Cabinet), Qt::LeftButton);
    ASSERT_EQ(window.grid().panes().size(), 1);
    EXPECT_EQ(pane(0).title(), "Cabinet oblique");
    EXPECT_EQ(pane(0).size(), window.grid().size());
    QTest::mouseDClick(&pane(0), Qt::LeftButton);
    EXPECT_EQ(pane(Cabinet).size(), small);
    EXPECT_EQ(pane(Front).title(), "Front");
}

TEST_F(Panes, DraggingKeepsTheKindOfProjection) {
    for (const GalleryCell cell : {Cavalier, Cabinet, OnePoint, TwoPoint, ThreePoint}) {
        const QString title = pane(cell).title();
        const View before = pane(cell).picture().view();
        drag(cell, {25, 10});
        EXPECT_EQ(pane(cell).title(), title);
        EXPECT_NE(pane(cell).picture().view().prp, before.prp);
    }
    EXPECT_NEAR(pixelOf(TwoPoint, {1000, 0, 0}).x(), pixelOf(TwoPoint, {1000, 2, 0}).x(), 1e-6);
    drag(Front, {25, 10});
    EXPECT_EQ(pane(Front).title(), "Trimetric");
}

TEST_F(Panes, PanZoomAndFit) {
    const Vec3 corner = bounds.max();
    const Vec2 start = pixelOf(Isometric, corner);
    const double ratio = pane(Isometric).devicePixelRatioF();
    drag(Isometric, {20, -10}, Qt::RightButton);
    const Vec2 panned = pixelOf(Isometric, corner);
    EXPECT_CLOSE(panned, start + ratio * Vec2(20, -10), 1e-6);

    const Vec2 other = pixelOf(Isometric, bounds.min());
    QWheelEvent wheel({panned.x() / ratio, panned.y() / ratio}, {}, {}, {0, 120}, {}, {}, Qt::NoScrollPhase,
                      false);
    QCoreApplication::sendEvent(&pane(Isometric), &wheel);
    EXPECT_CLOSE(pixelOf(Isometric, corner), panned, 1e-6);
    EXPECT_CLOSE(pixelOf(Isometric, bounds.min()), panned + 1.2 * (other - panned), 1e-6);
    trigger("fit");
    EXPECT_CLOSE(pixelOf(Isometric, corner), start, 1e-6);
}

TEST_F(Panes, TheMultiviewPansAsOne) {
    trigger("third-angle");
    const Vec2 before = pixelOf(0, bounds.max());
    drag(2, {30, 12});
    EXPECT_EQ(pane(2).title(), "Front");
    EXPECT_NEAR(pixelOf(0, bounds.max()).x(), before.x() + 30 * pane(0).devicePixelRatioF(), 1e-6);
    EXPECT_NEAR(pixelOf(0, bounds.max()).x(), pixelOf(2, bounds.max()).x(), 1e-6);
    EXPECT_NEAR(pixelOf(3, bounds.max()).y(), pixelOf(2, bounds.max()).y(), 1e-6);
}

TEST_F(Panes, AChangeRepaintsOnlyThePanesThatItAffects) {
    std::vector<int> paints(9);
    const QObject listener;
    for (std::size_t cell = 0; cell < 9; ++cell)
        QObject::connect(&pane(cell), &Pane::painted, &listener, [&paints, cell] { ++paints[cell]; });
    click(Top);
    settle();
    drag(Cabinet, {20, 0});
    ASSERT_TRUE(eventually([&] { return paints[Cabinet] > 0; }));
    EXPECT_EQ(std::count(paints.begin(), paints.end(), 0), 8);
}

TEST_F(Panes, AnIdleWindowDoesNothing) {
    trigger("dashed");
    ASSERT_TRUE(eventually([&] { return pane(ThreePoint).showsExactLines(); }));
    EXPECT_EQ(eventsWhileIdle(), 0);
}

} // namespace
} // namespace epura::test
