#include "tests/ui/window_fixture.hpp"
#include "ui/docks/view_panel.hpp"
#include "ui/widgets/matrix_label.hpp"
#include "ui/widgets/message_bar.hpp"
#include "ui/window/exporter.hpp"

#include <QDoubleSpinBox>
#include <QLabel>
#include <QMimeData>
#include <QSlider>
#include <QToolButton>

namespace epura::test {
namespace {

class Dock : public WindowTest {
protected:
    void type(const QString& field, const QString& text) {
        auto& box = find<QDoubleSpinBox>(field);
        box.selectAll();
        QTest::keyClicks(&box, text);
        QTest::keyClick(&box, Qt::Key_Return);
        settle();
    }

    std::vector<std::string> slidersOnShow() {
        std::vector<std::string> names;
        for (const QSlider* slider : find<ViewPanel>().findChildren<QSlider*>())
            if (slider->isVisible())
                names.push_back(slider->objectName().toStdString());
        return names;
    }

    std::string textOf(const QString& label) { return find<QLabel>(label).text().toStdString(); }
};

using Files = WindowTest;

TEST_F(Dock, ShowsOnlyTheParametersThatApply) {
    using testing::ElementsAre;
    click(Isometric);
    EXPECT_THAT(slidersOnShow(), ElementsAre("azimuth", "elevation"));
    click(Cabinet);
    EXPECT_THAT(slidersOnShow(), ElementsAre("angle", "depth-ratio"));
    click(TwoPoint);
    EXPECT_THAT(slidersOnShow(),
                ElementsAre("azimuth", "fov", "lens", "distance", "eye-height", "shift-x", "shift-y"));
}

TEST_F(Dock, AChangeMovesThePanesPixels) {
    click(Cabinet);
    const QImage before = pane(Cabinet).grabFramebuffer();
    find<QSlider>("angle").setValue(135);
    settle();
    const QImage after = pane(Cabinet).grabFramebuffer();
    const Vec2 backCorner = pixelOf(Cabinet, {1000, 2, 0});
    EXPECT_LT(backCorner.x(), pixelOf(Cabinet, {1000, 2, 3}).x());
    EXPECT_GT(inkNear(after, backCorner), 0.5);
    EXPECT_LT(inkNear(before, backCorner), 0.1);
    EXPECT_EQ(find<QDoubleSpinBox>("angle").value(), 135);
}

TEST_F(Dock, ADragChangesTheDock) {
    drag(Isometric, {-30, 0});
    const double azimuth = 45 + 180.0 * 30 / pane(Isometric).height();
    EXPECT_NEAR(find<QDoubleSpinBox>("azimuth").value(), azimuth, 0.006);
    EXPECT_EQ(find<QSlider>("azimuth").value(), std::lround(azimuth));
    EXPECT_EQ(textOf("classification"), "Trimetric");
    EXPECT_CLOSE(find<MatrixLabel>().matrix(), clipFromModel(pane(Isometric).picture().view()), 1e-9);
}

TEST_F(Dock, ReadsTheClassificationFromTheMatrix) {
    click(Cabinet);
    EXPECT_EQ(textOf("axis-z"), "0.5000");
    type("depth-ratio", "0,75");
    EXPECT_EQ(textOf("classification"), "Oblique");
    EXPECT_EQ(textOf("axis-z"), "0.7500");
    type("depth-ratio", "1.0");
    EXPECT_EQ(pane(Cabinet).title(), "Cavalier oblique");
    click(TwoPoint);
    EXPECT_THAT(textOf("axis-y"), HasSubstr("parallel"));
    EXPECT_THAT(textOf("axis-x"), HasSubstr("across"));
}

TEST_F(Dock, LensAndFieldOfViewAgree) {
    click(ThreePoint);
    type("lens", "18");
    const double aspect = pane(ThreePoint).picture().aspect();
    EXPECT_NEAR(find<QDoubleSpinBox>("fov").value(), 2 * std::atan(1 / aspect) * 180 / std::numbers::pi,
                0.006);
}

TEST_F(Dock, UpAxisAndUnitsAreOneClickAway) {
    find<QToolButton>("m").click();
    EXPECT_EQ(textOf("size"), "X 4 × Y 2 × Z 3 m");
    find<QToolButton>("Z").click();
    EXPECT_EQ(textOf("size"), "X 4 × Y 2 × Z 3 m");
    EXPECT_EQ(pane(Front).picture().view().vpn, Vec3(0, -1, 0));
}

TEST_F(Files, AFailureIsExplainedAndKeepsTheModel) {
    const ModelPtr before = window.session().model();
    open(folder.write("<b>page.obj", "<html></html>"));
    EXPECT_THAT(find<MessageBar>().text().toStdString(),
                HasSubstr("<b>page.obj: it appears to be a saved web page"));
    EXPECT_EQ(find<MessageBar>().findChild<QLabel*>()->textFormat(), Qt::PlainText);
    EXPECT_EQ(window.session().model(), before);
}

TEST_F(Files, WarningsShowWithoutABox) {
    folder.write("a.mtl", "newmtl m\nmap_Kd bad.png\n");
    folder.write("bad.png", "no picture");
    open(folder.write("a.obj", "mtllib a.mtl gone.mtl\nusemtl m\n" + toObj(unitCube())));
    EXPECT_THAT(find<MessageBar>().text().toStdString(),
                testing::AllOf(HasSubstr("a.obj:1: "), HasSubstr("bad.png")));
    EXPECT_EQ(window.session().model()->path.filename(), "a.obj");
}

TEST_F(Files, CancelKeepsTheModel) {
    const ModelPtr before = window.session().model();
    window.session().open(folder.write("tube.obj", toObj(tube(2, 1, 3, 3000))));
    for (QToolButton* cancel : window.findChildren<QToolButton*>("cancel"))
        if (cancel->isVisible())
            cancel->click();
    EXPECT_EQ(window.session().loading().progress(), nullptr);
    QTest::qWait(300);
    EXPECT_EQ(window.session().model(), before);
    EXPECT_EQ(find<MessageBar>().text(), "");
}

TEST_F(Files, ADroppedFileOpens) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(folder.write("dropped.obj", toObj(unitCube())).c_str())});
    QDragEnterEvent enter({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&window, &enter);
    QCoreApplication::sendEvent(&window, &drop);
    finishLoading();
    EXPECT_TRUE(window.windowTitle().startsWith("dropped.obj"));
}

TEST_F(Files, TheSamplesOpenWithTheirUnitsAndColours) {
    for (const auto& [name, units] : {std::pair("house", Unit::Metre), {"bracket", Unit::Millimetre}}) {
        trigger(name);
        finishLoading();
        EXPECT_EQ(window.session().document().units, units);
        EXPECT_TRUE(window.session().model()->warnings.empty());
        EXPECT_TRUE(window.session().model()->mesh->materials.at(0).colour);
    }
}

TEST_F(Files, TheActivePaneExportsAsSvgAndPng) {
    QSignalSpy written(&window.exporter(), &Exporter::written);
    click(Front);
    window.exporter().write(folder / "front.svg", window.paneSize());
    ASSERT_TRUE(written.wait(60000));
    EXPECT_THAT(folder.read("front.svg"), HasSubstr(R"(width="420.000mm" height="220.000mm")"));

    click(Cabinet);
    window.exporter().write(folder / "cabinet.png", window.paneSize());
    ASSERT_TRUE(written.wait(60000));
    const QImage image((folder / "cabinet.png").c_str());
    ASSERT_EQ(image.width(), 2400);
    const Vec2 size(image.width(), image.height());
    const View view = pane(Cabinet).picture().scene.view(size.x() / size.y());
    EXPECT_GT(inkNear(image, project(pageFromModel(view, size), {1002, 2, 3}).head<2>()), 0.5);

    click(Front);
    window.exporter().write(folder / "nowhere/front.svg", window.paneSize());
    EXPECT_TRUE(eventually([&] { return find<MessageBar>().text().contains("cannot write"); }));
}

} // namespace
} // namespace epura::test
