#pragma once

#include "ui/explorer/stage_renderer.hpp"

#include <QOpenGLTextureBlitter>
#include <QOpenGLWidget>
#include <QTimer>

namespace epura {

class DiagramOverlay;

/// Shows a diagram from outside, in parallel projection, so that all perspective in it is the camera's own.
class OutsideView : public QOpenGLWidget {
    Q_OBJECT

public:
    /// Views that are never on show together may share a renderer.
    explicit OutsideView(StageRenderer& renderer);
    ~OutsideView() override;

    struct Content {
        Diagram diagram;
        Lighting lighting;
        Diagram::Kinds unlabelled{};
        QString notice{};
    };

    void display(Content content);

    /// In degrees. It also undoes any zoom and pan.
    void lookFrom(double azimuth, double elevation);

    /// Adds `lead` degrees to the azimuth, whatever the user makes that, and then goes a share of the way to
    /// looking from the front.
    void steer(double lead, double facing);

    /// In the scene.
    Vec3 toWatcher() const;

    /// In logical pixels; none if the point of the model is clipped.
    std::optional<QPointF> placeOf(const Vec3& point) const;

    /// Of points relative to `origin`, the one that is drawn nearest to a place, if any is near.
    std::optional<Vec3> pointAt(const QPointF& place, const std::vector<Vec3>& points,
                                const Vec3& origin) const;

    /// Whether a change has yet to reach the picture.
    bool isBehind() const { return redraw_.isActive(); }

    QSize sizeHint() const override { return {480, 380}; }

signals:
    void clicked(const QPointF& place);
    void turned();

protected:
    void paintGL() override;
    void resizeGL(int width, int height) override;
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Fit {
        Vec2 centre = Vec2::Zero();
        double pixelsPerUnit = 100;
    };

    /// The azimuth and the elevation, as they are steered.
    Vec2 angles() const;
    Mat4 turnOfScene() const;
    void fit();
    Mat4 clipFromScene() const;
    Mat4 pixelsFromScene() const;
    void turn(const QPointF& degrees);
    void redraw();

    StageRenderer& renderer_;
    std::optional<Content> content_;
    DiagramOverlay* overlay_;
    std::optional<QOpenGLTextureBlitter> blitter_;
    QTimer redraw_; ///< Gathers the changes of one turn of the event loop into one frame.
    unsigned texture_ = 0;
    double azimuth_ = 0, elevation_ = 20, lead_ = 0, facing_ = 0, zoom_ = 1;
    Fit fitted_;
    bool needsFit_ = true;
    Vec2 pan_ = Vec2::Zero();
    QPointF pressed_, grip_;
};

} // namespace epura
