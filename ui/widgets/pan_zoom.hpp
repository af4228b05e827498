#pragma once

#include "core/geometry/geometry.hpp"

#include <QtGui/QTransform>

#include <optional>

namespace epura {

/// How far a flat picture has been moved and enlarged from where it just fits a canvas.
class PanZoom {
public:
    /// What is fitted into what.
    struct Fit {
        Box2 picture; ///< In its own coordinates.
        QRectF room;  ///< On the screen.
    };

    /// The limits are shares of the fitted size.
    explicit PanZoom(const Interval& zooms) : zooms_(zooms) {}

    QTransform screenFromPicture(const Fit& fit) const;

    void reset();
    void pan(const QPointF& pixels) { pan_ += pixels; }

    /// Looks one step further that way, as an arrow key does.
    void step(const Vec2& way);

    /// What lies at `about` on the screen stays there.
    void zoom(const QPointF& about, double factor, const Fit& fit);

    /// With y down. Zero unless it is an arrow key.
    static Vec2 wayOfKey(int key);

    /// The factor of the plus or the minus key.
    static std::optional<double> zoomOfKey(int key);

private:
    Interval zooms_;
    double zoom_ = 1;
    QPointF pan_;
};

} // namespace epura
