#include "ui/window/theme.hpp"

#include "ui/widgets/colours.hpp"

#include <QApplication>
#include <QPalette>
#include <QStyle>

namespace epura {

void applyTheme(Theme theme) {
    static const QString systemStyle = QApplication::style()->name();
    if (chosenTheme() != theme)
        prefer("theme", rowOf(themeWords, theme));
    // Other styles may ignore a palette.
    if (const QString style = theme == Theme::System ? systemStyle : "fusion";
        QApplication::style()->name() != style)
        QApplication::setStyle(style);
    if (theme == Theme::System) {
        QApplication::setPalette(QPalette());
        return;
    }
    const bool dark = theme == Theme::Dark;
    QPalette palette(dark ? QColor(0x3A, 0x3F, 0x47) : QColor(0xEF, 0xEF, 0xEF),
                     dark ? QColor(0x2C, 0x30, 0x36) : QColor(0xEF, 0xEF, 0xEF));
    palette.setColor(QPalette::Base, dark ? QColor(0x48, 0x4E, 0x58) : QColor(Qt::white));
    palette.setColor(QPalette::Highlight, QColor(0x2F, 0x7D, 0xD8));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, dark ? QColor(0xB4, 0xBA, 0xC4) : QColor(0x70, 0x76, 0x80));
    palette.setColor(QPalette::AlternateBase, palette.color(QPalette::Window));
    palette.setColor(QPalette::Link, (dark ? darkColours : lightColours).link);
    palette.setColor(QPalette::LinkVisited, palette.color(QPalette::Link));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, dark ? QColor(0xE6, 0xE8, 0xEB) : QColor(Qt::black));
        palette.setColor(QPalette::Disabled, role, QColor(0x8A, 0x90, 0x99));
    }
    QApplication::setPalette(palette);
}

} // namespace epura
