#include "ui/widgets/matrix_label.hpp"

#include "core/geometry/tolerance.hpp"
#include "ui/widgets/words.hpp"

#include <QLocale>
#include <QPainter>

namespace epura {
namespace {

/// A smaller number is shown with an exponent.
constexpr double leastPlain = 1e-3;

/// Rounding beside the rest of its row shows as 0; all else keeps three significant digits at least.
QString entryOf(const Mat4& matrix, int row, int column) {
    const double value = matrix(row, column);
    const double size = std::abs(value);
    if (size <= tolerance::lastDigits * matrix.block<1, 3>(row, 0).cwiseAbs().maxCoeff() ||
        (column == 3 && size < tolerance::lastDigits))
        return "0";
    return size < leastPlain ? QLocale().toString(value, 'e', 1).replace("e-0", "e-")
                             : Words::number(value, size < 0.1 ? 3 : 4);
}

} // namespace

MatrixLabel::MatrixLabel(QWidget* parent) : QWidget(parent) {
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

void MatrixLabel::setMatrix(const Mat4& matrix) {
    if (std::exchange(matrix_, matrix) != matrix)
        update();
}

QSize MatrixLabel::sizeHint() const {
    return {4 * fontMetrics().horizontalAdvance("-0.00000 ") + 16, 4 * fontMetrics().height() + 8};
}

void MatrixLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const QRect frame = rect().adjusted(0, 1, -1, -2);
    painter.setPen(palette().color(QPalette::WindowText));
    const int right = frame.right();
    painter.drawPolyline(
        QPolygon({{4, frame.top()}, frame.topLeft(), frame.bottomLeft(), {4, frame.bottom()}}));
    painter.drawPolyline(QPolygon(
        {{right - 4, frame.top()}, frame.topRight(), frame.bottomRight(), {right - 4, frame.bottom()}}));
    const QSizeF cell((width() - 12) / 4.0, (height() - 8) / 4.0);
    for (int row = 0; row < 4; ++row) {
        for (int column = 0; column < 4; ++column) {
            const QString entry = entryOf(matrix_, row, column);
            painter.setOpacity(entry == "0" ? 0.45 : 1);
            painter.drawText(QRectF(QPointF(3 + column * cell.width(), 4 + row * cell.height()), cell),
                             Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, entry);
        }
    }
}

} // namespace epura
