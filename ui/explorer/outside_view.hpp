#pragma once

#include "ui/explorer/stage_renderer.hpp"

#include <QOpenGLTextureBlitter>
#include <QOpenGLWidget>
#include <QTimer>

namespace epura {

/// Shows a diagram from outside, in parallel projection, so that all perspective in it is the camera's own.
class OutsideView : public QOpenGLWidget {
    Q_OBJECT

public:
    OutsideView();
    ~OutsideView() override;

    void setMesh(const ShadedMesh& mesh, const Vec3& origin);
    void setDiagram(Diagram diagram, const Lighting& lighting);
    void lookFrom(double azimuth, double elevation);

    /// Added to the azimuth, whatever the user makes that.
    void setLead(double degrees);

    /// In logical pixels; none if the point of the model is clipped.
    std::optional<QPointF> placeOf(const Vec3& point) const;

    /// Whether a change has yet to reach the picture.
    bool isBehind() const { return redraw_.isActive(); }

signals:
    void clicked(const QPointF& place);
    void turned();

protected:
    void paintGL() override;
    void resizeGL(int width, int height) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Marks;

    struct Fit {
        Vec2 centre = Vec2::Zero();
        double pixelsPerUnit = 100;
    };

    Mat4 turnOfScene() const;
    void fit();
    Mat4 clipFromScene() const;
    QPointF onScreen(const Vec3& inScene) const;
    void turn(const QPointF& degrees);
    void redraw();

    StageRenderer renderer_;
    std::optional<Diagram> diagram_;
    Lighting lighting_;
    Marks* marks_;
    std::optional<QOpenGLTextureBlitter> blitter_;
    QTimer redraw_; ///< Gathers the changes of one turn of the event loop into one frame.
    unsigned texture_ = 0;
    double azimuth_ = 0, lead_ = 0, elevation_ = 20, zoom_ = 1;
    Fit fitted_;
    bool needsFit_ = true;
    Vec2 pan_ = Vec2::Zero();
    QPointF pressed_, grip_;
};

} // namespace epura
