#include "ui/panes/renderer.hpp"

#include "ui/panes/lighting.hpp"
#include "ui/panes/look.hpp"

#include <QCoreApplication>
#include <QOpenGLFramebufferObject>
#include <QOpenGLVertexArrayObject>

namespace epura {
namespace {

/// A depth buffer has 24 bits, and cannot spend them on what is almost in the eye.
View forDepthBuffer(View view) {
    if (view.projection == Projection::Perspective) {
        const double eye = (view.prp - view.vrp).dot(view.vpn.normalized());
        view.front = std::min(view.front, eye - 2e-3 * std::min(eye, eye - view.back));
    }
    return view;
}

QColor faded(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

void link(QOpenGLShaderProgram& program, const QString& name, bool withGeometry) {
    program.addShaderFromSourceFile(QOpenGLShader::Vertex, ":/shaders/" + name + ".vert");
    if (withGeometry)
        program.addShaderFromSourceFile(QOpenGLShader::Geometry, ":/shaders/" + name + ".geom");
    program.addShaderFromSourceFile(QOpenGLShader::Fragment, ":/shaders/" + name + ".frag");
    if (!program.link())
        throw std::runtime_error("OpenGL cannot compile the shaders: " + program.log().toStdString());
}

} // namespace

void requestOpenGl() {
    QSurfaceFormat format;
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    format.setDepthBufferSize(24);
    QSurfaceFormat::setDefaultFormat(format);
    QCoreApplication::setAttribute(Qt::AA_ShareOpenGLContexts);
}

QString whyOpenGlIsUnusable() {
    QOpenGLContext probe;
    if (probe.create() && !probe.isOpenGLES() && probe.format().version() >= std::pair(3, 3))
        return {};
    return QCoreApplication::translate("Renderer",
                                       "The window needs OpenGL 3.3, which this display does not offer. "
                                       "Install Mesa (libgl1-mesa-dri) or your graphics driver. "
                                       "\"epura draw\" works without it.");
}

struct Renderer::Resources {
    QOpenGLShaderProgram faces, lines;
    QOpenGLBuffer lineEnds;
    std::optional<GpuModel> model;
};

Renderer::Renderer() : resources_(std::make_unique<Resources>()) {
    surface_.create();
    context_.setShareContext(QOpenGLContext::globalShareContext());
    if (!context_.create() || !context_.makeCurrent(&surface_))
        throw std::runtime_error("cannot create an OpenGL context");
    link(resources_->faces, "face", false);
    link(resources_->lines, "line", true);
    resources_->lineEnds.create();
    resources_->lineEnds.setUsagePattern(QOpenGLBuffer::StreamDraw);
    context_.doneCurrent();
}

Renderer::~Renderer() {
    context_.makeCurrent(&surface_);
    resources_.reset();
    context_.doneCurrent();
}

void Renderer::draw(const Picture& picture, double pixelRatio, const ExactLines* exact) {
    initializeOpenGLFunctions();
    const Scene& scene = picture.scene;
    pixelRatio_ = pixelRatio;
    viewport_ = (picture.size * pixelRatio).toSize();
    const QColor background = scene.pane.style == Style::Shaded ? look::shadedBackground : look::paper;
    glViewport(0, 0, viewport_.width(), viewport_.height());
    glClearColor(background.redF(), background.greenF(), background.blueF(), 1);
    glDepthMask(GL_TRUE);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    if (!scene.model)
        return;

    QOpenGLVertexArrayObject attributes; // Contexts cannot share one.
    const QOpenGLVertexArrayObject::Binder bound(&attributes);
    glDisable(GL_DEPTH_TEST);
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
    const View view = picture.view();
    if (scene.pane.guides)
        drawGuides(scene, view);
    if (exact != nullptr) {
        drawLines(exact->hidden, {look::hiddenInk, look::thinWidth, true});
        drawLines(exact->visible, {look::ink, look::drawingWidth});
    } else {
        drawModel(picture, forDepthBuffer(view));
    }
}

QImage Renderer::toImage(const Picture& picture, double pixelRatio, const ExactLines* exact) {
    context_.makeCurrent(&surface_);
    QOpenGLFramebufferObject target((picture.size * pixelRatio).toSize(),
                                    QOpenGLFramebufferObject::CombinedDepthStencil);
    if (!target.bind())
        throw std::runtime_error("OpenGL cannot draw a picture of this size");
    draw(picture, pixelRatio, exact);
    return target.toImage().convertToFormat(QImage::Format_RGB32);
}

void Renderer::drawGuides(const Scene& scene, const View& view) {
    drawLines(screenHorizon(view, scene.up), {look::horizon, look::thinWidth});
    for (std::size_t axis = 0; axis < 3; ++axis)
        drawLines(screenGuides(scene.model->prepared->subject.bounds(), view, static_cast<int>(axis)),
                  {faded(look::axes[axis], 0.3), look::thinWidth});
}

void Renderer::drawModel(const Picture& picture, const View& view) {
    const Scene& scene = picture.scene;
    const PreparedMesh& mesh = *scene.model->prepared;
    LineOptions options = scene.lines;
    if (scene.pane.style == Style::Wireframe) {
        options.hidden = true;
        drawLines(screenEdges(mesh, view, {true, 0, true}), {look::facetInk, look::thinWidth});
        drawLines(screenEdges(mesh, view, options), {look::ink, look::edgeWidth});
        return;
    }

    const bool shaded = scene.pane.style == Style::Shaded;
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    // Pushes each face back by what its depth changes over a line's half width, so no line sinks into it.
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(static_cast<float>(0.5 * look::drawingWidth * pixelRatio_ + 0.5), 16);
    glColorMask(shaded, shaded, shaded, GL_FALSE);
    glDisable(GL_BLEND);
    drawFaces(scene, view, false);
    if (!shaded)
        drawFaces(scene, view, true);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glDisable(GL_POLYGON_OFFSET_FILL);
    glDepthMask(GL_FALSE);

    const ScreenLines edges = screenEdges(mesh, view, options);
    if (options.hidden) {
        glDepthFunc(GL_GREATER);
        drawLines(edges, {look::hiddenInk, look::thinWidth, true});
        glDepthFunc(GL_LEQUAL);
    }
    if (!shaded) {
        drawLines(edges, {look::ink, look::drawingWidth});
        return;
    }
    // Edges that lie only a pixel apart would turn the model black.
    const double spacing = scene.model->lineSpacing * picture.pixelsPerUnit(view);
    drawLines(edges, {faded(look::ink, std::clamp(spacing / 2, 0.2, 0.9)), look::edgeWidth});
    drawFaces(scene, view, true);
}

void Renderer::drawFaces(const Scene& scene, const View& view, bool seeThrough) {
    std::optional<GpuModel>& model = resources_->model;
    if (!model || !model->holds(*scene.model))
        model.emplace(*scene.model);

    const View local = relativeTo(view, scene.model->prepared->surface.origin);
    const Lighting lighting(view, scene.up);
    QOpenGLShaderProgram& program = resources_->faces;
    program.bind();
    program.setUniformValue("clipFromSurface", toQt(clipFromModel(local)));
    program.setUniformValue("up", lighting.up);
    program.setUniformValue("toLight", lighting.toLight);
    program.setUniformValue("toViewer", lighting.toViewer);
    model->draw(program, seeThrough);
}

void Renderer::drawLines(const ScreenLines& lines, const Pen& pen) {
    glEnable(GL_BLEND);
    if (lines.empty())
        return;
    QOpenGLShaderProgram& program = resources_->lines;
    program.bind();
    program.setUniformValue("viewport", viewport_);
    program.setUniformValue("colour", pen.colour);
    program.setUniformValue("width", static_cast<float>(pen.width * pixelRatio_));
    program.setUniformValue("dashPeriod",
                            static_cast<float>(pen.dashed ? look::dashPeriod * pixelRatio_ : 0));
    program.setUniformValue("pixelsPerPhase", static_cast<float>(pixelRatio_ / look::millimetresPerPixel));
    resources_->lineEnds.bind();
    glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(lines.size() * sizeof(LineEnd)), lines.data(),
                 GL_STREAM_DRAW);
    program.setAttributeBuffer(0, GL_FLOAT, 0, 4);
    program.enableAttributeArray(0);
    glDrawArrays(GL_LINES, 0, static_cast<GLsizei>(lines.size()));
}

} // namespace epura
