#include "ui/output/headless.hpp"

#include <QGuiApplication>

namespace epura {

Headless::Headless() {
    // The desktop's own plugins would look for its display.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_QPA_OFFSCREEN_NO_GLX", "1");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qunsetenv("QT_IM_MODULE");
    QGuiApplication::setDesktopSettingsAware(false);
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& message) {
        if (type == QtFatalMsg)
            std::fprintf(stderr, "epura: %s\n", qPrintable(message));
    });
    application_ = std::make_unique<QGuiApplication>(argumentCount_, nullptr);
}

Headless::~Headless() = default;

} // namespace epura
