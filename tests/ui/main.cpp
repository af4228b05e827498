#include "ui/panes/renderer.hpp"

#include <QApplication>
#include <gtest/gtest.h>

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);

    epura::requestOpenGl();
    const QApplication application(argc, argv);
    return RUN_ALL_TESTS();
}
