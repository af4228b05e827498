#pragma once

#include "core/still/optics/lens_section.hpp"

#include <QWidget>

namespace epura {

/// A lens in section, with the rays from one point of the scene, and beside them those from the point on the
/// axis that is in focus.
class LensView : public QWidget {
    Q_OBJECT

public:
    LensView();

    struct Point {
        double distance; ///< Before the entrance pupil, in millimetres.
        double angle;    ///< Above the axis, in degrees.
    };

    /// `filmHeight` is the film's diagonal.
    void display(const Lens& lens, double focus, const Point& point, double filmHeight);

    /// In place of a lens.
    void displayProblem(const QString& problem);

    /// Of the chosen point.
    const RayFan& fan() const { return fan_; }

    QSize sizeHint() const override { return {480, 380}; }

signals:
    /// The user has dragged the point's rays to this angle.
    void aimed(double angle);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    QTransform widgetFromLens() const;
    void paintLens(QPainter& painter, const Lens& lens) const;
    void paintFan(QPainter& painter, const RayFan& fan, const QColor& colour, bool showsBlocked) const;
    void paintCaptions(QPainter& painter, const Lens& lens) const;

    std::optional<Lens> lens_;
    QString problem_;
    RayFan fan_, axialFan_;
    Box2 shown_; ///< In the lens's millimetres.
    double filmHeight_ = 0;
};

} // namespace epura
