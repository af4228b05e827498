#pragma once

#include "core/display/diagram.hpp"
#include "core/display/shaded_mesh.hpp"
#include "ui/panes/lighting.hpp"

#include <QSize>

#include <memory>

namespace epura {

/// Draws a diagram with Qt3D, into a texture that any context of the share group can show. All use of
/// Qt3D is behind this class. It works only when asked to, and so idles at no cost.
class StageRenderer {
public:
    StageRenderer();
    ~StageRenderer();

    /// Its positions are relative to `origin`.
    void setMesh(const ShadedMesh& mesh, const Vec3& origin);

    /// Returns the texture, whose alpha means nothing; 0 if Qt3D cannot render here. No context is
    /// current afterwards.
    unsigned render(const Diagram& diagram, const Mat4& clipFromScene, const Lighting& lighting,
                    const QSize& pixels, double pixelRatio);

private:
    class Graph;
    std::unique_ptr<Graph> graph_;
};

} // namespace epura
