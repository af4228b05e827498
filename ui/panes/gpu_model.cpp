#include "ui/panes/gpu_model.hpp"

#include "ui/panes/draw_pacing.hpp"

#include <QOpenGLContext>
#include <QOpenGLFunctions>

namespace epura {
namespace {

QOpenGLFunctions& gl() {
    return *QOpenGLContext::currentContext()->functions();
}

/// QOpenGLBuffer::allocate stops at 2 GB.
template <class Item>
void upload(QOpenGLBuffer& buffer, const std::vector<Item>& items) {
    buffer.create();
    buffer.bind();
    gl().glBufferData(buffer.type(), static_cast<GLsizeiptr>(items.size() * sizeof(Item)), items.data(),
                      GL_STATIC_DRAW);
}

void drawTriangles(Index first, Index count) {
    drawPaced(count, [&](std::size_t skipped, std::size_t portion) {
        // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer.
        const auto* offset = reinterpret_cast<const void*>((first + skipped) * sizeof(Triangle));
        gl().glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(3 * portion), GL_UNSIGNED_INT, offset);
    });
}

void unbind(QOpenGLShaderProgram& program) {
    for (int attribute = 0; attribute < 4; ++attribute)
        program.disableAttributeArray(attribute);
}

} // namespace

GpuModel::GpuModel(const std::shared_ptr<const ShadedMesh>& mesh, const std::map<Index, QImage>& textures)
    : source_(mesh) {
    upload(vertices_, mesh->vertices);
    upload(triangles_, mesh->triangles);
    std::map<qint64, std::shared_ptr<QOpenGLTexture>> byImage;
    for (const auto& [material, image] : textures) {
        std::shared_ptr<QOpenGLTexture>& texture = byImage[image.cacheKey()];
        if (!texture) {
            texture = std::make_shared<QOpenGLTexture>(image);
            texture->setMinMagFilters(QOpenGLTexture::LinearMipMapLinear, QOpenGLTexture::Linear);
        }
        textures_[material] = texture;
    }
}

void GpuModel::bind(QOpenGLShaderProgram& program) {
    vertices_.bind();
    triangles_.bind();
    constexpr int stride = sizeof(ShadedVertex);
    program.setAttributeBuffer(0, GL_FLOAT, offsetof(ShadedVertex, position), 3, stride);
    program.setAttributeBuffer(1, GL_FLOAT, offsetof(ShadedVertex, normal), 3, stride);
    program.setAttributeBuffer(2, GL_FLOAT, offsetof(ShadedVertex, uv), 2, stride);
    program.setAttributeBuffer(3, GL_UNSIGNED_BYTE, offsetof(ShadedVertex, colour), 4, stride);
    for (int attribute = 0; attribute < 4; ++attribute)
        program.enableAttributeArray(attribute);
}

void GpuModel::draw(QOpenGLShaderProgram& program, FacePass which) {
    bind(program);
    for (const Batch& batch : source()->batches) {
        if (batch.seeThrough != (which == FacePass::SeeThrough))
            continue;
        const auto texture = textures_.find(batch.texturedMaterial);
        program.setUniformValue("textured", texture != textures_.end());
        program.setUniformValue("textureMultiplies", batch.textureMultiplies);
        if (texture != textures_.end())
            texture->second->bind();
        drawTriangles(batch.firstTriangle, batch.triangleCount);
    }
    unbind(program);
}

void GpuModel::drawParts(QOpenGLShaderProgram& program, const std::vector<Index>& parts) {
    bind(program);
    for (const PartRange& range : source()->parts)
        if (std::binary_search(parts.begin(), parts.end(), range.part))
            drawTriangles(range.firstTriangle, range.triangleCount);
    unbind(program);
}

} // namespace epura
