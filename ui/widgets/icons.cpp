#include "ui/widgets/icons.hpp"

#include <QGuiApplication>
#include <QPainter>
#include <QPalette>

#include <QIconEngine>
#include <functional>

namespace epura {
namespace {

using Paint = std::function<void(QPainter&)>;

/// `paint` draws on a square of 20 units.
class DrawnIcon : public QIconEngine {
public:
    explicit DrawnIcon(Paint paint) : paint_(std::move(paint)) {}

    QIconEngine* clone() const override { return new DrawnIcon(paint_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode /*mode*/, QIcon::State /*state*/) override {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(rect.topLeft());
        painter->scale(rect.width() / 20.0, rect.height() / 20.0);
        painter->translate(0.5, 0.5);
        painter->setPen(QPen(QGuiApplication::palette().windowText(), 1));
        paint_(*painter);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

private:
    Paint paint_;
};

QIcon drawn(const Paint& paint) {
    return QIcon(new DrawnIcon(paint));
}

/// Polylines, as "x y x y …", with commas between them.
const char* strokesOf(Symbol symbol) {
    switch (symbol) {
    case Symbol::Fit:
        return "6 6 12 6 12 12 6 12 6 6, 2 6 2 2 6 2, 12 2 16 2 16 6, 16 12 16 16 12 16, 6 16 2 16 2 12";
    case Symbol::Explorer:
        return "11 5 18 1 18 13 11 17 11 5 1 10 18 1, 1 10 11 17";
    case Symbol::Sheet:
        return "0 2 18 2 18 16 0 16 0 2, 10 16 10 13 18 13, 3 5 8 5 8 9 3 9 3 5, 11 5 15 5 15 9 11 9 11 5";
    case Symbol::Photo:
        return "1 6 5 6 7 3 12 3 14 6 18 6 18 16 1 16 1 6, 8 7 11 7 13 9 13 12 11 14 8 14 6 12 6 9 8 7";
    case Symbol::Export:
        return "11 6 11 2 2 2 2 17 11 17 11 13, 7 9 18 9, 15 6 18 9 15 12";
    case Symbol::Render:
        return "1 3 18 3 18 16 1 16 1 3, 1 14 7 8 12 14 14 11 18 15, 13 6 14 6 14 7 13 7 13 6";
    case Symbol::Parts:
        return "1 2 8 2 8 6 1 6 1 2, 4 6 4 15 10 15, 4 9 10 9, 10 7 17 7 17 11 10 11 10 7, 10 13 17 13 17 17 "
               "10 17 "
               "10 13";
    case Symbol::Section:
        return "2 3 16 3 16 16 2 16 2 3, 2 8 7 3, 2 13 12 3, 4 16 16 4, 9 16 16 9";
    case Symbol::Sun:
        return "7 5 11 5 13 7 13 11 11 13 7 13 5 11 5 7 7 5, 9 0 9 3, 9 15 9 18, 0 9 3 9, 15 9 18 9, 3 3 4 "
               "4, 14 14 "
               "15 15, 3 15 4 14, 14 4 15 3";
    case Symbol::Measure:
        return "0 6 18 6 18 13 0 13 0 6, 3 6 3 9, 6 6 6 10, 9 6 9 9, 12 6 12 10, 15 6 15 9";
    }
    unreachable();
}

} // namespace

QIcon iconOf(Layout layout) {
    Document document;
    document.showLayout(layout);
    const Arrangement arrangement = document.arrangement();
    const int columns = arrangement.columns;
    const int rows = static_cast<int>(arrangement.panes.size()) / columns;
    return drawn([=](QPainter& painter) {
        for (int row = 0; row < rows; ++row)
            for (int column = 0; column < columns; ++column)
                painter.drawRect(column * 18 / columns, 3 + row * 12 / rows, 18 / columns, 12 / rows);
    });
}

QIcon iconOf(Style style) {
    return drawn([=](QPainter& painter) {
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

QIcon iconOf(Symbol symbol) {
    return drawn([symbol](QPainter& painter) {
        for (const QString& stroke : QString(strokesOf(symbol)).split(", ")) {
            const QStringList numbers = stroke.split(' ');
            QPolygon points;
            for (qsizetype i = 1; i < numbers.size(); i += 2)
                points << QPoint(numbers[i - 1].toInt(), numbers[i].toInt());
            painter.drawPolyline(points);
        }
    });
}

} // namespace epura
