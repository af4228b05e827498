#pragma once

#include "ui/photo/photo_gesture.hpp"

#include <QPainter>

namespace epura {

/// Paints what is drawn on a photograph. The painter's coordinates stay the screen's, so that lines and
/// handles keep their size at any zoom.
class PhotoMarks {
public:
    /// The document must have a photograph. `shown` is the part of the screen that is painted.
    PhotoMarks(QPainter& painter, const PhotoGesture& gesture, const QTransform& screenFromPhoto,
               const QRectF& shown);

    /// The horizon and the grid, which lie behind the model.
    void paintGround(const PhotoCamera& camera);

    /// Lines, pins, the known length and the mask.
    void paintClues(bool withHandles);

    /// What the tool in hand is about to make.
    void paintGesture();

private:
    QPointF onScreen(const Vec2& pixel) const;

    /// With a dark edge, so that it shows on any picture.
    void stroke(const Vec2& from, const Vec2& to, const QColor& colour, double width,
                Qt::PenStyle style = Qt::SolidLine);
    void strokeInModel(const Segment3& segment, const PhotoCamera& camera, const QColor& colour);
    void ring(const Vec2& pixel, const QColor& colour, bool isFilled);
    void label(const Vec2& pixel, const QString& text, const QColor& colour);

    void paintLine(std::size_t number, bool withName);
    void paintPin(std::size_t number, bool withName);
    void paintSpan(const PhotoSpan& span, const QString& length);
    QColor colourOf(const PhotoHandle& handle) const;

    QPainter& painter_;
    const PhotoGesture& gesture_;
    const PhotoMatch& match_;
    const Document& document_;
    Lengths lengths_;
    QTransform screenFromPhoto_;
    Box2 shown_; ///< In the photograph's pixels.
};

/// Brighter than the panes' axes, since they must show on a photograph. `axis` is the model's.
QColor colourOfGuide(int axis);

} // namespace epura
