#pragma once

#include "core/geometry/geometry.hpp"

#include <QOpenGLFramebufferObject>
#include <QOpenGLShaderProgram>

namespace epura {

/// Screen-space ambient occlusion: it darkens the corners of what has been drawn. A context must be current.
class Occlusion {
public:
    Occlusion() = default;
    Occlusion(const Occlusion&) = delete;
    Occlusion& operator=(const Occlusion&) = delete;
    ~Occlusion();

    /// In the bound framebuffer, from its own depths. It leaves the depth test off and blending on.
    void darken(const QSize& viewport, const Mat4& clipFromSurface, double modelSize);

private:
    QOpenGLShaderProgram estimate_, blur_;
    GLuint depths_ = 0;
    std::optional<QOpenGLFramebufferObject> halfSize_;
};

} // namespace epura
