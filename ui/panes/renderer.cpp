#include "ui/panes/renderer.hpp"

#include "ui/panes/draw_pacing.hpp"
#include "ui/panes/renderer_parts.hpp"

#include <QOpenGLVertexArrayObject>

namespace epura {

Renderer::Renderer() : resources_(std::make_unique<Resources>()) {
    surface_.create();
    context_.setShareContext(QOpenGLContext::globalShareContext());
    if (!context_.create() || !context_.makeCurrent(&surface_))
        throw std::runtime_error("cannot create an OpenGL context");
    initializeOpenGLFunctions();
    bindShaders(resources_->faces, "face");
    bindShaders(resources_->lines, "line");
    resources_->lineEnds.create();
    resources_->lineEnds.setUsagePattern(QOpenGLBuffer::StreamDraw);
    context_.doneCurrent();
}

Renderer::~Renderer() {
    context_.makeCurrent(&surface_);
    resources_.reset();
    context_.doneCurrent();
}

void Renderer::paint(QOpenGLWidget& widget, const Picture& picture, const ExactLines* exact) {
    if (keepsCopyOf(widget))
        copied_ = nullptr;
    drawInto(widget, [&](GLuint /*framebuffer*/) { draw(picture, widget.devicePixelRatioF(), exact); });
}

void Renderer::drawInto(QOpenGLWidget& widget, const std::function<void(GLuint)>& work) {
    // Contexts cannot share a framebuffer, but they share what is attached to it.
    const auto attached = [own = widget.context()->functions()](GLenum point) {
        GLint name = 0;
        own->glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, point,
                                                   GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, &name);
        return static_cast<GLuint>(name);
    };
    const GLuint colours = attached(GL_COLOR_ATTACHMENT0);
    const GLuint depths = attached(GL_DEPTH_ATTACHMENT);
    widget.context()->functions()->glFinish();

    context_.makeCurrent(&surface_);
    GLuint target = 0;
    glGenFramebuffers(1, &target);
    glBindFramebuffer(GL_FRAMEBUFFER, target);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, colours, 0);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, depths);
    work(target);
    glFinish(); // Another context may show the picture only once it is whole.
    glDeleteFramebuffers(1, &target);
    widget.makeCurrent();
}

void Renderer::draw(const Picture& picture, double pixelRatio, const ExactLines* exact) {
    const Scene& scene = picture.scene;
    pixelRatio_ = pixelRatio;
    viewport_ = (picture.size * pixelRatio).toSize();
    const bool shaded = scene.pane.style == Style::Shaded;
    const QColor background = shaded ? picture.colours().backdrop : picture.colours().paper;
    resources_->models.remove_if([](const GpuModel& model) { return !model.source(); });
    glViewport(0, 0, viewport_.width(), viewport_.height());
    if (picture.isCutOut)
        glClearColor(0, 0, 0, 0);
    else
        glClearColor(background.redF(), background.greenF(), background.blueF(), 1);
    glDepthMask(GL_TRUE);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    if (!scene.model)
        return;

    QOpenGLVertexArrayObject attributes;
    const QOpenGLVertexArrayObject::Binder bound(&attributes);
    glDisable(GL_DEPTH_TEST);
    if (picture.isCutOut) // Its colours come out premultiplied.
        glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    else
        glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
    const View view = picture.view();
    if (scene.daylight) {
        resources_->shadows.prepare(facesOf(picture), *scene.model, scene.daylight->toSun,
                                    bindShaders(resources_->depth, "depth"));
        glViewport(0, 0, viewport_.width(), viewport_.height());
    }
    drawGround(picture, view);
    if (scene.pane.guides && !picture.passing)
        drawGuides(picture, view);

    const View near = forDepthBuffer(view);
    const bool marked = scene.daylight || scene.model->cut || !scene.highlights.parts.empty();
    if (shaded || marked || (exact == nullptr && (scene.pane.style != Style::Wireframe || picture.lighter)))
        drawBody(picture, near);
    if (shaded && picture.isResting) {
        const Surface& surface = scene.model->prepared->surface;
        resources_->occlusion.darken(viewport_, clipFromModel(relativeTo(near, surface.origin)),
                                     surface.size);
        glEnable(GL_DEPTH_TEST);
    }
    if (exact == nullptr && !picture.lighter)
        drawEdges(picture, near);
    if (shaded)
        drawFaces(picture, near, FacePass::SeeThrough);
    glDisable(GL_DEPTH_TEST);
    if (exact != nullptr) {
        drawLines(exact->hidden, hiddenPen(picture));
        drawLines(exact->tangent, tangentPen(picture, view));
        drawLines(exact->visible, edgePen(picture, view));
        drawLines(exact->cut, {picture.inks().ink, (shaded ? 1 : 1.5) * look::drawingWidth});
    }
    if (scene.highlights.edges && !picture.lighter)
        drawLines(screenSegments(*scene.highlights.edges, Vec3::Zero(), view), {picture.colours().flaw, 2});
}

QImage Renderer::toImage(const Picture& picture, double pixelRatio, const ExactLines* exact) {
    context_.makeCurrent(&surface_);
    QOpenGLFramebufferObject target((picture.size * pixelRatio).toSize(),
                                    QOpenGLFramebufferObject::CombinedDepthStencil);
    if (!target.bind())
        throw std::runtime_error("OpenGL cannot draw a picture of this size");
    draw(picture, pixelRatio, exact);
    return target.toImage().convertToFormat(picture.isCutOut ? QImage::Format_ARGB32_Premultiplied
                                                             : QImage::Format_RGB32);
}

void Renderer::drawGuides(const Picture& picture, const View& view) {
    const Scene& scene = picture.scene;
    drawLines(screenHorizon(view, scene.up), {picture.colours().horizon, look::thinWidth});
    for (std::size_t axis = 0; axis < 3; ++axis)
        drawLines(screenGuides(scene.model->prepared->hull.bounds(), view, static_cast<int>(axis)),
                  {faded(picture.colours().axes[axis], 0.3), look::thinWidth});
}

GpuModel& Renderer::facesOf(const Picture& picture) {
    const Model& model = *picture.scene.model;
    const auto& mesh = picture.lighter ? picture.lighter : model.shaded;
    for (GpuModel& known : resources_->models)
        if (known.source() == mesh)
            return known;
    return resources_->models.emplace_back(mesh,
                                           picture.lighter ? std::map<Index, QImage>() : model.textures);
}

void Renderer::drawBody(const Picture& picture, const View& view) {
    const Scene& scene = picture.scene;
    const bool shaded = scene.pane.style == Style::Shaded;
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(slopeOffsetFor(pixelRatio_), 16);
    glDisable(GL_BLEND);
    if (shaded || picture.lighter) {
        drawFaces(picture, view, FacePass::Opaque);
    } else {
        QOpenGLShaderProgram& program = bindPlain(scene, view, picture.colours().paper);
        facesOf(picture).draw(program, FacePass::Opaque);
        facesOf(picture).draw(program, FacePass::SeeThrough);
    }
    glDepthMask(GL_FALSE);
    glPolygonOffset(slopeOffsetFor(pixelRatio_), 8);
    if (scene.daylight || scene.model->cut)
        facesOf(picture).draw(bindSunlit(picture, view), FacePass::Opaque);
    glEnable(GL_BLEND);
    if (!scene.highlights.parts.empty())
        facesOf(picture).drawParts(bindPlain(scene, view, faded(picture.inks().accent, 0.45)),
                                   scene.highlights.parts);
    glDisable(GL_POLYGON_OFFSET_FILL);
}

QOpenGLShaderProgram& Renderer::bindPlain(const Scene& scene, const View& view, const QColor& colour) {
    QOpenGLShaderProgram& program = bindShaders(resources_->depth, "depth");
    program.setUniformValue("clipFromSurface", clipFromSurface(scene, view));
    program.setUniformValue("colour", colour);
    return program;
}

void Renderer::drawEdges(const Picture& picture, const View& view) {
    const Scene& scene = picture.scene;
    const MarkedMesh mesh = markedSoFar(*scene.model);
    LineOptions options = scene.lines;
    if (scene.pane.style == Style::Wireframe) {
        options.hidden = true;
        glDisable(GL_DEPTH_TEST);
        drawLines(screenEdges(mesh.prepared, view, {.hidden = true, .creaseDegrees = 0}).wide,
                  {picture.inks().facetInk, look::thinWidth});
        const ScreenEdges edges = screenEdges(mesh, view, options);
        drawLines(edges.tangent, tangentPen(picture, view));
        drawLines(edges.wide, {picture.inks().ink, look::edgeWidth});
        return;
    }
    const ScreenEdges edges = screenEdges(mesh, view, options);
    if (options.hidden) {
        glDepthFunc(GL_GREATER);
        drawLines(edges.wide, hiddenPen(picture));
        glDepthFunc(GL_LEQUAL);
    }
    drawLines(edges.tangent, tangentPen(picture, view));
    drawLines(edges.wide, edgePen(picture, view));
}

Renderer::Pen Renderer::hiddenPen(const Picture& picture) {
    return {.colour = picture.inks().hiddenInk, .width = look::thinWidth, .dashed = true};
}

Renderer::Pen Renderer::tangentPen(const Picture& picture, const View& view) {
    const QColor ink = edgePen(picture, view).colour;
    return {faded(ink, look::tangentOpacity * ink.alphaF()), look::thinWidth};
}

Renderer::Pen Renderer::edgePen(const Picture& picture, const View& view) {
    const Scene& scene = picture.scene;
    if (scene.pane.style != Style::Shaded)
        return {picture.inks().ink, scene.model->cut ? look::edgeWidth : look::drawingWidth};
    // Edges that lie only a pixel apart would turn a shaded model black. Each also inks past its ends.
    const double pixels = picture.pixelsPerUnit(view);
    const double length = scene.model->edgeLength * pixels;
    const double spacing = scene.model->lineSpacing * pixels * length / (length + 3);
    return {faded(picture.inks().ink, std::clamp(spacing / 2, 0.03, 0.9)), look::edgeWidth};
}

void Renderer::drawFaces(const Picture& picture, const View& view, FacePass which) {
    const Scene& scene = picture.scene;
    const Lighting lighting(view, scene.up);
    QOpenGLShaderProgram& program = resources_->faces;
    program.bind();
    program.setUniformValue("clipFromSurface", clipFromSurface(scene, view));
    program.setUniformValue("faceted", scene.model->isSketch || picture.lighter); // Neither has true normals.
    program.setUniformValue("up", lighting.up);
    program.setUniformValue("toLight", scene.daylight ? toQt(scene.daylight->toSun) : lighting.toLight);
    program.setUniformValue("toViewer", lighting.toViewer);
    facesOf(picture).draw(program, which);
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
    program.enableAttributeArray(0);
    drawPaced(lines.size() / 2, [&](std::size_t first, std::size_t count) {
        glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(2 * count * sizeof(LineEnd)), &lines[2 * first],
                     GL_STREAM_DRAW);
        program.setAttributeBuffer(0, GL_FLOAT, 0, 4);
        glDrawArrays(GL_LINES, 0, static_cast<GLsizei>(2 * count));
    });
}

} // namespace epura
