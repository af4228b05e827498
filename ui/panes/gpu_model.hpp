#pragma once

#include "ui/session/model.hpp"

#include <QOpenGLBuffer>
#include <QOpenGLShaderProgram>
#include <QOpenGLTexture>

namespace epura {

enum class FacePass { Opaque, SeeThrough };

/// A model's faces in OpenGL's memory. The renderer's context must be current to make, draw or destroy it.
class GpuModel {
public:
    GpuModel(const std::shared_ptr<const ShadedMesh>& mesh, const std::map<Index, QImage>& textures);

    /// Null once nothing else wants the mesh.
    std::shared_ptr<const ShadedMesh> source() const { return source_.lock(); }

    /// Draws the opaque or the see-through faces with a bound face program.
    void draw(QOpenGLShaderProgram& program, FacePass which);

    /// `parts` must be in order.
    void drawParts(QOpenGLShaderProgram& program, const std::vector<Index>& parts);

private:
    void bind(QOpenGLShaderProgram& program);

    std::weak_ptr<const ShadedMesh> source_;
    QOpenGLBuffer vertices_{QOpenGLBuffer::VertexBuffer};
    QOpenGLBuffer uvs_{QOpenGLBuffer::VertexBuffer}; ///< Not created if the mesh has none.
    QOpenGLBuffer triangles_{QOpenGLBuffer::IndexBuffer};
    std::map<Index, std::shared_ptr<QOpenGLTexture>> textures_;
};

} // namespace epura
