#include "tests/ui/everyday_fixture.hpp"
#include "ui/widgets/matrix_label.hpp"

#include <QComboBox>
#include <QDateEdit>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QScrollArea>
#include <QSlider>
#include <QToolBar>
#include <QToolButton>

namespace epura::test {
namespace {

template <class Field>
void typeOver(Field& field, const QString& text) {
    field.selectAll();
    QTest::keyClicks(&field, text);
    QTest::keyClick(&field, Qt::Key_Return);
}

TEST_F(Everyday, TheDisplayUnitChangesEveryLengthAndNoCoordinate) {
    window.session().edit([](Document& next) {
        next.units = Unit::Foot;
        next.isBuilding = true;
        next.section = Section{Vec3::UnitY(), 1.5};
    });
    rest();
    const Document before = document();
    trigger("unit-mm");
    EXPECT_EQ(textOf("size"), "X 1219 × Y 609.6 × Z 914.4 mm");
    EXPECT_EQ(document(), before);
    QLineEdit& floors = *find<QComboBox>("building.floors").lineEdit();
    typeOver(floors, "0, 304.8");
    EXPECT_THAT(document().overrules.floors, testing::ElementsAre(0, testing::DoubleNear(1, 1e-12)));
    EXPECT_EQ(floors.text(), "0 mm, 304.8 mm");

    window.settings().showPage("section-page");
    rest();
    auto& position = find<QDoubleSpinBox>("section-offset");
    EXPECT_EQ(position.text(), "457.2 mm");
    EXPECT_EQ(textOf("cut-area"), "1114836 mm²");
    trigger("unit-ft");
    EXPECT_EQ(position.text(), "1'-6\"");
    typeOver(position, "1'-3 1/2\"");
    EXPECT_NEAR(document().section.value().offset, 15.5 / 12, 1e-6);
    typeOver(position, "0.1524 m");
    EXPECT_NEAR(document().section.value().offset, 0.5, 1e-6);
    EXPECT_EQ(Session().displayUnit(), Unit::Foot); // It is remembered.
}

TEST_F(Everyday, FieldsHoldRealLengthsOnceTheModelIsCalibrated) {
    window.session().edit([](Document& next) {
        next.modelScale = 10;
        next.section = Section{Vec3::UnitY(), 1.5};
    });
    window.settings().showPage("section-page");
    rest();
    EXPECT_EQ(find<QDoubleSpinBox>("section-offset").value(), 15);
}

TEST_F(Everyday, TheSunHasACalendarAndAClock) {
    window.settings().showPage("sun-page");
    window.session().edit([](Document& next) { next.sun.on = next.sun.byClock = true; });
    auto& date = find<QDateEdit>("sun.day");
    EXPECT_TRUE(date.calendarPopup());
    date.setDate({2028, 2, 29});
    find<QTimeEdit>("sun.hour").setTime({9, 45});
    const SunClock& clock = document().sun.clock;
    EXPECT_EQ(std::tuple(clock.year, clock.month, clock.day, clock.hour), std::tuple(2028, 2, 29, 9.75));
    find<QSlider>("sun.hour").triggerAction(QSlider::SliderPageStepAdd);
    EXPECT_EQ(find<QTimeEdit>("sun.hour").time(), QTime(10, 45));
}

TEST_F(Everyday, TheMatrixFoldsAwayAndRemembersIt) {
    EXPECT_FALSE(find<MatrixLabel>().isVisible());
    find<QToolButton>("fold-matrix").click();
    EXPECT_TRUE(find<MatrixLabel>().isVisible());
    MainWindow next;
    EXPECT_TRUE(next.findChild<MatrixLabel*>()->isVisibleTo(&next));
}

TEST_F(Everyday, TheDockClosesAndComesBackWhenItIsNeeded) {
    const int narrow = window.grid().width();
    window.settings().close();
    settle();
    EXPECT_GT(window.grid().width(), narrow + 200);
    EXPECT_FALSE(find<QAction>("settings").isChecked());
    trigger("sun");
    EXPECT_TRUE(window.settings().isVisible());
}

TEST_F(Everyday, EveryWorkspaceFitsASmallScreen) {
    // 1366 × 768 at 150%, less a title bar and the desktop's panel.
    const QSize room(910, 460);
    window.resize(room);
    trigger("parts");
    for (const char* workspace : {"gallery", "sheet", "photo", "explorer"}) {
        SCOPED_TRACE(workspace);
        if (window.findChild<QAction*>(workspace) == nullptr)
            continue;
        trigger(workspace);
        rest();
        EXPECT_EQ(window.size(), room);
        window.showParts(false);
        settle();
        for (const QToolBar* bar : window.findChildren<QToolBar*>())
            EXPECT_FALSE(bar->findChild<QToolButton*>("qt_toolbar_ext_button")->isVisible())
                << bar->accessibleName().toStdString();
        const auto& page = find<QScrollArea>(window.settings().page());
        EXPECT_LE(page.widget()->width(), page.viewport()->width());
    }
}

} // namespace
} // namespace epura::test
