#include "core/document/settings/topics.hpp"
#include "tests/support/documents.hpp"
#include "tests/ui/work_fixture.hpp"
#include "ui/session/selection_edits.hpp"
#include "ui/sheet/sheet_canvas.hpp"
#include "ui/tools/pane_tool.hpp"
#include "ui/widgets/message_bar.hpp"
#include "ui/window/exporter.hpp"
#include "ui/window/file_commands.hpp"
#include "ui/window/workspaces.hpp"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QProcess>
#include <QPushButton>
#include <QToolButton>
#include <QTreeWidget>

#include <fstream>

namespace epura::test {
namespace {

TEST_F(Work, LookingAroundIsNoEditAndADragIsOneStep) {
    rest();
    drag(Isometric, {40, 10});
    trigger("multiview");
    trigger("dashed");
    EXPECT_FALSE(window.isWindowModified());
    trigger("gallery");
    trigger("section");
    rest();
    EXPECT_TRUE(window.isWindowModified());
    EXPECT_NEAR(window.session().activeScene().model->cut->area(), 4 * 2, 1e-6);

    const double before = document().section->offset;
    const QPoint handle = placeOf(Top, {1002 + 0.54 * 4, 1, before});
    QTest::mousePress(&pane(Top), Qt::LeftButton, {}, handle);
    for (const int down : {8, 16, 24})
        QTest::mouseMove(&pane(Top), handle + QPoint(0, down));
    QTest::mouseRelease(&pane(Top), Qt::LeftButton, {}, handle + QPoint(0, 24));
    EXPECT_NEAR(document().section->offset - before,
                24 / pane(Top).picture().pixelsPerUnit(pane(Top).picture().view()), 1e-6);
    trigger("undo");
    EXPECT_EQ(document().section->offset, before);
    trigger("undo");
    EXPECT_FALSE(window.isWindowModified());
    EXPECT_NE(document().panes[Isometric].view, namedView("isometric"));
    trigger("previous-view");
    EXPECT_EQ(document().panes[Isometric].view, namedView("isometric"));
}

TEST_F(Work, AClickSelectsAPartInEveryPaneAndTheTree) {
    openTwoParts();
    trigger("parts");
    const QColor plain = colourAt(Top, {7, 2, 1.5});
    clickAt(Cabinet, {7, 1, 3});
    EXPECT_LT(colourAt(Top, {7, 2, 1.5}).red(), plain.red() - 30);
    EXPECT_EQ(find<QTreeWidget>("parts").selectedItems().at(0)->text(0), "b");
    EXPECT_TRUE(eventually([&] { return find<QLabel>("report-volume").text() == "12 mm³"; }));
    trigger("hide");
    rest();
    EXPECT_EQ(window.session().model()->prepared->hull.bounds().max().x(), 4);
    find<QTreeWidget>("parts").topLevelItem(0)->child(1)->setCheckState(0, Qt::Checked);
    EXPECT_EQ(document().parts, PartLayout());
}

TEST_F(Work, OneOfTwoNamesakesIsHiddenAlone) {
    const std::string face = "g lid\nf -3 -2 -1\n";
    open(folder.write("lids.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\no jar\n" + face +
                                      "v 5 0 0\nv 6 0 0\nv 5 1 0\no tin\n" + face));
    trigger("parts");
    QTreeWidgetItem* tin = find<QTreeWidget>("parts").topLevelItem(0)->child(1);
    ASSERT_EQ(tin->text(0), "tin");
    tin->child(0)->setCheckState(0, Qt::Unchecked);
    rest();
    EXPECT_EQ(document().parts.hidden, std::vector<std::string>{"/tin/lid"});
    EXPECT_EQ(window.session().model()->prepared->hull.bounds().max().x(), 1);
    EXPECT_EQ(tin->checkState(0), Qt::Unchecked);
}

TEST_F(Work, EverySettingWithALabelHasARow) {
    trigger("render");
    const auto expectRows = [&](const auto& topic) {
        for (const auto& setting : topic) {
            const bool hasRow =
                window.findChild<QWidget*>(QString::fromStdString(std::string(setting.info.key))) != nullptr;
            EXPECT_TRUE(setting.info.label == nullptr || hasRow) << setting.info.key;
        }
    };
    for (const auto topic : settings::ofDocument)
        expectRows(topic());
    for (const auto topic : settings::ofSheet)
        expectRows(topic());
    for (const auto topic : settings::ofPane)
        expectRows(topic());
    expectRows(settings::section());
    expectRows(settings::view());
}

TEST_F(Work, ARowEditsItsSettingAndRefusesWhatItsFlagWould) {
    window.settings().showPage("output-page");
    const auto type = [&](const char* key, const char* text) {
        QLineEdit* line = find<QComboBox>(key).lineEdit();
        line->selectAll();
        QTest::keyClicks(line, text);
        QTest::keyClick(line, Qt::Key_Return);
        return line->text().toStdString();
    };
    EXPECT_EQ(type("page.scale", "1/25"), "1:25");
    EXPECT_EQ(document().page.scale, 0.04);
    EXPECT_EQ(type("page.size", "1280x720"), "1280 × 720");
    EXPECT_EQ(type("page.size", "0x720"), "1280 × 720");
    EXPECT_TRUE(find<MessageBar>().text().startsWith("Size: "));
    find<QDoubleSpinBox>("turn").setValue(12.5);
    EXPECT_EQ(document().turn, 12.5);
}

TEST_F(Work, MeasuresAcrossProjectionsAndCalibrates) {
    rest();
    trigger("calibrate");
    clickAt(Cavalier, {1000, 0, 3});
    clickAt(TwoPoint, {1004, 2, 3});
    auto& length = find<QDoubleSpinBox>("real-length");
    EXPECT_NEAR(length.value(), std::sqrt(20), 1e-4);
    length.selectAll();
    QTest::keyClicks(&length, "44,7214\r");
    EXPECT_NEAR(document().modelScale, 10, 1e-4);
    EXPECT_THAT(find<QLabel>("hint").text().toStdString(), HasSubstr("x 40 mm · y 20 mm · z 0 mm"));
}

TEST_F(Work, ShadowsFallOnTheGroundInParallelPanes) {
    window.session().edit([](Document& next) { next.sun = {true, false, {90, 70}, {}}; });
    settle();
    EXPECT_LT(colourAt(Top, {999.7, 0, 1.5}).lightness(), colourAt(Top, {1004.3, 0, 1.5}).lightness() - 40);
    EXPECT_LT(colourAt(Front, {1002, 1, 3}).lightness(), colourAt(Right, {1004, 1, 1.5}).lightness() - 30);
}

TEST_F(Work, ACameraStandsWhereThePlanIsClickedAndWalksLevel) {
    window.session().edit([](Document& next) { next.units = Unit::Foot; });
    trigger("stand-camera");
    rest();
    clickAt(0, {1001, 0, 3.4});
    clickAt(0, {1001, 0, 1});
    const Vec3 eye = pane(1).picture().view().prp;
    EXPECT_CLOSE(eye, Vec3(1001, 1.6 * 2 / 2.5, 3.4), 0.02);
    trigger("walk");
    QTest::keyClick(&pane(1), Qt::Key_W);
    drag(1, {30, 20});
    EXPECT_NEAR(pane(1).picture().view().prp.y(), eye.y(), 1e-9);
    EXPECT_LT(pane(1).picture().view().prp.z(), eye.z() - 0.05);
    EXPECT_EQ(pane(1).picture().view().vpn.y(), 0);
}

TEST_F(Work, ASheetIsDimensionedByHandSavedAndOpenedAgain) {
    trigger("sheet");
    rest();
    EXPECT_THAT(dimensionTexts(), testing::UnorderedElementsAre("4", "2", "3"));
    find<QAction>("sheet-dimension").trigger();
    clickOnSheet("top", {1000, 2, 0}, {0.5, 0.5});
    clickOnSheet("top", {1004, 2, 3});
    clickOnSheet("top", {1002, 2, 1.5}, {3, -3});
    trigger("escape");
    window.editor().select({{SheetItem::OfDimension, "0"}});
    QTest::keyClick(&window.workspaces().canvas(), Qt::Key_Return);
    QTest::keyClicks(&find<QComboBox>("edit-tolerance"), "+-0.1\r");
    rest();
    EXPECT_THAT(dimensionTexts(), testing::UnorderedElementsAre("4", "2", "3", "5 ±0.1"));

    trigger("escape");
    const Vec2 label = window.editor().result()->sheet.dimensions.front().drawn.ink.texts[0].place;
    QTest::mouseClick(&window.workspaces().canvas(), Qt::LeftButton, {}, onSheet(label));
    QTest::keyClick(&window.workspaces().canvas(), Qt::Key_Delete);
    rest();
    EXPECT_EQ(dimensionTexts().size(), 3);

    window.session().saveAs(folder / "work.epura");
    const Document saved = document();
    EXPECT_FALSE(window.isWindowModified());
    openTwoParts();
    EXPECT_TRUE(document().sheets.empty());
    window.files().open(folder / "work.epura");
    rest();
    EXPECT_TRUE(document() == saved);
    QSignalSpy written(&window.exporter(), &Exporter::written);
    trigger("copy-svg");
    ASSERT_TRUE(eventually([&] { return !written.isEmpty(); }));
    EXPECT_TRUE(QApplication::clipboard()->mimeData()->data("image/svg+xml").contains(">5 ±0.1<"));
}

TEST_F(Work, ANewSheetChoosesItsViewsAndRingsWhatItLeavesOut) {
    open(sourceFolder / "tests/core/fixtures/parts/pocket.stl");
    trigger("sheet");
    rest();
    EXPECT_TRUE(document().sheets.at(0).isSettled());
    EXPECT_TRUE(document().sheets[0].hasSection());
    EXPECT_FALSE(window.isWindowModified());
    EXPECT_FALSE(find<QLabel>("sheet-undefined").isVisible());

    const std::vector<std::string> texts = dimensionTexts();
    window.editor().select({SheetItem::of(window.editor().result()->sheet.dimensions.at(
        std::find(texts.begin(), texts.end(), "7") - texts.begin()))});
    deleteSelection(window.editor());
    rest();
    EXPECT_EQ(dimensionTexts().size(), texts.size() - 1);
    EXPECT_THAT(find<QLabel>("sheet-undefined").text().toStdString(), HasSubstr("1 feature is"));
    // The ring lies on the pocket's floor.
    const SheetEditor::Result& result = *window.editor().result();
    EXPECT_NEAR(result.sheet.undefined.at(0).point.z(), 16 - 7, 1e-4);
    const QPoint ring = onSheet(result.views->find("front")->onPaper(result.sheet.undefined[0].point));
    const QColor colour = window.workspaces().canvas().grab().toImage().pixelColor(ring + QPoint(4, 0));
    const QColor beside = window.workspaces().canvas().grab().toImage().pixelColor(ring + QPoint(3, 0));
    EXPECT_GT(std::max(colour.red() - colour.green(), beside.red() - beside.green()), 50);
}

TEST_F(Work, AChangedFileIsReloadedAndLostDimensionsAreFlagged) {
    trigger("sheet");
    window.editor().add({dimension_kinds::horizontal(), "front", {{1000, 0, 3}, {1004, 0, 3}}});
    const auto reaches = [&](double x) {
        return eventually([&] { return window.session().model()->prepared->hull.bounds().max().x() == x; });
    };
    folder.write("box.obj", toObj(box({1000, 0, 0}, {1005, 2, 3})));
    ASSERT_TRUE(reaches(1005));
    rest();
    EXPECT_THAT(dimensionTexts(), testing::Contains("4 (?)"));

    const std::string text = toObj(box({1000, 0, 0}, {1004, 2, 3}));
    std::ofstream slow(folder / "box.obj");
    slow << text.substr(0, 100) << std::flush;
    QTest::qWait(1200);
    slow << text.substr(100) << std::flush;
    ASSERT_TRUE(reaches(1004));
    rest();
    EXPECT_THAT(dimensionTexts(), testing::Not(testing::Contains("4 (?)")));
    EXPECT_EQ(find<MessageBar>().text(), "");
}

TEST_F(Work, ItAsksBeforeDiscardingWork) {
    trigger("sun");
    QTimer::singleShot(100, [] {
        qobject_cast<QMessageBox*>(QApplication::activeModalWidget())->button(QMessageBox::Cancel)->click();
    });
    EXPECT_FALSE(window.close());
    EXPECT_TRUE(document().sun.on);
}

TEST_F(Work, UnsavedWorkOutlivesAKilledProcess) {
    QProcess other;
    other.start(QCoreApplication::applicationFilePath(),
                {"--gtest_also_run_disabled_tests", "--gtest_filter=Work.DISABLED_EditAndWait",
                 (folder / "box.obj").c_str()});
    const QDir copies(qEnvironmentVariable("XDG_DATA_HOME") + "/epura/recovery", "*.epura");
    ASSERT_TRUE(eventually([&] { return !copies.entryList(QDir::Files).isEmpty(); }));
    window.offerRecovery();
    EXPECT_EQ(window.findChild<QToolButton*>("restore"), nullptr); // Its window is still open.
    other.kill();
    other.waitForFinished();

    window.offerRecovery();
    find<QToolButton>("restore").click();
    rest();
    EXPECT_EQ(document().turn, 17);
    EXPECT_TRUE(window.isWindowModified());
}

TEST_F(Work, DISABLED_EditAndWait) {
    open(QCoreApplication::arguments().back().toStdString());
    window.session().edit([](Document& next) { next.turn = 17; });
    QTest::qWait(120000);
    FAIL() << "the test that started this one should have killed it";
}

TEST_F(Work, ItNamesEveryControl) {
    trigger("parts");
    trigger("sheet");
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        const bool isField = widget->inherits("QComboBox") || widget->inherits("QAbstractSpinBox") ||
                             widget->inherits("QSlider") || widget->inherits("QTreeWidget");
        EXPECT_TRUE(!isField || !widget->accessibleName().isEmpty()) << widget->objectName().toStdString();
    }
}

TEST_F(Work, AnotherFileOrClosingEndsWorkInTheBackground) {
    const auto heavy = folder.write("heavy.obj", toObj(tube(30, 12, 40, 6000)));
    for (int round = 0; round < 2; ++round) {
        open(heavy);
        for (const char* action : {"dashed", "section", "render", "copy-svg", "sheet"})
            find<QAction>(action).trigger();
        if (round == 0) {
            openTwoParts();
            EXPECT_EQ(window.session().model()->source->triangles.size(), 24);
        }
    }
}

} // namespace

} // namespace epura::test
