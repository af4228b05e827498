#include "ui/panes/open_gl.hpp"

#include <QCoreApplication>
#include <QOpenGLContext>

namespace epura {

void requestOpenGl() {
    QSurfaceFormat format;
    // Left to choose, newer Qt takes OpenGL ES on some drivers, such as NVIDIA's under Wayland.
    format.setRenderableType(QSurfaceFormat::OpenGL);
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

} // namespace epura
