#include "ui/panes/gpu_model.hpp"

#include "ui/panes/draw_pacing.hpp"

#include <QOpenGLContext>
#include <QOpenGLFunctions>

namespace epura {
namespace {

/// The locations that the shaders give them.
enum Slot { PositionSlot, NormalSlot, UvSlot, ColourSlot };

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

/// Ten bits for each coordinate hold a normal to a tenth of a degree, which no screen shows.
struct GpuVertex {
    Vec3f position;
    std::uint32_t normal; ///< As GL_INT_2_10_10_10_REV.
    std::array<std::uint8_t, 4> colour;
};

GpuVertex packed(const ShadedVertex& vertex) {
    constexpr unsigned bits = 10;
    constexpr std::uint32_t mask = (1U << bits) - 1;
    constexpr float largest = mask >> 1U;
    std::uint32_t normal = 0;
    for (int axis = 2; axis >= 0; --axis)
        normal =
            normal << bits | (static_cast<std::uint32_t>(std::lrint(largest * vertex.normal[axis])) & mask);
    return {vertex.position, normal, vertex.colour};
}

/// In portions, so that there is never a third copy of them all.
void uploadPacked(QOpenGLBuffer& buffer, const std::vector<ShadedVertex>& vertices) {
    constexpr std::size_t portion = 16384;
    buffer.create();
    buffer.bind();
    gl().glBufferData(buffer.type(), static_cast<GLsizeiptr>(vertices.size() * sizeof(GpuVertex)), nullptr,
                      GL_STATIC_DRAW);
    std::vector<GpuVertex> some;
    for (std::size_t first = 0; first < vertices.size(); first += portion) {
        some.resize(std::min(portion, vertices.size() - first));
        std::ranges::transform(std::span(vertices).subspan(first, some.size()), some.begin(), packed);
        gl().glBufferSubData(buffer.type(), static_cast<GLintptr>(first * sizeof(GpuVertex)),
                             static_cast<GLsizeiptr>(some.size() * sizeof(GpuVertex)), some.data());
    }
}

void drawTriangles(Index first, Index count) {
    drawPaced(count, [&](std::size_t skipped, std::size_t portion) {
        // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset as a pointer.
        const auto* offset = reinterpret_cast<const void*>((first + skipped) * sizeof(Triangle));
        gl().glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(3 * portion), GL_UNSIGNED_INT, offset);
    });
}

void unbind(QOpenGLShaderProgram& program) {
    for (const Slot slot : {PositionSlot, NormalSlot, UvSlot, ColourSlot})
        program.disableAttributeArray(slot);
}

} // namespace

GpuModel::GpuModel(const std::shared_ptr<const ShadedMesh>& mesh, const std::map<Index, QImage>& textures)
    : source_(mesh) {
    uploadPacked(vertices_, mesh->vertices);
    if (!mesh->uvs.empty())
        upload(uvs_, mesh->uvs);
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
    constexpr int stride = sizeof(GpuVertex);
    program.setAttributeBuffer(PositionSlot, GL_FLOAT, offsetof(GpuVertex, position), 3, stride);
    program.setAttributeBuffer(NormalSlot, GL_INT_2_10_10_10_REV, offsetof(GpuVertex, normal), 4, stride);
    program.setAttributeBuffer(ColourSlot, GL_UNSIGNED_BYTE, offsetof(GpuVertex, colour), 4, stride);
    for (const Slot slot : {PositionSlot, NormalSlot, ColourSlot})
        program.enableAttributeArray(slot);
    if (uvs_.isCreated()) {
        uvs_.bind();
        program.setAttributeBuffer(UvSlot, GL_FLOAT, 0, 2);
        program.enableAttributeArray(UvSlot);
    }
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
