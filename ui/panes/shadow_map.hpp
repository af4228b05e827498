#pragma once

#include "ui/panes/gpu_model.hpp"

#include <QMatrix4x4>
#include <QOpenGLExtraFunctions>

namespace epura {

/// The depths that the sun sees, drawn once for all panes. A context must be current.
class ShadowMap {
public:
    /// Draws it again if the mesh or the sun has changed, and binds it to texture unit 1. The framebuffer
    /// is restored, but not the viewport.
    void prepare(GpuModel& faces, const Model& model, const Vec3& toSun, QOpenGLShaderProgram& program);

    /// To the texture's coordinates and depth.
    const QMatrix4x4& mapFromSurface() const { return mapFromSurface_; }

    /// The width of a texel, in model units.
    float texel() const { return texel_; }

private:
    std::optional<QOpenGLTexture> depths_;
    std::weak_ptr<const ShadedMesh> mesh_;
    Vec3 toSun_ = Vec3::Zero();
    QMatrix4x4 mapFromSurface_;
    float texel_ = 0;
};

} // namespace epura
