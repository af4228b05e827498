#pragma once

#include "ui/photo/photo_gesture.hpp"
#include "ui/photo/photo_layers.hpp"
#include "ui/widgets/pan_zoom.hpp"

#include <QTransform>
#include <QWidget>

namespace epura {

/// The photograph with the model in it, to pan, zoom and draw on.
class PhotoCanvas : public QWidget {
    Q_OBJECT

public:
    /// At 0 only the photograph shows, at a half both do in full, and at 1 only the model.
    static constexpr double firstFade = 0.35;

    PhotoCanvas(PhotoEditor& editor, Renderer& renderer);

    PhotoGesture& gesture() { return gesture_; }
    QTransform screenFromPhoto() const { return panZoom_.screenFromPicture(fitting()); }

    void fit();
    void setFade(double fade);
    void showGuides(bool shown);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// While a button is down.
    struct Grip {
        QPointF last;
        bool pans = false;
        bool hasMoved = false;
    };

    double scale() const { return screenFromPhoto().m11(); }
    void hoverAt(const QPointF& position);
    PanZoom::Fit fitting() const;
    void zoom(const QPointF& about, double factor);
    void follow();

    void paintPhotograph(QPainter& painter, const QTransform& transform);
    void paintModel(QPainter& painter, const PhotoCamera& camera);
    void paintMagnifier(QPainter& painter);

    PhotoEditor& editor_;
    PhotoGesture gesture_;
    PhotoLayers layers_;
    PanZoom panZoom_{Interval{0.1, 100}};
    double fade_ = firstFade;
    bool showsGuides_ = true;
    bool hasPointer_ = false;
    std::optional<Grip> grip_;
};

} // namespace epura
