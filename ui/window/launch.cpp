#include "ui/window/launch.hpp"

#include "ui/panes/open_gl.hpp"
#include "ui/window/file_commands.hpp"
#include "ui/window/main_window.hpp"

#include <QApplication>
#include <QImageReader>
#include <QMessageBox>

namespace epura {
namespace {

constexpr const char* noDisplay =
    "there is no display to open the window on. \"epura draw\" and \"epura info\" "
    "need none; see \"epura --help\"";

/// Qt aborts if it cannot reach a display. While this lives, that is a message and a plain exit instead.
class DisplayGuard {
public:
    explicit DisplayGuard(const Launch& launch) {
        current = this;
        launch_ = &launch;
        previous_ =
            qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& message) {
                if (type == QtWarningMsg)
                    current->reasons_ << message;
                if (type != QtFatalMsg)
                    return;
                current->launch_->complain(noDisplay + ("\n" + current->reasons_.join('\n')).toStdString());
                std::_Exit(EXIT_FAILURE);
            });
    }

    DisplayGuard(const DisplayGuard&) = delete;
    DisplayGuard& operator=(const DisplayGuard&) = delete;

    ~DisplayGuard() {
        qInstallMessageHandler(previous_);
        current = nullptr;
    }

private:
    static inline DisplayGuard* current = nullptr; // Qt's handler is a plain function.
    const Launch* launch_;
    QtMessageHandler previous_;
    QStringList reasons_;
};

} // namespace

bool launchWindow(const Launch& launch, char* programName) {
    const std::array displays{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"};
    if (std::all_of(displays.begin(), displays.end(), qEnvironmentVariableIsEmpty)) {
        launch.complain(noDisplay);
        return false;
    }
    requestOpenGl();
    int count = 1;
    std::array<char*, 2> arguments{programName, nullptr};
    std::optional<DisplayGuard> guard(launch);
    const QApplication application(count, arguments.data());
    guard.reset();
    QApplication::setApplicationName("Epura");
    QApplication::setDesktopFileName("org.epura.Epura");
    QApplication::setApplicationVersion(QString::fromStdString(launch.version));
    QImageReader::setAllocationLimit(1100); // Megabytes: a texture at the size limit.

    if (const QString reason = whyOpenGlIsUnusable(); !reason.isEmpty()) {
        launch.complain(reason.toStdString());
        // Started from a desktop's menu, nobody would see stderr.
        if (qEnvironmentVariableIsSet("DESKTOP_STARTUP_ID") ||
            qEnvironmentVariableIsSet("GIO_LAUNCHED_DESKTOP_FILE"))
            QMessageBox::critical(nullptr, "Epura", reason);
        return false;
    }

    MainWindow window;
    QObject::connect(&window.session(), &Session::failed,
                     [&](const QString& message) { launch.complain(message.toStdString()); });
    const auto setup = [&](Document& document, const Model& model) {
        launch.setUp(document, model.path, model.file);
    };
    if (launch.file.empty()) {
        window.files().openSample("house", setup);
        window.offerStart();
    } else {
        window.files().open(launch.file, setup);
    }
    window.offerRecovery();
    window.show();
    QApplication::exec();
    return true;
}

} // namespace epura
