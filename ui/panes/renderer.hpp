#pragma once

#include "ui/panes/gpu_model.hpp"
#include "ui/panes/picture.hpp"

#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QOpenGLFunctions>
#include <QOpenGLWidget>

namespace epura {

/// Call before the application object is made.
void requestOpenGl();

/// Why the panes cannot be drawn on this machine; empty if they can.
QString whyOpenGlIsUnusable();

/// Draws pictures for all of a window's panes, from one copy of the model. All are drawn in one context,
/// since Mesa compiles the shaders again for each, and keeps a frame's triangles in it.
class Renderer : private QOpenGLFunctions {
public:
    Renderer();
    ~Renderer();

    /// Into the widget's framebuffer, from its `paintGL`. Without exact lines, the depth buffer stands in.
    void paint(QOpenGLWidget& widget, const Picture& picture, const ExactLines* exact);

    QImage toImage(const Picture& picture, double pixelRatio, const ExactLines* exact);

private:
    struct Pen {
        QColor colour;
        double width;
        bool dashed = false;
    };

    static const Pen hiddenPen;
    static Pen edgePen(const Picture& picture, const View& view);
    static Pen tangentPen(const Picture& picture, const View& view);

    void draw(const Picture& picture, double pixelRatio, const ExactLines* exact);
    void drawGuides(const Scene& scene, const View& view);

    void drawFaces(const Picture& picture, const View& view, FacePass which);
    void drawBody(const Picture& picture, const View& view);
    void drawEdges(const Picture& picture, const View& view);
    void drawGround(const Scene& scene, const View& view);
    QOpenGLShaderProgram& bindPlain(const Scene& scene, const View& view, const QColor& colour);

    /// Binds the program that lays shadows and cut faces over what is drawn.
    QOpenGLShaderProgram& bindSunlit(const Scene& scene, const View& view);
    GpuModel& facesOf(const Picture& picture);
    void drawLines(const ScreenLines& lines, const Pen& pen);

    QOffscreenSurface surface_;
    QOpenGLContext context_;
    struct Resources;
    std::unique_ptr<Resources> resources_;
    QSize viewport_;
    double pixelRatio_ = 1;
};

} // namespace epura
