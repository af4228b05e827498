// Lights up what the pointer is on, over a picture that is drawn already.

#include "ui/panes/renderer_parts.hpp"

#include <QOpenGLVertexArrayObject>

namespace epura {

void Renderer::paintHovered(QOpenGLWidget& widget, const Picture& picture, const Hovered& hovered) {
    pixelRatio_ = widget.devicePixelRatioF();
    viewport_ = (picture.size * pixelRatio_).toSize();
    drawInto(widget, [&](GLuint framebuffer) {
        std::optional<QOpenGLFramebufferObject>& copy = resources_->plainCopy;
        const bool isPlain = std::exchange(copied_, &widget) != &widget;
        if (!copy || copy->size() != viewport_)
            copy.emplace(viewport_);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, isPlain ? framebuffer : copy->handle());
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, isPlain ? copy->handle() : framebuffer);
        const int width = viewport_.width();
        const int height = viewport_.height();
        context_.extraFunctions()->glBlitFramebuffer(0, 0, width, height, 0, 0, width, height,
                                                     GL_COLOR_BUFFER_BIT, GL_NEAREST);
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        glViewport(0, 0, width, height);

        QOpenGLVertexArrayObject attributes;
        const QOpenGLVertexArrayObject::Binder bound(&attributes);
        glEnable(GL_DEPTH_TEST);
        glDepthFunc(GL_LEQUAL);
        if (isPlain && picture.scene.pane.style != Style::Shaded) // Lines alone leave no depths.
            drawDepthsAlone(picture);
        drawHovered(picture, hovered);
    });
}

void Renderer::drawDepthsAlone(const Picture& picture) {
    glDepthMask(GL_TRUE);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(slopeOffsetFor(pixelRatio_), 16);
    facesOf(picture).draw(bindPlain(picture.scene, forDepthBuffer(picture.view()), {}), FacePass::Opaque);
    glDisable(GL_POLYGON_OFFSET_FILL);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
}

void Renderer::drawHovered(const Picture& picture, const Hovered& hovered) {
    const Scene& scene = picture.scene;
    glDepthMask(GL_FALSE);
    glEnable(GL_BLEND);
    glBlendFuncSeparate(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ZERO, GL_ONE);
    QOpenGLShaderProgram& program =
        bindPlain(scene, forDepthBuffer(picture.view()), faded(picture.inks().accent, look::hoverOpacity));
    if (!hovered.face) {
        facesOf(picture).drawParts(program, {hovered.part});
        return;
    }
    std::vector<Vec3f> corners;
    for (const std::array<Vec3, 3>& triangle : hovered.face->triangles)
        for (const Vec3& corner : triangle)
            corners.emplace_back((corner - scene.model->prepared->surface.origin).cast<float>());
    resources_->lineEnds.bind();
    resources_->lineEnds.allocate(corners.data(), static_cast<int>(corners.size() * sizeof(Vec3f)));
    program.setAttributeBuffer(0, GL_FLOAT, 0, 3);
    program.enableAttributeArray(0);
    glDrawArrays(GL_TRIANGLES, 0, static_cast<GLsizei>(corners.size()));
}

} // namespace epura
