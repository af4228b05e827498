#include "core/document/document_file.hpp"
#include "tests/ui/work_fixture.hpp"

#include <QComboBox>
#include <QMenu>
#include <QRegularExpression>
#include <QSlider>
#include <QToolButton>

#include <random>

namespace epura::test {
namespace {

/// Uses the window as nobody would, without waiting for anything.
class Monkey {
public:
    explicit Monkey(MainWindow& window) : window_(window) {
        // These open files or dialogs, or leave the document alone and change the program.
        const QRegularExpression shunned(
            "^(|open|house|villa|pavilion|bracket|.*-file|save.*|export|print|quit|about|"
            "help-.*|find-command|unit-.*|settings|render|open-photo|example-.*|theme-.*|reset-layout|_q.*|"
            "qt_.*)$");
        for (QAction* action : window.findChildren<QAction*>())
            if (!shunned.match(action->objectName()).hasMatch())
                actions_ << action;
    }

    void act() {
        const int kind = below(10);
        if (kind < 4)
            any(actions_)->trigger();
        else if (kind < 7)
            useMouse();
        else
            useControl();
        if (below(12) == 0)
            QTest::qWait(below(4) * 5);
    }

private:
    int below(qsizetype count) { return static_cast<int>(random_() % static_cast<unsigned>(count)); }

    template <class Item>
    Item any(const QList<Item>& items) {
        return items[below(items.size())];
    }

    void useMouse() {
        const bool sheet = window_.session().document().workspace == Workspace::Sheet;
        QWidget* widget =
            sheet
                ? static_cast<QWidget*>(&window_.workspaces().canvas())
                : window_.grid().panes()[static_cast<std::size_t>(below(std::ssize(window_.grid().panes())))];
        const QPoint from(below(widget->width()), below(widget->height()));
        const QPoint to = below(2) == 0 ? from : from + QPoint(below(60) - 30, below(60) - 30);
        QTest::mousePress(widget, Qt::LeftButton, {}, from);
        QTest::mouseMove(widget, to);
        QTest::mouseRelease(widget, Qt::LeftButton, {}, to);
        if (below(4) == 0)
            QTest::keyClick(widget, any(QList{Qt::Key_Delete, Qt::Key_PageDown, Qt::Key_Left, Qt::Key_W,
                                              Qt::Key_Minus, Qt::Key_Return}));
    }

    void useControl() {
        window_.settings().showPage(
            any(QStringList{"view-page", "section-page", "sun-page", "output-page", "sheet-page"}));
        QList<QWidget*> shown = window_.findChildren<QWidget*>();
        shown.removeIf([](QWidget* widget) {
            return !widget->isVisible() || widget->objectName().isEmpty() ||
                   widget->objectName().startsWith("qt_") ||
                   !(widget->inherits("QAbstractButton") || widget->inherits("QSlider") ||
                     widget->inherits("QComboBox"));
        });
        QWidget* widget = any(shown);
        if (auto* slider = qobject_cast<QSlider*>(widget)) {
            slider->setValue(slider->minimum() + below(slider->maximum() - slider->minimum() + 1));
        } else if (auto* box = qobject_cast<QComboBox*>(widget)) {
            box->setCurrentIndex(below(box->count()));
            emit box->activated(box->currentIndex());
        } else if (auto* button = qobject_cast<QToolButton*>(widget);
                   button != nullptr && button->menu() != nullptr) {
            any(button->menu()->actions())->trigger(); // A click would wait for the menu to close.
        } else {
            static_cast<QAbstractButton*>(widget)->click();
        }
    }

    MainWindow& window_;
    QList<QAction*> actions_;
    std::mt19937 random_{1};
};

TEST_F(Work, AfterThousandsOfRandomActionsUndoGivesTheFirstDocumentBack) {
    openTwoParts();
    window.resize(900, 560);
    const Document first = document();
    Monkey monkey(window);
    for (int step = 0; step < 3000; ++step)
        monkey.act();
    window.session().saveAs(folder / "random.epura");
    EXPECT_TRUE(readDocument(folder / "random.epura").document.holdsSameWork(document()));
    int undone = 0;
    for (; window.session().history().edits().next(Step::Back) != nullptr; ++undone)
        window.session().stepEdits(Step::Back);
    EXPECT_GT(undone, 100);
    EXPECT_TRUE(document().seenAs(first) == first);
}

} // namespace
} // namespace epura::test
