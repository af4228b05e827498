// Picture baselines. They guard against change; the other tests say what is right.

#include "tests/support/baseline.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/panes/renderer.hpp"

#include <QPainter>
#include <QProcess>

namespace epura::test {
namespace {

std::filesystem::path sampleNamed(const std::string& name) {
    return sourceFolder / "resources/samples" / (name + ".obj");
}

class Baselines : public WindowTest {
protected:
    /// In a pane of its own, whose size does not depend on the window's docks.
    void expectPane(const std::string& name, const char* view, Style style,
                    const std::function<void(Document&)>& change = {}) {
        Session& session = window.session();
        session.edit([&](Document& document) {
            document.showLayout(Layout::Single);
            document.choose(document.active, namedView(view));
            document.activePane().style = style;
            if (change)
                change(document);
        });
        ASSERT_TRUE(eventually([&] { return !session.isBusy(); }));
        Renderer renderer;
        Pane shown(session, renderer, nullptr);
        shown.setFixedSize(360, 270);
        shown.show();
        ASSERT_TRUE(QTest::qWaitForWindowExposed(&shown));
        shown.setScene(session.activeScene());
        ASSERT_TRUE(eventually([&] { return shown.isAtRest(); }));
        settle();
        expectBaseline(name, shown.grab().toImage());
    }

    void expectCommand(const std::string& name, const std::string& sample, const QString& command) {
        const QString output = QString::fromStdString(folder / "out.png");
        const QStringList files{QString::fromStdString(sampleNamed(sample)), "-o", output};
        ASSERT_EQ(QProcess::execute(EPURA_PROGRAM, command.split(' ') + files), 0) << name;
        expectBaseline(name, QImage(output));
    }
};

TEST_F(Baselines, PanesOfAPart) {
    open(sampleNamed("bracket"));
    expectPane("pane-shaded", "isometric", Style::Shaded);
    expectPane("pane-dashed", "front", Style::HiddenDashed);
    expectPane("pane-wireframe", "cabinet", Style::Wireframe);
    expectPane("pane-section", "dimetric", Style::Shaded, [](Document& document) {
        document.section = Section{Vec3::UnitX(), 0};
    });
}

TEST_F(Baselines, PanesOfABuilding) {
    open(sampleNamed("house"));
    expectPane("pane-hidden-line", "two-point", Style::HiddenLine);
    expectPane("pane-sun", "military", Style::Shaded,
               [](Document& document) { document.sun.on = document.grid = true; });
    expectPane("pane-exploded", "three-point", Style::Shaded, [](Document& document) {
        document.sun.on = document.grid = false;
        document.parts.explode = 1;
    });
}

TEST_F(Baselines, Sheets) {
    const QString sheet = "sheet --issued 2026-01-01 --size 1050x742 ";
    expectCommand("sheet-part", "bracket", sheet + "--paper A4");
    expectCommand("sheet-section", "bracket",
                  sheet + "--method third --section x=0 --detail top:38,12,34,12,2");
    expectCommand("sheet-building", "house", sheet + "--preset building --section x=1");
}

TEST_F(Baselines, Plans) {
    const QString building = "draw --preset building --size 600x450 ";
    expectCommand("plan", "house", building + "--view top --floor 0");
    expectCommand("building-section", "house", building + "--view right --section x=1");
    expectCommand("elevation", "house", building + "--view front --sun 215,35 --faces flat");
    expectCommand("plan-oblique", "house",
                  building + "--view military --angle 30 --floor 0 --sun 130,35 --faces shaded");
}

TEST_F(Baselines, Stills) {
    const QString render = "render --size 240x135 ";
    expectCommand("still-street", "house",
                  render + "--view two-point --eye 13,1.6,17 --target 0,3,0 --lens 40 --sun 215,30");
    expectCommand("still-room", "house",
                  render + "--view two-point --eye -1,2,2.6 --target -4,1.8,-1 --lens 20 --sun 240,25");
    expectCommand("still-dusk", "pavilion",
                  render + "--view two-point --eye 8.2,1.5,21.5 --target 0.5,2,2 --lens 40 --sun 300,-7 "
                           "--vision eye");
    expectCommand("still-part", "bracket", render + "--clay --lines --transparent");
}

TEST(PictureDifference, PassesRoundingAndMarksAShortLine) {
    QImage blank(100, 100, QImage::Format_ARGB32);
    blank.fill(Qt::white);
    QImage changed = blank;
    changed.fill(QColor(250, 250, 250));
    EXPECT_TRUE(PictureDifference(blank, changed).isTolerable());

    QPainter(&changed).drawLine(10, 50, 19, 50);
    const PictureDifference difference(blank, changed);
    EXPECT_FALSE(difference.isTolerable());
    EXPECT_EQ(difference.changedPixels(), 10);
    EXPECT_EQ(difference.marked().pixelColor(15, 50), Qt::red);
}

} // namespace
} // namespace epura::test
