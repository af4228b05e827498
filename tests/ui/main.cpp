#include "ui/panes/open_gl.hpp"

#include <QApplication>
#include <QTemporaryDir>
#include <gtest/gtest.h>

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);

    // Away from the user's own settings and unsaved work, unless a test started this process to share its
    // own.
    const QTemporaryDir home;
    if (!qEnvironmentVariableIsSet("EPURA_TEST_HOME"))
        for (const char* name : {"EPURA_TEST_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME"})
            qputenv(name, home.path().toLocal8Bit());

    epura::requestOpenGl();
    const QApplication application(argc, argv);
    return RUN_ALL_TESTS();
}
