#include "ui/widgets/colours.hpp"

#include <QGuiApplication>
#include <QPalette>

namespace epura {

bool isDarkTheme() {
    const QPalette palette = QGuiApplication::palette();
    return palette.color(QPalette::Window).lightness() < palette.color(QPalette::WindowText).lightness();
}

const Colours& themeColours() {
    return isDarkTheme() ? darkColours : lightColours;
}

} // namespace epura
