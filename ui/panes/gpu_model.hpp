#pragma once

#include "ui/session/model.hpp"

#include <QOpenGLBuffer>
#include <QOpenGLShaderProgram>
#include <QOpenGLTexture>

namespace epura {

/// A model's faces in OpenGL's memory, for every context of the application's share group. A context
/// must be current to make, draw or destroy it.
class GpuModel {
public:
    explicit GpuModel(const Model& model);

    bool holds(const Model& model) const { return source_ == model.shaded; }

    /// Draws the opaque or the see-through faces with a bound face program.
    void draw(QOpenGLShaderProgram& program, bool seeThrough);

private:
    std::shared_ptr<const ShadedMesh> source_;
    QOpenGLBuffer vertices_{QOpenGLBuffer::VertexBuffer};
    QOpenGLBuffer triangles_{QOpenGLBuffer::IndexBuffer};
    std::map<Index, std::shared_ptr<QOpenGLTexture>> textures_;
};

} // namespace epura
