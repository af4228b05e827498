#include "ui/panes/occlusion.hpp"

#include "ui/panes/lighting.hpp"
#include "ui/panes/shader_programs.hpp"

#include <Eigen/LU>
#include <QOpenGLContext>
#include <QOpenGLFunctions>

namespace epura {
namespace {

/// How far a corner's shade reaches: the lesser of these shares of the model's size and of the picture's
/// height.
constexpr double reachOfModel = 0.045, reachOfPicture = 0.07;

/// Texture unit 0 is the materials', and 1 the shadow map's.
constexpr int depthUnit = 2, occlusionUnit = 3;

} // namespace

Occlusion::~Occlusion() {
    if (depths_ != 0)
        QOpenGLContext::currentContext()->functions()->glDeleteTextures(1, &depths_);
}

void Occlusion::darken(const QSize& viewport, const Mat4& clipFromSurface, double modelSize) {
    QOpenGLFunctions& gl = *QOpenGLContext::currentContext()->functions();
    GLint target = 0;
    gl.glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &target);
    if (depths_ == 0)
        gl.glGenTextures(1, &depths_);
    gl.glActiveTexture(GL_TEXTURE0 + depthUnit);
    gl.glBindTexture(GL_TEXTURE_2D, depths_);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    gl.glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, 0, 0, viewport.width(), viewport.height(), 0);

    gl.glActiveTexture(GL_TEXTURE0 + occlusionUnit);
    const QSize half((viewport.width() + 1) / 2, (viewport.height() + 1) / 2);
    if (!halfSize_ || halfSize_->size() != half)
        halfSize_.emplace(half, QOpenGLFramebufferObject::NoAttachment, GL_TEXTURE_2D, GL_RG32F);
    gl.glBindTexture(GL_TEXTURE_2D, 0);
    gl.glBindFramebuffer(GL_FRAMEBUFFER, halfSize_->handle());
    gl.glViewport(0, 0, half.width(), half.height());
    gl.glDisable(GL_DEPTH_TEST);
    gl.glDisable(GL_BLEND);
    const Mat4 clipFromPixel = translation({-1, -1, -1}) *
                               scaling(2.0 / viewport.width(), 2.0 / viewport.height(), 2) *
                               translation({0.5, 0.5, 0});
    bindShaders(estimate_, "screen", "occlusion");
    estimate_.setUniformValue("depths", depthUnit);
    // In shares of the model's size, so that squares of lengths stay within a float's range.
    const Mat4 shrink = scaling(1 / modelSize, 1 / modelSize, 1 / modelSize);
    estimate_.setUniformValue("surfaceFromPixel",
                              toQt(Mat4(shrink * clipFromSurface.inverse() * clipFromPixel)));
    estimate_.setUniformValue("reach", static_cast<float>(reachOfModel));
    estimate_.setUniformValue("reachInPixels", static_cast<float>(reachOfPicture * viewport.height()));
    gl.glDrawArrays(GL_TRIANGLES, 0, 3);

    gl.glBindFramebuffer(GL_FRAMEBUFFER, static_cast<GLuint>(target));
    gl.glViewport(0, 0, viewport.width(), viewport.height());
    gl.glBindTexture(GL_TEXTURE_2D, halfSize_->texture());
    gl.glActiveTexture(GL_TEXTURE0);
    gl.glEnable(GL_BLEND);
    bindShaders(blur_, "screen", "occlusion_blur");
    blur_.setUniformValue("depths", depthUnit);
    blur_.setUniformValue("occlusion", occlusionUnit);
    gl.glDrawArrays(GL_TRIANGLES, 0, 3);
}

} // namespace epura
