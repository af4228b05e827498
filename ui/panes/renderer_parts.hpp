#pragma once

// What the renderer's three source files share.

#include "ui/panes/lighting.hpp"
#include "ui/panes/occlusion.hpp"
#include "ui/panes/renderer.hpp"
#include "ui/panes/shader_programs.hpp"
#include "ui/panes/shadow_map.hpp"
#include "ui/widgets/look.hpp"

#include <list>

namespace epura {

struct Renderer::Resources {
    QOpenGLShaderProgram faces, lines, depth, sunlit; // The last two are linked when they are first wanted.
    QOpenGLBuffer lineEnds;
    std::list<GpuModel> models;
    ShadowMap shadows;
    Occlusion occlusion;
    std::optional<QOpenGLFramebufferObject> plainCopy;
};

/// A depth buffer has 24 bits, and cannot spend them on what is almost in the eye.
inline View forDepthBuffer(View view) {
    // Of the depth on show: a front plane nearer the eye would leave too few bits for the rest.
    constexpr double nearestFront = 2e-3;
    if (view.projection == Projection::Perspective) {
        const double eye = (view.prp - view.vrp).dot(view.vpn.normalized());
        view.front = std::min(view.front, eye - nearestFront * std::min(eye, eye - view.back));
    }
    return view;
}

inline QMatrix4x4 clipFromSurface(const Scene& scene, const View& view) {
    return toQt(clipFromModel(relativeTo(view, scene.model->prepared->surface.origin)));
}

/// Pushes each face back by what its depth changes over a line's half width, so that no line sinks into it.
inline float slopeOffsetFor(double pixelRatio) {
    return static_cast<float>(0.5 * look::drawingWidth * pixelRatio + 0.5);
}

} // namespace epura
