#include "tests/ui/work_fixture.hpp"
#include "ui/window/file_commands.hpp"
#include "ui/window/notice_bar.hpp"
#include "ui/window/render_dialog.hpp"

#include <QApplication>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QScrollArea>
#include <QScrollBar>
#include <QSlider>
#include <QTimer>

namespace epura::test {
namespace {

TEST_F(Work, LeavingTheRenderDialogsListsIsNoEdit) {
    trigger("render");
    auto& dialog = find<RenderDialog>();
    dialog.activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&dialog));
    const Document before = document();
    for (QComboBox* box : dialog.findChildren<QComboBox*>()) {
        box->setFocus();
        settle();
        box->clearFocus();
    }
    EXPECT_TRUE(document() == before);
    dialog.close();
}

TEST_F(Work, KeysOnASheetLeaveThePanesAlone) {
    window.activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
    trigger("sheet");
    rest();
    const Document before = document();
    for (const char key : std::string_view("Habcdefghijklmnopqrstuvwxyz0123456789")) {
        QTest::keyClick(&window.workspaces().canvas(), key);
        EXPECT_TRUE(document() == before && window.session().pointer().isSelecting()) << key;
    }
    trigger("gallery");
    QTest::keyClick(&pane(Front), '7');
    EXPECT_EQ(document().panes[Front].view, namedView("isometric"));
}

TEST_F(Work, TheWheelScrollsTheDockAndChangesNoField) {
    window.resize(1200, 420);
    settle();
    auto& page = find<QScrollArea>("view-page");
    ASSERT_GT(page.verticalScrollBar()->maximum(), 0);
    const Document before = document();
    int passed = 0;
    for (QWidget* widget : page.widget()->findChildren<QWidget*>()) {
        if (!widget->isVisible() || !(widget->inherits("QSlider") || widget->inherits("QComboBox") ||
                                      widget->inherits("QAbstractSpinBox")))
            continue;
        page.verticalScrollBar()->setValue(0);
        QWheelEvent turn({5, 5}, widget->mapToGlobal(QPointF(5, 5)), {}, {0, -120}, {}, {}, Qt::NoScrollPhase,
                         false);
        QApplication::sendEvent(widget, &turn);
        EXPECT_GT(page.verticalScrollBar()->value(), 0);
        EXPECT_NE(widget->focusPolicy(), Qt::WheelFocus);
        ++passed;
    }
    EXPECT_GT(passed, 5);
    EXPECT_TRUE(document() == before);
}

TEST_F(Work, ANoticeStaysWhileASectionMissesTheReplacedModel) {
    const auto replaceModel = [&](double depth) {
        folder.write("box.obj", toObj(box({1000, 0, 0}, {1004, 2, depth})));
        ASSERT_TRUE(
            eventually([&] { return window.session().model()->prepared->hull.bounds().max().z() == depth; }));
        rest();
    };
    window.session().edit([](Document& next) { next.section = Section{Vec3::UnitZ(), 2}; });
    rest();
    EXPECT_EQ(find<NoticeBar>().text(), "");
    replaceModel(1);
    EXPECT_TRUE(find<NoticeBar>().text().contains("misses the model"));
    trigger("sheet");
    rest();
    window.editor().edit("", [](SheetSpec& sheet) { sheet.title.owner = "Someone"; });
    rest();
    EXPECT_TRUE(find<NoticeBar>().text().contains("A–A misses the model"));
    replaceModel(3);
    EXPECT_EQ(find<NoticeBar>().text(), "");
}

TEST_F(Work, BothDocksGiveTheSizeAlongTheAxes) {
    trigger("parts");
    ASSERT_TRUE(eventually([&] { return find<QLabel>("report-size").text() == "X 4 × Y 2 × Z 3 mm"; }));
    EXPECT_TRUE(find<QLabel>("size").text().startsWith("X 4 × Y 2 × Z 3 mm"));
}

TEST_F(Work, ASheetIsNoWorkUntilItIsEdited) {
    trigger("sheet");
    rest();
    EXPECT_FALSE(window.isWindowModified());
    window.editor().edit("", [](SheetSpec& sheet) { sheet.title.owner = "Someone"; });
    EXPECT_TRUE(window.isWindowModified());
    trigger("undo");
    trigger("gallery");
    EXPECT_FALSE(window.isWindowModified());
}

TEST_F(Work, TheToolbarMarksTheLayoutThatIsOnShow) {
    trigger("enlarge");
    EXPECT_FALSE(find<QAction>("gallery").isChecked());
    openTwoParts();
    EXPECT_EQ(document().arrangement().panes.size(), 9);
    EXPECT_TRUE(find<QAction>("gallery").isChecked());
}

TEST_F(Work, SavingAsksBeforeItReplacesAnotherProgramsChange) {
    window.session().saveAs(folder / "work.epura");
    SavedDocument theirs = readDocument(folder / "work.epura");
    theirs.document.turn = 30;
    writeDocument(theirs, folder / "work.epura");
    for (const auto answer : {QMessageBox::Cancel, QMessageBox::Yes}) {
        QTimer::singleShot(0, [answer] {
            qobject_cast<QMessageBox*>(QApplication::activeModalWidget())->button(answer)->click();
        });
        EXPECT_EQ(window.files().save(), answer == QMessageBox::Yes);
        EXPECT_EQ(readDocument(folder / "work.epura").document.turn, answer == QMessageBox::Yes ? 0 : 30);
    }
}

TEST_F(Work, AFieldTakesALengthInAnyUnitAndAnAmbiguousScaleGetsAWarning) {
    click(TwoPoint);
    settle();
    auto& distance = find<QDoubleSpinBox>("distance");
    for (const auto& [typed, millimetres] :
         {std::pair("1,2 cm\r", 12.0), {"1/2\"\r", 12.7}, {"3 cats\r", 12.7}, {"9,5\r", 9.5}}) {
        distance.selectAll();
        QTest::keyClicks(&distance, typed);
        EXPECT_NEAR(document().panes[TwoPoint].view.distance.value_or(0), millimetres, 1e-9) << typed;
    }

    window.settings().showPage("output-page");
    settle();
    QLineEdit* scale = find<QComboBox>("page.scale").lineEdit();
    scale->selectAll();
    QTest::keyClicks(scale, "1:1.000\r");
    EXPECT_EQ(document().page.scale, 1);
    EXPECT_TRUE(find<MessageBar>().text().contains("ambiguous"));
}

} // namespace
} // namespace epura::test
