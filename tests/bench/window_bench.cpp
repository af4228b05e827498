// Measures the real window on one model, and prints JSON. bench.py runs it under Xvfb.
//
// usage: window_bench first|drag|live|stall|one|nine|files MODEL

#include "ui/panes/open_gl.hpp"
#include "ui/panes/pane.hpp"
#include "ui/panes/pane_grid.hpp"
#include "ui/panes/renderer.hpp"
#include "ui/window/exporter.hpp"
#include "ui/window/main_window.hpp"

#include <QApplication>
#include <QTemporaryDir>
#include <QTest>

#include <fstream>
#include <iostream>

namespace epura {
namespace {

const QSize paneSize(1000, 600); // That of F3D's picture.

double residentMegabytes() {
    std::ifstream status("/proc/self/statm");
    double pages = 0;
    status >> pages >> pages;
    return pages / 256;
}

/// Keeps the longest time that any event took, without the painting within it.
class TimedApplication : public QApplication {
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override {
        if (QThread::currentThread() != thread())
            return QApplication::notify(receiver, event);
        const bool paints = event->type() == QEvent::Paint || event->type() == QEvent::UpdateRequest;
        const qint64 paintedBefore = painted_;
        QElapsedTimer clock;
        clock.start();
        const bool handled = QApplication::notify(receiver, event);
        if (paints)
            painted_ = paintedBefore + clock.elapsed();
        else
            longest = std::max(longest, clock.elapsed() - (painted_ - paintedBefore));
        return handled;
    }

    qint64 longest = 0;

private:
    qint64 painted_ = 0;
};

class WindowBench {
public:
    explicit WindowBench(std::filesystem::path model) : model_(std::move(model)) {
        window_.session().edit([](Document& document) { document.showLayout(Layout::Single); });
        window_.session().edit(
            [](Document& document) { document.choose(document.active, namedView("isometric")); });
    }

    /// Ends the process, whose whole time is the figure.
    void firstPicture() {
        window_.session().open(model_);
        show();
        QObject::connect(&pane(), &Pane::painted, [this] {
            if (!pane().picture().scene.model)
                return;
            std::cout << "{}" << std::endl;
            std::_Exit(0);
        });
        QApplication::exec();
    }

    void drag() {
        load();
        Renderer renderer;
        const double full = bareFrame(renderer);
        QTest::mousePress(&pane(), Qt::LeftButton, {}, {5, 300});
        int step = 0;
        const double dragging = bestOf([&] {
            QTest::mouseMove(&pane(), {10 + 5 * ++step, 300});
            renderer.toImage(pane().picture(), 1, nullptr);
        });
        std::cout << R"({"bare": )" << full << R"(, "dragging": )" << dragging << "}\n";
    }

    /// Whole frames of the pane itself, each with its exact lines.
    void live() {
        load();
        Renderer renderer;
        std::cout << R"({"bare": )" << bareFrame(renderer);
        for (const Style style : {Style::HiddenLine, Style::HiddenDashed}) {
            window_.session().edit([&](Document& document) { document.activePane().style = style; });
            QTest::mousePress(&pane(), Qt::LeftButton, {}, {5, 300});
            int step = 0;
            const double frame = bestOf([&] {
                QTest::mouseMove(&pane(), {20 + 5 * ++step, 300});
                pane().grabFramebuffer();
                if (!pane().showsExactLines())
                    throw std::runtime_error("a frame of the drag had no exact lines");
            });
            QTest::mouseRelease(&pane(), Qt::LeftButton, {}, {20 + 5 * step, 300});
            std::cout << (style == Style::HiddenLine ? R"(, "plain": )" : R"(, "dashed": )") << frame;
        }
        std::cout << "}\n";
    }

    void stall(TimedApplication& application) {
        show();
        QTest::qWait(500);
        application.longest = 0;
        load();
        window_.session().edit([](Document& document) { document.activePane().style = Style::HiddenLine; });
        waitFor([&] { return pane().showsExactLines(); });
        const QTemporaryDir folder;
        for (const char* name : {"out.svg", "out.pdf"}) {
            window_.exporter().write(folder.filePath(name).toStdString(), paneSize);
            waitFor([&] { return window_.exporter().task().progress() == nullptr; });
        }
        std::cout << R"({"stall": )" << application.longest << "}\n";
    }

    void memory(Layout layout, int opens) {
        window_.session().edit([&](Document& document) { document.showLayout(layout); });
        double early = 0;
        for (int round = 0; round < opens; ++round) {
            load();
            early = round < 5 ? std::max(early, residentMegabytes()) : early;
        }
        std::cout << R"({"early": )" << early << R"(, "memory": )" << residentMegabytes() << "}\n";
    }

private:
    Pane& pane() { return window_.grid().activePane(); }

    static void waitFor(const std::function<bool()>& holds) {
        if (!QTest::qWaitFor(holds, 600000))
            throw std::runtime_error("the window never got there");
    }

    static double bestOf(const std::function<void()>& work) {
        qint64 best = std::numeric_limits<qint64>::max();
        for (int round = 0; round < 10; ++round) {
            QElapsedTimer clock;
            clock.start();
            work();
            best = std::min(best, clock.nsecsElapsed());
        }
        return static_cast<double>(best) / 1e9;
    }

    /// All faces, with no edges and no darkened corners.
    double bareFrame(Renderer& renderer) {
        Picture bare = pane().picture();
        bare.lighter = bare.scene.model->shaded;
        bare.isResting = false;
        return bestOf([&] { renderer.toImage(bare, 1, nullptr); });
    }

    void show() {
        window_.grid().setFixedSize(paneSize);
        window_.show();
    }

    void load() {
        show();
        window_.session().open(model_);
        waitFor([&] { return !window_.session().isBusy(); });
        QTest::qWait(200);
    }

    std::filesystem::path model_;
    MainWindow window_;
};

} // namespace
} // namespace epura

int main(int argc, char** argv) try {
    using namespace epura;
    if (argc != 3)
        return 2;
    const std::string what = argv[1];
    requestOpenGl();
    TimedApplication application(argc, argv);
    WindowBench bench(argv[2]);
    if (what == "first")
        bench.firstPicture();
    else if (what == "drag")
        bench.drag();
    else if (what == "live")
        bench.live();
    else if (what == "stall")
        bench.stall(application);
    else
        bench.memory(what == "nine" ? Layout::Gallery : Layout::Single, what == "files" ? 50 : 1);
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
