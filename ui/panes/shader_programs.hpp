#pragma once

#include <QFile>
#include <QOpenGLShaderProgram>

namespace epura {

/// Links a program from resources/shaders, unless that is done, and binds it. Its fragment shader has the
/// vertex shader's name unless another is given.
inline QOpenGLShaderProgram& bindShaders(QOpenGLShaderProgram& program, const QString& name,
                                         const QString& fragmentName = {}) {
    if (!program.isLinked()) {
        program.addShaderFromSourceFile(QOpenGLShader::Vertex, ":/shaders/" + name + ".vert");
        if (QFile::exists(":/shaders/" + name + ".geom"))
            program.addShaderFromSourceFile(QOpenGLShader::Geometry, ":/shaders/" + name + ".geom");
        program.addShaderFromSourceFile(
            QOpenGLShader::Fragment, ":/shaders/" + (fragmentName.isEmpty() ? name : fragmentName) + ".frag");
        if (!program.link())
            throw std::runtime_error("OpenGL cannot compile the shaders: " + program.log().toStdString());
    }
    program.bind();
    return program;
}

} // namespace epura
