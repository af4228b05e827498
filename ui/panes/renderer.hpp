#pragma once

#include "ui/panes/gpu_model.hpp"
#include "ui/panes/picture.hpp"

#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QOpenGLFunctions>
#include <QOpenGLWidget>

namespace epura {

/// Draws pictures for all of a window's panes, from one copy of the model. All are drawn in one context,
/// since Mesa compiles the shaders again for each, and keeps a frame's triangles in it.
class Renderer : private QOpenGLFunctions {
public:
    Renderer();
    ~Renderer();

    /// Into the widget's framebuffer, from its `paintGL`. Without exact lines, the depth buffer stands in.
    void paint(QOpenGLWidget& widget, const Picture& picture, const ExactLines* exact);

    /// Lights up a part or a face in the widget's framebuffer, and puts out what was lit there before. That
    /// needs a copy of the plain picture, which is kept for one widget at a time.
    void paintHovered(QOpenGLWidget& widget, const Picture& picture, const Hovered& hovered);
    bool keepsCopyOf(const QOpenGLWidget& widget) const { return copied_ == &widget; }

    QImage toImage(const Picture& picture, double pixelRatio, const ExactLines* exact);

private:
    struct Pen {
        QColor colour;
        double width;
        bool dashed = false;
    };

    static Pen hiddenPen(const Picture& picture);
    static Pen edgePen(const Picture& picture, const View& view);
    static Pen tangentPen(const Picture& picture, const View& view);

    /// With the renderer's own context current, and the widget's pixels and depths as its framebuffer.
    void drawInto(QOpenGLWidget& widget, const std::function<void(GLuint framebuffer)>& work);
    void drawHovered(const Picture& picture, const Hovered& hovered);
    void drawDepthsAlone(const Picture& picture);

    void draw(const Picture& picture, double pixelRatio, const ExactLines* exact);
    void drawGuides(const Picture& picture, const View& view);

    void drawFaces(const Picture& picture, const View& view, FacePass which);
    void drawBody(const Picture& picture, const View& view);
    void drawEdges(const Picture& picture, const View& view);
    void drawGround(const Picture& picture, const View& view);
    QOpenGLShaderProgram& bindPlain(const Scene& scene, const View& view, const QColor& colour);

    /// Binds the program that lays shadows and cut faces over what is drawn.
    QOpenGLShaderProgram& bindSunlit(const Picture& picture, const View& view);
    GpuModel& facesOf(const Picture& picture);
    void drawLines(const ScreenLines& lines, const Pen& pen);

    QOffscreenSurface surface_;
    QOpenGLContext context_;
    struct Resources;
    std::unique_ptr<Resources> resources_;
    const QOpenGLWidget* copied_ = nullptr;
    QSize viewport_;
    double pixelRatio_ = 1;
};

} // namespace epura
