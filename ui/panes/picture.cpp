#include "ui/panes/picture.hpp"

#include "core/linework/linework.hpp"
#include "ui/widgets/look.hpp"

#include <condition_variable>
#include <thread>

namespace epura {

ExactLines Picture::findExactLines(Progress& progress) const {
    const Vec2 page = look::millimetresPerPixel * Vec2(size.width(), size.height());
    const Linework linework =
        drawLines(markedFor(*scene.model, scene.lines, progress), view(), page, scene.lines, progress);
    return {screenPaths(linework.visible, page), screenPaths(linework.hidden, page),
            screenPaths(linework.cut, page), screenPaths(linework.tangent, page)};
}

std::optional<ExactLines> Picture::exactLinesWithin(std::chrono::milliseconds limit) const try {
    Progress progress;
    const std::jthread watch([&](const std::stop_token& stop) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any().wait_for(lock, stop, limit, [] { return false; });
        progress.cancel();
    });
    return findExactLines(progress);
} catch (const std::exception&) {
    return std::nullopt; // They are tried again in the background, which reports what is wrong.
}

} // namespace epura
