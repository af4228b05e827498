#pragma once

#include "core/drawing/drawing.hpp"

#include <QImage>

class QFont;
class QPainter;
class QPainterPath;

namespace epura {

/// The font that text is painted in, before it is scaled.
QFont letteringFont();

/// The painter's unit must be the page's millimetre. No line is drawn thinner than `thinnest`.
/// `photograph` is its backdrop, decoded in the device's colours; without it, that is decoded here, as sRGB.
void paintDrawing(QPainter& painter, const Drawing& drawing, double thinnest = 0, QImage photograph = {});

QPainterPath pathOf(const Region& region);

/// With the painter's pen, whose colour also stands for black areas and text.
void paintInk(QPainter& painter, const Ink& ink, double opacity = 1);

} // namespace epura
