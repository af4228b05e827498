#include "ui/window/icons.hpp"

#include <QGuiApplication>
#include <QPainter>
#include <QPalette>

#include <functional>

namespace epura {
namespace {

/// `paint` draws on a square of 20 units.
QIcon drawn(const std::function<void(QPainter&)>& paint) {
    QIcon icon;
    for (const int ratio : {1, 2, 3}) {
        QPixmap pixmap(20 * ratio, 20 * ratio);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(ratio, ratio);
        painter.translate(0.5, 0.5);
        painter.setPen(QPen(QGuiApplication::palette().windowText(), 1));
        paint(painter);
        painter.end();
        icon.addPixmap(pixmap);
    }
    return icon;
}

} // namespace

QIcon iconOf(Layout layout) {
    Document document;
    document.showLayout(layout);
    const Arrangement arrangement = document.arrangement();
    const int columns = arrangement.columns;
    const int rows = static_cast<int>(arrangement.panes.size()) / columns;
    return drawn([&](QPainter& painter) {
        for (int row = 0; row < rows; ++row)
            for (int column = 0; column < columns; ++column)
                painter.drawRect(column * 18 / columns, 3 + row * 12 / rows, 18 / columns, 12 / rows);
    });
}

QIcon iconOf(Style style) {
    return drawn([&](QPainter& painter) {
        const auto face = [&](const QPolygon& corners, int shade) {
            painter.setBrush(style == Style::Shaded ? QBrush(QColor(0x5B, 0x93, 0xD6, shade)) : QBrush());
            painter.drawPolygon(corners);
        };
        face(QPolygon({{2, 6}, {13, 6}, {13, 17}, {2, 17}}), 150);
        face(QPolygon({{2, 6}, {7, 1}, {18, 1}, {13, 6}}), 70);
        face(QPolygon({{13, 6}, {18, 1}, {18, 12}, {13, 17}}), 240);
        if (style == Style::Shaded || style == Style::HiddenLine)
            return;
        QPen pen = painter.pen();
        if (style == Style::HiddenDashed)
            pen.setDashPattern({1, 3});
        painter.setPen(pen);
        painter.drawLines(QList{QLine(7, 12, 7, 1), QLine(7, 12, 18, 12), QLine(7, 12, 2, 17)});
    });
}

QIcon explorerIcon() {
    return drawn([](QPainter& painter) {
        const QPolygon window({{11, 5}, {18, 1}, {18, 13}, {11, 17}});
        painter.drawPolygon(window);
        for (const QPoint& corner : window.mid(0, 2) + window.mid(3))
            painter.drawLine({1, 10}, corner);
    });
}

QIcon fitIcon() {
    return drawn([](QPainter& painter) {
        painter.translate(9, 9);
        painter.drawRect(-3, -3, 6, 6);
        for (int corner = 0; corner < 4; ++corner) {
            painter.drawPolyline(QPolygon({{3, 7}, {7, 7}, {7, 3}}));
            painter.rotate(90);
        }
    });
}

} // namespace epura
