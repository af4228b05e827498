#pragma once

#include "tests/support/checks.hpp"
#include "tests/support/folder.hpp"
#include "tests/support/shapes.hpp"
#include "ui/panes/pane.hpp"
#include "ui/panes/pane_grid.hpp"
#include "ui/window/main_window.hpp"
#include "ui/window/settings_dock.hpp"

#include <QAction>
#include <QSignalSpy>
#include <QTest>

namespace epura::test {

/// The real window, on show, with a box of 4 × 2 × 3 open.
class WindowTest : public testing::Test {
protected:
    enum GalleryCell { Front, Top, Right, Isometric, Cavalier, Cabinet, OnePoint, TwoPoint, ThreePoint };

    void SetUp() override {
        window.resize(1200, 800);
        window.show();
        ASSERT_TRUE(QTest::qWaitForWindowExposed(&window));
        open(folder.write("box.obj", toObj(box(bounds.min(), bounds.max()))));
    }

    static bool eventually(const std::function<bool()>& holds) { return QTest::qWaitFor(holds, 60000); }

    void open(const std::filesystem::path& path) {
        window.session().open(path);
        finishLoading();
    }

    void finishLoading() {
        ASSERT_TRUE(eventually([&] { return window.session().loading().progress() == nullptr; }));
        comeToRest();
    }

    /// Until animations have ended and exact lines are drawn.
    void comeToRest() {
        const auto panes = window.findChildren<Pane*>();
        ASSERT_TRUE(eventually(
            [&] { return std::all_of(panes.begin(), panes.end(), std::mem_fn(&Pane::isAtRest)); }));
        settle();
    }

    /// Lets layouts and repaints happen.
    static void settle() { QTest::qWait(60); }

    /// The timers and repaints in half a second, once all has come to rest.
    static int eventsWhileIdle() {
        QTest::qWait(1000);
        struct Counter : QObject {
            int events = 0;
            bool eventFilter(QObject* /*watched*/, QEvent* event) override {
                events += event->type() == QEvent::Timer || event->type() == QEvent::Paint ? 1 : 0;
                return false;
            }
        } counter;
        QCoreApplication::instance()->installEventFilter(&counter);
        QTest::qWait(500);
        return counter.events;
    }

    Pane& pane(std::size_t cell) { return *window.grid().panes().at(cell); }

    template <class Widget>
    Widget& find(const QString& name = {}) {
        auto* widget = window.findChild<Widget*>(name);
        if (widget == nullptr)
            throw std::runtime_error("the window has no " + name.toStdString());
        return *widget;
    }

    void trigger(const QString& action) {
        find<QAction>(action).trigger();
        comeToRest();
    }

    void click(std::size_t cell) { QTest::mouseClick(&pane(cell), Qt::LeftButton); }

    void drag(std::size_t cell, const QPoint& by, Qt::MouseButton button = Qt::LeftButton) {
        const QPoint start = pane(cell).rect().center();
        QTest::mousePress(&pane(cell), button, {}, start);
        QTest::mouseMove(&pane(cell), start + by);
        QTest::mouseRelease(&pane(cell), button, {}, start + by);
        settle();
    }

    /// Where the engine puts a point in a pane, in device pixels.
    Vec2 pixelOf(std::size_t cell, const Vec3& point) {
        const Vec2 size = pane(cell).devicePixelRatioF() * Vec2(pane(cell).width(), pane(cell).height());
        return project(pageFromModel(pane(cell).picture().view(), size), point).head<2>();
    }

    QColor colourAt(std::size_t cell, const Vec3& point) {
        const Vec2 pixel = pixelOf(cell, point);
        return pane(cell).grabFramebuffer().pixelColor(static_cast<int>(pixel.x()),
                                                       static_cast<int>(pixel.y()));
    }

    /// The darkness of the darkest pixel within one of a point, from 0 to 1.
    static double inkNear(const QImage& image, const Vec2& pixel) {
        int lightest = 255;
        for (int i = 0; i < 9; ++i)
            lightest = std::min(lightest, qGray(image.pixel(static_cast<int>(pixel.x()) + i % 3 - 1,
                                                            static_cast<int>(pixel.y()) + i / 3 - 1)));
        return 1 - lightest / 255.0;
    }

    const Box3 bounds{Vec3(1000, 0, 0), Vec3(1004, 2, 3)};
    Folder folder;
    MainWindow window;
};

} // namespace epura::test
