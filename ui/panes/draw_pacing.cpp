#include "ui/panes/draw_pacing.hpp"

#include <QOpenGLContext>
#include <QOpenGLExtraFunctions>

#include <string_view>
#include <utility>

namespace epura {

void drawPaced(std::size_t count, const std::function<void(std::size_t first, std::size_t count)>& draw) {
    constexpr std::size_t portion = 16384;
    QOpenGLExtraFunctions& gl = *QOpenGLContext::currentContext()->extraFunctions();
    const auto* renderer =
        count > portion ? reinterpret_cast<const char*>(gl.glGetString(GL_RENDERER)) : nullptr;
    if (renderer == nullptr || !std::string_view(renderer).starts_with("llvmpipe")) {
        draw(0, count);
        return;
    }
    GLsync last = nullptr;
    for (std::size_t first = 0; first < count; first += portion) {
        draw(first, std::min(portion, count - first));
        if (GLsync before = std::exchange(last, gl.glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0))) {
            gl.glClientWaitSync(before, GL_SYNC_FLUSH_COMMANDS_BIT, GL_TIMEOUT_IGNORED);
            gl.glDeleteSync(before);
        }
    }
    gl.glDeleteSync(last);
}

} // namespace epura
