#include "ui/panes/shadow_map.hpp"

#include "ui/panes/lighting.hpp"

#include <QOpenGLContext>

namespace epura {
namespace {

constexpr int texels = 2048;

/// To OpenGL's cube, tight around the model.
Mat4 sunFromSurface(const Model& model, const Vec3& toSun) {
    const PlaneFrame plane(toSun, 0, Vec3::Zero());
    Mat4 turn = Mat4::Identity();
    turn.topLeftCorner<3, 3>() << plane.u.transpose(), plane.v.transpose(), -toSun.transpose();
    Box3 box;
    for (const Vec3& point : model.prepared->hull.points())
        box.extend(project(turn, point - model.prepared->surface.origin));
    const Vec3 size = box.sizes().array() + 0.02 * model.prepared->hull.size();
    return scaling(2 / size.x(), 2 / size.y(), 2 / size.z()) * translation(-box.center()) * turn;
}

} // namespace

void ShadowMap::prepare(GpuModel& faces, const Model& model, const Vec3& toSun,
                        QOpenGLShaderProgram& program) {
    QOpenGLExtraFunctions& gl = *QOpenGLContext::currentContext()->extraFunctions();
    if (!depths_) {
        QOpenGLTexture& depths = depths_.emplace(QOpenGLTexture::Target2D);
        depths.setFormat(QOpenGLTexture::D24);
        depths.setSize(texels, texels);
        depths.allocateStorage(QOpenGLTexture::Depth, QOpenGLTexture::UInt32);
        depths.setMinMagFilters(QOpenGLTexture::Linear, QOpenGLTexture::Linear);
        depths.setWrapMode(QOpenGLTexture::ClampToEdge);
        depths.setComparisonMode(QOpenGLTexture::CompareRefToTexture);
        depths.setComparisonFunction(QOpenGLTexture::CompareLessEqual);
    }
    if (mesh_.lock() != faces.source() || toSun_ != toSun) {
        mesh_ = faces.source();
        toSun_ = toSun;
        const Mat4 matrix = sunFromSurface(model, toSun);
        mapFromSurface_ = toQt(Mat4(translation({0.5, 0.5, 0.5}) * scaling(0.5, 0.5, 0.5) * matrix));
        texel_ = static_cast<float>(2 / matrix.topLeftCorner<2, 3>().rowwise().norm().minCoeff() / texels);

        GLint before = 0;
        gl.glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &before);
        GLuint target = 0;
        gl.glGenFramebuffers(1, &target);
        gl.glBindFramebuffer(GL_FRAMEBUFFER, target);
        gl.glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, depths_->textureId(),
                                  0);
        const GLenum noColour = GL_NONE;
        gl.glDrawBuffers(1, &noColour);
        gl.glReadBuffer(noColour);
        gl.glViewport(0, 0, texels, texels);
        gl.glEnable(GL_DEPTH_TEST);
        gl.glDepthFunc(GL_LEQUAL);
        gl.glClear(GL_DEPTH_BUFFER_BIT);
        program.bind();
        program.setUniformValue("clipFromSurface", toQt(matrix));
        faces.draw(program, FacePass::Opaque);
        gl.glDisable(GL_DEPTH_TEST);
        gl.glBindFramebuffer(GL_FRAMEBUFFER, static_cast<GLuint>(before));
        gl.glDeleteFramebuffers(1, &target);
    }
    depths_->bind(1, QOpenGLTexture::ResetTextureUnit);
}

} // namespace epura
