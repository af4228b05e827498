#pragma once

#include "ui/widgets/colours.hpp"

#include <QPainter>

namespace epura {

inline QSizeF labelSize(const QPainter& painter, const QString& text) {
    return QFontMetricsF(painter.font()).size(Qt::TextSingleLine, text) + QSizeF(6, 0);
}

/// Text about a point, on a patch of the theme's backdrop so that it reads over the model too.
inline void paintLabel(QPainter& painter, const QPointF& centre, const QString& text, const QColor& colour) {
    QRectF box(QPointF(), labelSize(painter, text));
    box.moveCenter(centre);
    painter.setPen(Qt::NoPen);
    painter.setBrush(faded(themeColours().backdrop, 0.82));
    painter.drawRoundedRect(box, 3, 3);
    painter.setPen(colour);
    painter.drawText(box, Qt::AlignCenter, text);
}

} // namespace epura
