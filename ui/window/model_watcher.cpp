#include "ui/window/model_watcher.hpp"

#include "ui/widgets/words.hpp"

#include <QFileInfo>

namespace epura {

ModelWatcher::ModelWatcher(Session& session) : session_(session) {
    rest_.setSingleShot(true);
    rest_.setInterval(std::chrono::milliseconds(350));
    connect(&session, &Session::opened, this, &ModelWatcher::watch);
    connect(&rest_, &QTimer::timeout, this, &ModelWatcher::check);
    // A file that is replaced drops out of the watcher, but its folder tells.
    for (const auto signal : {&QFileSystemWatcher::fileChanged, &QFileSystemWatcher::directoryChanged})
        connect(&watcher_, signal, this, [this] {
            if (!rest_.isActive())
                rest_.start();
        });
}

void ModelWatcher::watch() {
    if (const QStringList old = watcher_.files() + watcher_.directories(); !old.isEmpty())
        watcher_.removePaths(old);
    const QFileInfo file(toQString(session_.model()->path));
    watcher_.addPaths({file.absoluteFilePath(), file.absolutePath()});
    tried_ = session_.model()->stamp;
    check();
}

void ModelWatcher::check() {
    const std::filesystem::path& path = session_.model()->path;
    const FileStamp now = stampOf(path);
    if (now == tried_ || now.size == 0)
        return;
    if (watcher_.files().isEmpty())
        watcher_.addPath(QFileInfo(toQString(path)).absoluteFilePath());
    if (std::exchange(seen_, now) != now || session_.loading().progress() != nullptr) {
        rest_.start();
        return;
    }
    tried_ = now;
    session_.reload();
}

} // namespace epura
