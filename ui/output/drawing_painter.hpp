#pragma once

#include "core/drawing/drawing.hpp"

class QFont;
class QPainter;

namespace epura {

/// The font that text is painted in, before it is scaled.
QFont letteringFont();

/// The painter's unit must be the page's millimetre. No line is drawn thinner than `thinnest`.
void paintDrawing(QPainter& painter, const Drawing& drawing, double thinnest = 0);

void paintLayer(QPainter& painter, const Layer& layer, double thinnest = 0);

/// With the painter's pen, whose colour also stands for black areas and text.
void paintInk(QPainter& painter, const Ink& ink, double opacity = 1);

} // namespace epura
