#include "core/projection/stated_view.hpp"
#include "tests/support/pinhole.hpp"
#include "tests/ui/work_fixture.hpp"
#include "ui/photo/photo_workspace.hpp"
#include "ui/widgets/number_field.hpp"
#include "ui/widgets/words.hpp"
#include "ui/window/exporter.hpp"
#include "ui/window/file_commands.hpp"

#include <QApplication>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>

#include <random>

namespace epura::test {
namespace {

/// The window with a house of 6 × 4 × 4 m, and a green picture in which the lines are drawn by hand.
class Photos : public Work {
protected:
    void SetUp() override {
        Work::SetUp();
        open(folder.write("house.obj", "# units: m\n" + toObj(box(house.min(), house.max()))));
        QImage blank(1200, 800, QImage::Format_RGB32);
        blank.fill(green);
        blank.save(toQString(folder / "site.png"));
        openFile("site.png");
    }

    void openFile(const std::string& name) {
        window.files().open(folder / name);
        rest();
        ASSERT_TRUE(eventually([&] { return !window.photoEditor().isBusy(); }));
        settle();
    }

    PhotoCanvas& canvas() { return window.workspaces().photo().canvas(); }
    const PhotoMatch& match() { return document().photo.value(); }
    const PhotoCamera& camera() { return match().camera.value(); }
    QString textOf(const char* label) { return find<QLabel>(label).text(); }
    QPointF onScreen(const Vec2& pixel) { return canvas().screenFromPhoto().map(toQPoint(pixel)); }
    QColor shownAt(const Vec2& pixel) {
        return canvas().grab().toImage().pixelColor(onScreen(pixel).toPoint());
    }

    /// Between whole pixels too, so that the camera can be held to the truth.
    void send(QEvent::Type type, const Vec2& pixel, Qt::MouseButton button) {
        const bool isMove = type == QEvent::MouseMove;
        QMouseEvent event(type, onScreen(pixel), canvas().mapToGlobal(onScreen(pixel)),
                          isMove ? Qt::NoButton : button,
                          type == QEvent::MouseButtonRelease ? Qt::NoButton : button, {});
        QApplication::sendEvent(&canvas(), &event);
    }

    void dragFrom(const Vec2& from, const Vec2& to) {
        send(QEvent::MouseButtonPress, from, Qt::LeftButton);
        send(QEvent::MouseMove, (from + to) / 2, Qt::LeftButton);
        send(QEvent::MouseMove, to, Qt::LeftButton);
        send(QEvent::MouseButtonRelease, to, Qt::LeftButton);
    }

    void clickOn(const Vec2& pixel, Qt::MouseButton button = Qt::LeftButton) {
        send(QEvent::MouseButtonPress, pixel, button);
        send(QEvent::MouseButtonRelease, pixel, button);
        settle();
    }

    void drawLines() {
        for (const auto& [tool, axis] : {std::pair("photo-x", Across), {"photo-z", Deep}}) {
            trigger(tool);
            for (const Vec3& from : {Vec3(-2, 0, -2), Vec3(-2, 7, -2)})
                dragFrom(truth.line(axis, from, 10).from, truth.line(axis, from, 10).to);
        }
        trigger("escape");
    }

    void pin(const Vec3& corner) { dragFrom(camera().pixelOf(corner).value(), truth.pixel(corner)); }

    void matchWholly() {
        drawLines();
        pin({6, 0, 4});
        pin({0, 0, 4});
    }

    const QColor green{40, 160, 60};
    const Box3 house{Vec3(0, 0, 0), Vec3(6, 4, 4)};
    const Pinhole truth = Pinhole().aim({2, 3, 1}, 24, 35, 14);
};

TEST_F(Photos, LinesAndTwoPinsMatchTheCameraAndEachStepSaysWhatIsNextAndCanBeUndone) {
    EXPECT_EQ(document().workspace, Workspace::Photo);
    EXPECT_TRUE(textOf("photo-step").contains("level edge"));
    drawLines();
    EXPECT_NEAR(camera().focal, truth.focal, 1e-3);
    EXPECT_TRUE(textOf("photo-step").contains("drag a corner of the model"));
    pin({6, 0, 4});
    EXPECT_TRUE(textOf("photo-step").contains("second corner"));
    pin({0, 0, 4});
    EXPECT_TRUE(textOf("photo-step").contains("matched"));
    EXPECT_CLOSE(camera().eye, truth.eye, 1e-4);

    for (const std::size_t pins : {1U, 0U}) {
        trigger("undo");
        EXPECT_EQ(match().clues.pairs.size(), pins);
        EXPECT_TRUE(document().looksThroughPhoto());
    }
    for (int step = 0; step < 5; ++step) // Four lines, and the photograph.
        trigger("undo");
    EXPECT_FALSE(document().photo);
    EXPECT_TRUE(textOf("photo-step").contains("Drop a photograph"));
}

TEST_F(Photos, TheModelShowsWhereTheCameraPutsItAtAnyZoomAndFadesAndHidesBehindAMask) {
    matchWholly();
    trigger("photo-guides");
    auto& fade = find<QSlider>("photo-fade");
    fade.setValue(50);
    const Vec2 inside = truth.pixel({0.2, 2, 4});
    const Vec2 outside = truth.pixel({-0.2, 2, 4});
    for (int zoom = 0; zoom < 2; ++zoom) {
        EXPECT_LT(shownAt(inside).saturation(), 40);
        EXPECT_EQ(shownAt(outside), green);
        QTest::keyClick(&canvas(), Qt::Key_Plus);
        dragFrom({1000, 700}, {1040, 660});
    }
    fade.setValue(0);
    EXPECT_EQ(shownAt(inside), green);
    fade.setValue(100);
    EXPECT_GT(shownAt(outside).lightness(), 230);

    fade.setValue(50);
    trigger("photo-mask");
    for (const Vec2& corner : {Vec2(-60, -60), Vec2(60, -60), Vec2(0, 60), Vec2(-60, -60)})
        clickOn(inside + corner);
    trigger("escape");
    EXPECT_EQ(match().inFront.size(), 1U);
    EXPECT_EQ(shownAt(inside), green);
}

TEST_F(Photos, WhatNoCameraGivesIsSaidAndTheLastGoodOneStays) {
    drawLines();
    const PhotoCamera before = camera();
    const Vec2 end = match().clues.lines[3].to; // A copy, since the click removes the line.
    clickOn(end, Qt::RightButton);
    EXPECT_EQ(match().clues.lines.size(), 3U);
    EXPECT_EQ(camera(), before);
    EXPECT_TRUE(textOf("photo-doubts").contains("undecided"));
    trigger("undo");
    EXPECT_FALSE(find<QLabel>("photo-doubts").isVisible());
}

TEST_F(Photos, ADraggedEndMovesTheCameraBeforeTheButtonIsLetGo) {
    drawLines();
    const Vec2 end = match().clues.lines[0].to;
    send(QEvent::MouseButtonPress, end + Vec2(3, 3), Qt::LeftButton);
    send(QEvent::MouseMove, end + Vec2(3, 13), Qt::LeftButton);
    EXPECT_CLOSE(match().clues.lines[0].to, end + Vec2(0, 10), 1e-6);
    EXPECT_GT(std::abs(camera().focal - truth.focal), 5);
    send(QEvent::MouseButtonRelease, end, Qt::LeftButton);
}

TEST_F(Photos, AHeightThatIsTypedGivesTheScaleForMeasuring) {
    drawLines();
    trigger("photo-height");
    clickOn(truth.pixel({8, 0, 5}));
    clickOn(truth.pixel({8, 2.1, 5}));
    auto& field = find<NumberField>("photo-true-length");
    QTest::keyClicks(&field, "210 cm");
    QTest::keyClick(&field, Qt::Key_Return);
    EXPECT_DOUBLE_EQ(match().clues.knownLength.value().length, 2.1);

    EXPECT_EQ(window.focusWidget(), &canvas()); // Or the field would take Ctrl+Z for itself.

    trigger("photo-length");
    dragFrom(truth.pixel({1, 0, 6}), truth.pixel({4, 0, 10}));
    EXPECT_NEAR(field.value(), 5, 1e-3);
}

TEST_F(Photos, WithAKnownLengthAnyCornerMovesTheModel) {
    drawLines();
    trigger("photo-height");
    dragFrom(truth.pixel({8, 2, 5}), truth.pixel({8, 0, 5})); // From the top.
    canvas().gesture().stateLength(2);
    dragFrom(camera().pixelOf({6, 0, 4}).value(), truth.pixel({4, 0, 6}));
    pin({0, 0, 4});
    EXPECT_EQ(match().clues.pairs.size(), 1U);
    EXPECT_CLOSE(camera().eye, truth.eye, 1e-4);
}

TEST_F(Photos, TheSunStaysWithTheSiteWhenTheModelIsTurned) {
    drawLines();
    window.session().edit([](Document& changed) { changed.sun.on = true; });
    const auto seenSun = [&]() -> Vec3 {
        return camera().rotation * window.session().activeScene().daylight->toSun;
    };
    const Vec3 before = seenSun();
    const Vec3 ownX = camera().rotation.col(0);
    find<QPushButton>("photo-turn-left").click();
    EXPECT_CLOSE(seenSun(), before, 1e-6);
    // Seen from above it has turned anticlockwise, so its z is where its x was.
    EXPECT_CLOSE(camera().rotation.col(2), ownX, 1e-6);
}

TEST_F(Photos, SixPinsMatchItWithoutAnyLine) {
    trigger("photo-pin");
    for (const Vec3& corner :
         {Vec3(0, 0, 4), Vec3(6, 4, 0), Vec3(6, 0, 4), Vec3(0, 4, 4), Vec3(6, 4, 4), Vec3(6, 0, 0)}) {
        clickOn(canvas().gesture().camera().value().pixelOf(corner).value());
        clickOn(truth.pixel(corner));
    }
    EXPECT_CLOSE(camera().eye, truth.eye, 1e-4);
}

TEST_F(Photos, ThePanesAndTheExplorerShowItsCameraAndAnotherViewLeavesIt) {
    matchWholly();
    trigger("photo");
    EXPECT_EQ(document().workspace, Workspace::Panes);
    EXPECT_CLOSE(pane(0).picture().view().prp, truth.eye, 1e-4);
    trigger("photo");
    trigger("front");
    EXPECT_EQ(document().workspace, Workspace::Panes);
    EXPECT_FALSE(document().looksThroughPhoto());
    trigger("photo");
    EXPECT_TRUE(document().looksThroughPhoto());
}

TEST_F(Photos, AnotherUpAxisKeepsTheModelUpright) {
    drawLines();
    window.session().edit([](Document& changed) { changed.up = UpAxis::Z; });
    EXPECT_EQ(document().workspace, Workspace::Photo);
    EXPECT_CLOSE(camera().rotation.col(2), truth.rotation.col(1), 1e-6);
}

TEST_F(Photos, AnExportHasThePhotographsSize) {
    matchWholly();
    window.exporter().write(folder / "out.png", window.paneSize());
    ASSERT_TRUE(eventually([&] { return std::filesystem::exists(folder / "out.png"); }));
    const QImage written(toQString(folder / "out.png"));
    EXPECT_EQ(written.size(), QSize(1200, 800));
    EXPECT_EQ(written.pixelColor(5, 5), green);
    EXPECT_GT(inkNear(written, truth.pixel({6, 2, 4})), 0.75);
}

TEST_F(Photos, AMovedPhotographIsAskedFor) {
    matchWholly();
    window.session().saveAs(folder / "site.epura");
    std::filesystem::rename(folder / "site.png", folder / "moved.png");
    QString asked;
    QTimer answer;
    QObject::connect(&answer, &QTimer::timeout, [&] {
        if (auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget())) {
            asked = dialog->windowTitle();
            dialog->findChild<QLineEdit*>("fileNameEdit")->setText(toQString(folder / "moved.png"));
            static_cast<QDialog*>(dialog)->accept();
        }
    });
    answer.start(50);
    openFile("site.epura");
    EXPECT_EQ(asked, "Where Is the Photograph site.png?");
    EXPECT_EQ(window.photoEditor().photograph()->path.filename(), "moved.png");
    EXPECT_CLOSE(camera().eye, truth.eye, 1e-4);
    EXPECT_TRUE(window.session().isModified());
}

TEST_F(Photos, AfterRandomGesturesUndoGivesTheMatchBack) {
    matchWholly();
    const PhotoMatch first = match();
    const int stepsBefore = 7; // The photograph, four lines and two pins.
    std::mt19937 chance(1);    // NOLINT(cert-msc32-c,cert-msc51-cpp): a test must repeat.
    const auto anyPlace = [&] {
        const std::vector<PhotoHandle> handles = handlesOf(match());
        return handles.empty() || chance() % 2 == 0
                   ? Vec2{static_cast<double>(chance() % 1200), static_cast<double>(chance() % 800)}
                   : epura::placeOf(handles[chance() % handles.size()], match());
    };
    const std::array tools{"photo-x",    "photo-y",      "photo-z",      "photo-pin", "photo-mask",
                           "photo-move", "photo-length", "photo-height", "escape"};
    for (int step = 0; step < 400; ++step) {
        const Vec2 from = anyPlace();
        if (chance() % 3 == 0)
            find<QAction>(tools[chance() % tools.size()]).trigger();
        if (chance() % 8 == 0)
            QTest::keyClick(&canvas(),
                            std::array{Qt::Key_Delete, Qt::Key_Return, Qt::Key_Left}[chance() % 3]);
        if (chance() % 20 == 0)
            canvas().gesture().stateLength(3);
        dragFrom(from, chance() % 3 == 0 ? from : anyPlace());
        canvas().repaint();
        ASSERT_TRUE(document().looksThroughPhoto());
    }
    while (window.session().history().edits().next(Step::Back) != nullptr)
        window.session().stepEdits(Step::Back);
    for (int step = 0; step < stepsBefore; ++step)
        window.session().stepEdits(Step::Forward);
    EXPECT_EQ(match(), first);
}

TEST_F(Photos, ADamagedPictureLeavesTheOpenOneAlone) {
    drawLines();
    const QSignalSpy failures(&window.session(), &Session::failed);
    folder.write("bad.jpg", "\xFF\xD8\xFF");
    openFile("bad.jpg");
    ASSERT_EQ(failures.size(), 1);
    EXPECT_TRUE(failures[0][0].toString().contains("bad.jpg"));
    EXPECT_EQ(match().clues.lines.size(), 4U);
}

} // namespace
} // namespace epura::test
