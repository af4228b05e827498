#include "ui/widgets/pan_zoom.hpp"

#include "ui/widgets/look.hpp"
#include "ui/widgets/words.hpp"

namespace epura {

QTransform PanZoom::screenFromPicture(const Fit& fit) const {
    constexpr double borderPixels = 14;
    const Vec2 within = Vec2(fit.room.width(), fit.room.height()).array() - 2 * borderPixels;
    const double scale = zoom_ * within.cwiseQuotient(fit.picture.sizes()).minCoeff();
    const QPointF corner = fit.room.center() + pan_ - scale * toQPoint(fit.picture.center());
    return {scale, 0, 0, scale, corner.x(), corner.y()};
}

void PanZoom::reset() {
    zoom_ = 1;
    pan_ = {};
}

void PanZoom::step(const Vec2& way) {
    constexpr double stepPixels = 30;
    pan_ -= stepPixels * toQPoint(way);
}

void PanZoom::zoom(const QPointF& about, double factor, const Fit& fit) {
    const QPointF fixed = screenFromPicture(fit).inverted().map(about);
    zoom_ = std::clamp(zoom_ * factor, zooms_.from, zooms_.to);
    pan_ += about - screenFromPicture(fit).map(fixed);
}

Vec2 PanZoom::wayOfKey(int key) {
    return Eigen::Vector2i((key == Qt::Key_Right) - (key == Qt::Key_Left),
                           (key == Qt::Key_Down) - (key == Qt::Key_Up))
        .cast<double>();
}

std::optional<double> PanZoom::zoomOfKey(int key) {
    if (key == Qt::Key_Plus || key == Qt::Key_Equal)
        return look::zoomPerNotch;
    return key == Qt::Key_Minus ? std::optional(1 / look::zoomPerNotch) : std::nullopt;
}

} // namespace epura
